package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;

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

    private record Candidate(double mean, Map<Integer, double[]> shifts) {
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
        if (!corridor.listRoutes(walk::mayWin, () -> ++walk.steps <= MAX_STEPS, walk::keep)) {
            return Optional.empty();
        }
        walk.routes.sort(Comparator.comparingDouble(Candidate::mean));
        List<Candidate> kept = new ArrayList<>();
        for (Candidate route : walk.routes) {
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
        return Optional.of(
                new RouteList(kept.stream().mapToDouble(Candidate::mean).toArray(), sets, terms));
    }

    /** Causes are independent, so the worst case for the difference is each cause's own worst case. */
    private static boolean neverLoses(Candidate route, Candidate rival) {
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

        private final List<Candidate> routes = new ArrayList<>();
        private double ceiling;
        private int steps;

        Walk(Corridor corridor) {
            this.corridor = corridor;
            graph = corridor.graph();
            ceiling = Arrays.stream(corridor.usualRoute())
                    .mapToDouble(graph::worst)
                    .sum();
        }

        boolean mayWin(int node, double atBest) {
            return atBest + corridor.bestCaseToGo()[node] <= ceiling + Graph.slack(ceiling);
        }

        void keep(int[] arcs) {
            ceiling = Math.min(
                    ceiling, Arrays.stream(arcs).mapToDouble(graph::worst).sum());
            routes.add(new Candidate(graph.meanCost(arcs), graph.shiftsAlong(arcs)));
            steps += 20;
        }
    }
}
