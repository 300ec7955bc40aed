package org.outrider.engine.routing;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The part of a graph that one journey's followers might ever use when some causes are revealed. Other causes are
 * folded in at their means, and chains of arcs are merged. The cheapest route costs the same here as on the whole
 * graph, in every state.
 */
public final class Corridor {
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
        return new Corridor(
                graph, journey.origin(), journey.targets(), journey.usualRoute(), new double[graph.nodeCount()], null);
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
