package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Plan;
import org.outrider.risk.Risks;

/** A way through the whole graph, on one journey. */
public final class Route {
    private final RoadGraph roads;
    private final int journey;
    private final int[] arcs;
    private final int[] checkpoints;
    private final double meanCost;
    private int hash;
    private volatile @Nullable BitSet sights;
    private volatile @Nullable Map<Integer, double[]> shifts;

    Route(RoadGraph roads, int journey, int[] arcs, int[] checkpoints) {
        this.checkpoints = checkpoints;
        this.roads = roads;
        this.journey = journey;
        this.arcs = arcs;
        meanCost = roads.graph().meanCost(arcs);
    }

    /** Σφ. */
    public static double totalCost(List<Route> routes) {
        double total = 0;
        for (Route route : routes) {
            total += route.meanCost;
        }
        return total;
    }

    public static BitSet sightsOf(Collection<Route> routes) {
        BitSet seen = new BitSet();
        routes.forEach(route -> seen.or(route.sights()));
        return seen;
    }

    public int journey() {
        return journey;
    }

    /** Not a copy. */
    public int[] arcs() {
        return arcs;
    }

    /** Before any report. */
    public double meanCost() {
        return meanCost;
    }

    /** The causes whose reports the fleet waits for, in driving order, where it does not wait for the probe. Not a copy. */
    public int[] checkpoints() {
        return checkpoints;
    }

    /** Leaves out any cause that it does not pass. */
    public Route withCheckpoints(BitSet causes) {
        return new Route(
                roads,
                journey,
                arcs,
                Arrays.stream(arcs)
                        .map(roads::revealedBy)
                        .filter(cause -> cause != Risks.NO_CAUSE && causes.get(cause))
                        .distinct()
                        .toArray());
    }

    /** The causes that later probes' orders may ask about. */
    public BitSet awaited() {
        return checkpoints.length == 0 ? sights() : Sets.of(checkpoints);
    }

    public Plan.Probe asProbe() {
        List<String> awaited = Arrays.stream(checkpoints)
                .mapToObj(cause -> roads.linkIds(Arrays.stream(arcs)
                                .filter(arc -> roads.revealedBy(arc) == cause)
                                .limit(1)
                                .toArray())
                        .get(0))
                .distinct()
                .toList();
        return new Plan.Probe(journey, roads.linkIds(arcs), meanCost, awaited);
    }

    /** The causes that driving all of it reveals. Not a copy. */
    public BitSet sights() {
        BitSet seen = sights;
        if (seen == null) {
            seen = new BitSet();
            for (int arc : arcs) {
                if (roads.revealedBy(arc) != Risks.NO_CAUSE) {
                    seen.set(roads.revealedBy(arc));
                }
            }
            sights = seen;
        }
        return seen;
    }

    /** For each cause that its cost depends on, how far each state moves that from the mean. Not a copy. */
    public Map<Integer, double[]> shifts() {
        Map<Integer, double[]> along = shifts;
        if (along == null) {
            along = roads.graph().shiftsAlong(arcs);
            shifts = along;
        }
        return along;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route
                && journey == route.journey
                && Arrays.equals(arcs, route.arcs)
                && Arrays.equals(checkpoints, route.checkpoints);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(arcs) + journey;
        }
        return hash;
    }
}
