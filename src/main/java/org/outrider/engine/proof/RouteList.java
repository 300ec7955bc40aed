package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;

/**
 * Every route that a journey's followers could need, where they are few enough to list. A route is its mean cost and a
 * set of terms, and there are at most 64 terms, so that such a set is one {@code long}.
 *
 * @param terms the widest first
 */
record RouteList(double[] means, long[] termSets, List<Term> terms) {
    private static final int MAX_ARCS = 400;
    private static final int MAX_STEPS = 200_000;
    private static final int MAX_ROUTES = 1500;

    /** What one cause adds to a route's mean cost, in each of its states. */
    record Term(int cause, List<Double> shifts) {
        double rise() {
            return shifts.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
        }

        double fall() {
            return -shifts.stream().mapToDouble(Double::doubleValue).min().orElseThrow();
        }
    }

    private record Route(double mean, Map<Integer, double[]> shifts) {
        List<Term> terms() {
            return shifts.entrySet().stream()
                    .map(entry -> new Term(
                            entry.getKey(),
                            Arrays.stream(entry.getValue()).boxed().toList()))
                    .toList();
        }
    }

    static Optional<RouteList> find(Corridor corridor) {
        if (corridor.graph().arcCount() > MAX_ARCS || corridor.graph().causes().length > Long.SIZE) {
            return Optional.empty();
        }
        Walk walk = new Walk(corridor);
        if (!walk.from(corridor.origin(), 0, 0)) {
            return Optional.empty();
        }
        walk.routes.sort(Comparator.comparingDouble(Route::mean));
        List<Route> kept = new ArrayList<>();
        for (Route route : walk.routes) {
            if (kept.stream().noneMatch(other -> neverLoses(other, route))) {
                kept.add(route);
            }
            if (kept.size() > MAX_ROUTES) {
                return Optional.empty();
            }
        }
        List<Term> terms = kept.stream()
                .flatMap(route -> route.terms().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(term -> -term.rise() - term.fall()))
                .toList();
        if (terms.size() > Long.SIZE) {
            return Optional.empty();
        }
        long[] sets = kept.stream()
                .mapToLong(route -> route.terms().stream()
                        .mapToLong(term -> 1L << terms.indexOf(term))
                        .sum())
                .toArray();
        return Optional.of(new RouteList(kept.stream().mapToDouble(Route::mean).toArray(), sets, terms));
    }

    /** Causes are independent, so the worst case for the difference is each cause's own worst case. */
    private static boolean neverLoses(Route route, Route rival) {
        double lead = rival.mean() - route.mean();
        for (Map.Entry<Integer, double[]> entry : route.shifts().entrySet()) {
            double[] theirs = rival.shifts().get(entry.getKey());
            double loss = 0;
            for (int state = 0; state < entry.getValue().length; state++) {
                loss = Math.max(loss, entry.getValue()[state] - (theirs == null ? 0 : theirs[state]));
            }
            lead -= loss;
            if (lead < 0) {
                return false;
            }
        }
        for (Map.Entry<Integer, double[]> entry : rival.shifts().entrySet()) {
            lead += route.shifts().containsKey(entry.getKey())
                    ? 0
                    : Arrays.stream(entry.getValue()).min().orElseThrow();
        }
        return lead >= 0;
    }

    /** Lists simple paths, skipping those that at their best lose to one already found at its worst. */
    private static final class Walk {
        private final Corridor corridor;
        private final Graph graph;
        private final BitSet passed = new BitSet();
        private final Ints path = new Ints();
        private final List<Route> routes = new ArrayList<>();
        private double ceiling;
        private int steps;

        Walk(Corridor corridor) {
            this.corridor = corridor;
            graph = corridor.graph();
            ceiling = Arrays.stream(corridor.usualRoute())
                    .mapToDouble(graph::worst)
                    .sum();
        }

        boolean from(int node, double best, double worst) {
            if (corridor.isTarget(node)) {
                ceiling = Math.min(ceiling, worst);
                routes.add(new Route(graph.meanCost(path.toArray()), graph.shiftsAlong(path.toArray())));
                steps += 20;
                return true;
            }
            passed.set(node);
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                int next = graph.head(arc);
                if (!passed.get(next)
                        && best + graph.best(arc) + corridor.bestCaseToGo()[next] <= ceiling + Graph.slack(ceiling)) {
                    path.add(arc);
                    if (++steps > MAX_STEPS || !from(next, best + graph.best(arc), worst + graph.worst(arc))) {
                        return false;
                    }
                    path.removeLast();
                }
            }
            passed.clear(node);
            return true;
        }
    }
}
