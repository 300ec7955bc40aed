package org.outrider.engine.playbook;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;

/** Counts the routes that one journey takes, over the boxes of an exact tree or over days. */
public final class RouteTally {
    private final RoadGraph roads;
    private final double usualCost;
    private final UnaryOperator<int[]> toWholeGraph;
    private final Map<List<Integer>, Use> routes = new LinkedHashMap<>();
    private double weight;
    private double below;
    private double above;
    private double closed;

    public RouteTally(RoadGraph roads, double usualCost, UnaryOperator<int[]> toWholeGraph) {
        this.roads = roads;
        this.usualCost = usualCost;
        this.toWholeGraph = toWholeGraph;
    }

    /** After a closure: the arcs driven backward, and then forward. */
    public record WayOn(List<Integer> back, Route next) {}

    /** A route that was taken. */
    public final class Use {
        private final int[] arcs;
        private final Map<Integer, BitSet> closingStates = new LinkedHashMap<>();
        /** By the first arc found closed, the weight of each way that was then taken. */
        private final Map<Integer, Map<WayOn, Double>> turns = new LinkedHashMap<>();

        private double routeWeight;
        private double weightedCost;

        private Use(int[] arcs) {
            this.arcs = arcs;
            for (int arc : arcs) {
                int cause = roads.revealedBy(arc);
                for (int state = 0; roads.mayClose(arc) && state < roads.graph().chances(cause).length; state++) {
                    if (roads.closes(arc, state)) {
                        closingStates
                                .computeIfAbsent(cause, any -> new BitSet())
                                .set(state);
                    }
                }
            }
        }

        /** In the whole graph's arcs. */
        int[] arcs() {
            return arcs;
        }

        /** Counts a day on which it was found closed. */
        public void addTurn(int arc, WayOn wayOn, double dayWeight) {
            turns.computeIfAbsent(arc, any -> new LinkedHashMap<>()).merge(wayOn, dayWeight, Double::sum);
        }

        Map<Integer, Map<WayOn, Double>> turns() {
            return turns;
        }

        double weight() {
            return routeWeight;
        }

        double chance() {
            return routeWeight / weight;
        }

        double expectedCost() {
            return weightedCost / routeWeight;
        }

        /** The chance that a reported cause closes this route, given the states decided so far. */
        private double chanceClosed(BitSet reported, Day decided) {
            double open = 1;
            for (Map.Entry<Integer, BitSet> entry : closingStates.entrySet()) {
                if (reported.get(entry.getKey())) {
                    int state = decided.state(entry.getKey());
                    double[] chances = roads.graph().chances(entry.getKey());
                    open *= state == Day.UNKNOWN
                            ? 1
                                    - entry.getValue().stream()
                                            .mapToDouble(each -> chances[each])
                                            .sum()
                            : entry.getValue().get(state) ? 0 : 1;
                }
            }
            return 1 - open;
        }
    }

    /** Counts a case in which a route is taken. */
    public Decision.Take add(int[] route, double chance, double cost, BitSet reported, Day decided) {
        Use use = routes.computeIfAbsent(Ints.key(route), any -> new Use(toWholeGraph.apply(route)));
        double chanceClosed = use.chanceClosed(reported, decided);
        use.routeWeight += chance;
        use.weightedCost += chance * cost;
        weight += chance;
        closed += chance * chanceClosed;
        return new Decision.Take(use, chanceClosed > 1 - 1e-12, chance, chance * cost, 0);
    }

    /** Counts some weight as dearer than the journey without information, or cheaper, or neither. */
    public void compare(double addedWeight, double excess) {
        if (Math.abs(excess) > tie()) {
            above += excess > 0 ? addedWeight : 0;
            below += excess < 0 ? addedWeight : 0;
        }
    }

    public double usualCost() {
        return usualCost;
    }

    public double tie() {
        return 100 * Graph.slack(usualCost);
    }

    /** Adds the counts of another batch of draws. */
    public void addAll(RouteTally other) {
        other.routes.forEach((key, theirs) -> {
            Use mine = routes.computeIfAbsent(key, any -> new Use(theirs.arcs));
            mine.routeWeight += theirs.routeWeight;
            mine.weightedCost += theirs.weightedCost;
        });
        weight += other.weight;
        below += other.below;
        above += other.above;
        closed += other.closed;
    }

    /** The counts so far, on so many draws; 0 if every case was counted. */
    public Price.Detail detail(List<Price.Line> lines, int draws, @Nullable Estimate shareWarned) {
        return new Price.Detail(
                routes.values().stream()
                        .sorted(Comparator.comparingDouble(Use::chance).reversed())
                        .toList(),
                lines,
                draws,
                Margins.share(below / weight, draws),
                Margins.share(above / weight, draws),
                Margins.share(closed / weight, draws),
                shareWarned);
    }
}
