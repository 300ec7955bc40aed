package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.routing.Tree;

/** Lists every route of a small network. */
final class AllRoutes {
    private static final int MAX_ROUTES = 5_000;
    private static final int MAX_STEPS = 500_000;
    private static final int MAX_DEPTH = 500;

    private final Graph graph;
    private final BitSet targets;
    private final double[] toGo;
    private final double maxCost;
    private final IntUnaryOperator mark;
    private final BitSet used;
    private final Ints path = new Ints();
    private final List<int[]> found = new ArrayList<>();
    private int steps;

    private AllRoutes(Graph graph, int[] targets, double maxCost, IntUnaryOperator mark, BitSet used) {
        this.graph = graph;
        this.targets = Sets.of(targets);
        this.maxCost = maxCost;
        this.mark = mark;
        this.used = used;
        toGo = Tree.backward(graph).grow(graph.meanCosts(), targets).distances();
    }

    /** The routes that a probe may drive, the cheapest first, or nothing if they are too many. */
    static Optional<List<Route>> ofProbes(Model model, ProbeLimits limits) {
        Set<Route> routes = new LinkedHashSet<>();
        for (int index = 0; index < model.journeys().size(); index++) {
            Journey journey = model.journey(index);
            AllRoutes all = new AllRoutes(
                    model.graph(),
                    journey.targets(),
                    limits.maxCost(journey),
                    arc -> limits.mark(model.roads(), arc),
                    limits.marksAtStart(model.roads(), journey));
            if (!all.from(journey.origin(), 0) || routes.size() > MAX_ROUTES) {
                return Optional.empty();
            }
            routes.add(Route.usual(model, index));
            for (int[] arcs : all.found) {
                routes.add(Route.of(model, index, arcs));
            }
        }
        return Optional.of(routes.stream()
                .sorted(Comparator.comparingDouble(Route::meanCost))
                .toList());
    }

    /** The routes that a journey's followers might take, the usual one first. */
    static Optional<List<Route>> ofFollowers(Model model, int journey) {
        Corridor corridor = model.wideCorridor(journey);
        Graph graph = corridor.graph();
        AllRoutes all =
                new AllRoutes(graph, corridor.targets(), Double.MAX_VALUE, graph::head, Sets.of(corridor.origin()));
        if (!all.from(corridor.origin(), 0)) {
            return Optional.empty();
        }
        Set<Route> routes = new LinkedHashSet<>(List.of(Route.usual(model, journey)));
        all.found.forEach(arcs -> routes.add(Route.of(model, journey, corridor.toModelArcs(arcs))));
        return Optional.of(List.copyOf(routes));
    }

    /** Returns whether it got to the end. */
    private boolean from(int node, double cost) {
        if (++steps > MAX_STEPS || found.size() > MAX_ROUTES || path.size() > MAX_DEPTH) {
            return false;
        }
        if (targets.get(node)) {
            found.add(path.toArray());
        }
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            int spent = mark.applyAsInt(arc);
            if (!used.get(spent) && cost + graph.mean(arc) + toGo[graph.head(arc)] <= maxCost) {
                used.set(spent);
                path.add(arc);
                if (!from(graph.head(arc), cost + graph.mean(arc))) {
                    return false;
                }
                path.removeLast();
                used.clear(spent);
            }
        }
        return true;
    }
}
