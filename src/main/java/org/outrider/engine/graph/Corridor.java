package org.outrider.engine.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a graph that one journey's followers might ever use when some causes are revealed. Other causes are
 * folded in at their means, and chains of arcs are merged. The cheapest route costs the same here as on the whole
 * graph, in every state.
 */
public final class Corridor {
    private static final long MAX_BOUNDS_KEPT = 10_000_000;

    private final Graph graph;
    private final int origin;
    private final int[] targets;
    private final boolean[] isTarget;
    private final int[] usualRoute;
    private final double[] bestCaseToGo;
    private final int @Nullable [][] modelArcs;

    Corridor(
            Graph graph,
            int origin,
            int[] targets,
            int[] usualRoute,
            double[] bestCaseToGo,
            int @Nullable [][] modelArcs) {
        this.graph = graph;
        this.origin = origin;
        this.targets = targets;
        this.usualRoute = usualRoute;
        this.bestCaseToGo = bestCaseToGo;
        this.modelArcs = modelArcs;
        isTarget = new boolean[graph.nodeCount()];
        for (int target : targets) {
            isTarget[target] = true;
        }
    }

    /** The model's whole graph, with nothing cut away. */
    public static Corridor whole(Graph graph, Journey journey) {
        return whole(graph, journey, new double[graph.nodeCount()]);
    }

    /** The whole graph for each journey, guided by a lower bound on each arc's cost for as many as memory allows. */
    public static List<Corridor> guided(Graph graph, List<Journey> journeys, double[] leastCosts) {
        double[] none = new double[graph.nodeCount()];
        Map<BitSet, double[]> byTargets = new HashMap<>();
        return journeys.stream()
                .map(journey -> whole(
                        graph,
                        journey,
                        byTargets.computeIfAbsent(
                                Sets.of(journey.targets()),
                                any -> (long) byTargets.size() * none.length < MAX_BOUNDS_KEPT
                                        ? PathTree.backward(graph)
                                                .grow(leastCosts, journey.targets())
                                                .distances()
                                        : none)))
                .toList();
    }

    private static Corridor whole(Graph graph, Journey journey, double[] bestCaseToGo) {
        return new Corridor(graph, journey.origin(), journey.targets(), journey.usualRoute(), bestCaseToGo, null);
    }

    /** The corridor for some of this one's causes. */
    public Corridor narrow(BitSet revealed) {
        Narrowing narrowing = new Narrowing(this, revealed);
        return new Chains(this, revealed, narrowing.usefulArcs()).merge(narrowing.bestCaseToGo());
    }

    public Graph graph() {
        return graph;
    }

    public int origin() {
        return origin;
    }

    public int[] targets() {
        return targets;
    }

    public boolean isTarget(int node) {
        return isTarget[node];
    }

    /** The journey's route without information, in this corridor's arcs. */
    public int[] usualRoute() {
        return usualRoute;
    }

    public double usualCost() {
        return graph.meanCost(usualRoute);
    }

    /** For each node, a lower bound on the rest of the journey in any state. Not a copy. */
    public double[] bestCaseToGo() {
        return bestCaseToGo;
    }

    /** Lists the ways through that pass no node twice. The gate sees their costs at best. */
    public boolean listRoutes(RouteWalk.Gate admits, BooleanSupplier goOn, Consumer<int[]> found) {
        return new RouteWalk(graph, graph::head, Sets.of(origin), graph::best, admits, goOn)
                .list(origin, targets, found);
    }

    /** The same route in the model's arcs. */
    public int[] toModelArcs(int[] route) {
        if (modelArcs == null) {
            return route;
        }
        Ints arcs = new Ints();
        for (int arc : route) {
            arcs.addAll(modelArcs[arc]);
        }
        return arcs.toArray();
    }
}
