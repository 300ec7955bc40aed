package org.outrider.engine.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Counts the routes that one journey takes, over the boxes of an exact tree or over draws. */
public final class Tally {
    /** The state of a cause that a box or a draw leaves open. */
    static final int UNDECIDED = -1;

    private final RoadGraph roads;
    private final Corridor corridor;
    private final BitSet revealed;
    private final Map<List<Integer>, Route> routes = new LinkedHashMap<>();
    private double weight;
    private double below;
    private double above;
    private double closed;

    Tally(RoadGraph roads, Corridor corridor, BitSet revealed) {
        this.roads = roads;
        this.corridor = corridor;
        this.revealed = revealed;
    }

    /** A route that was taken. */
    public final class Route {
        private final int[] arcs;
        private final Map<Integer, BitSet> closingStates = new LinkedHashMap<>();
        private double routeWeight;
        private double weightedCost;

        private Route(int[] arcs) {
            this.arcs = arcs;
            for (int arc : arcs) {
                int cause = roads.revealedBy(arc);
                if (cause != Risks.NO_CAUSE && revealed.get(cause)) {
                    List<Cost> costs = roads.risks().costs(roads.link(arc));
                    for (int state = 0; state < costs.size(); state++) {
                        if (costs.get(state).closed()) {
                            closingStates
                                    .computeIfAbsent(cause, any -> new BitSet())
                                    .set(state);
                        }
                    }
                }
            }
        }

        /** In the model's arcs. */
        public int[] arcs() {
            return arcs;
        }

        public double chance() {
            return routeWeight / weight;
        }

        public double expectedCost() {
            return weightedCost / routeWeight;
        }

        /** The chance that a revealed cause closes this route, given the states decided so far. */
        double chanceClosed(int[] states) {
            double open = 1;
            for (Map.Entry<Integer, BitSet> entry : closingStates.entrySet()) {
                int state = states[entry.getKey()];
                double[] chances = corridor.graph().chances(entry.getKey());
                open *= state == UNDECIDED
                        ? 1
                                - entry.getValue().stream()
                                        .mapToDouble(each -> chances[each])
                                        .sum()
                        : entry.getValue().get(state) ? 0 : 1;
            }
            return 1 - open;
        }
    }

    Route add(int[] corridorRoute, double addedWeight, double cost, int[] states) {
        Route route =
                routes.computeIfAbsent(Ints.key(corridorRoute), any -> new Route(corridor.toModelArcs(corridorRoute)));
        route.routeWeight += addedWeight;
        route.weightedCost += addedWeight * cost;
        weight += addedWeight;
        closed += addedWeight * route.chanceClosed(states);
        return route;
    }

    /** Counts some weight as dearer than the journey without information, or cheaper, or neither. */
    void compare(double addedWeight, double excess) {
        if (Math.abs(excess) > tie()) {
            above += excess > 0 ? addedWeight : 0;
            below += excess < 0 ? addedWeight : 0;
        }
    }

    double tie() {
        return 100 * Graph.slack(corridor.usualCost());
    }

    /** Adds the counts of another batch of draws on the same corridor. */
    void addAll(Tally other) {
        other.routes.forEach((key, theirs) -> {
            Route mine = routes.computeIfAbsent(key, any -> new Route(theirs.arcs));
            mine.routeWeight += theirs.routeWeight;
            mine.weightedCost += theirs.weightedCost;
        });
        weight += other.weight;
        below += other.below;
        above += other.above;
        closed += other.closed;
    }

    /** The likeliest first. */
    public List<Route> routes() {
        List<Route> sorted = new ArrayList<>(routes.values());
        sorted.sort(Comparator.comparingDouble(Route::chance).reversed());
        return sorted;
    }

    double chanceBelow() {
        return below / weight;
    }

    double chanceAbove() {
        return above / weight;
    }

    double chanceClosed() {
        return closed / weight;
    }
}
