package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Plan;
import org.outrider.risk.Risks;

/** A way through the whole graph, on one journey. Routes are equal if they have the same journey and arcs. */
public final class Route {
    private final RoadGraph roads;
    private final int journey;
    private final int[] arcs;
    private final double meanCost;
    private int hash;
    private volatile @Nullable BitSet sights;
    private volatile @Nullable Map<Integer, double[]> shifts;

    Route(RoadGraph roads, int journey, int[] arcs) {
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

    public Plan.Probe asProbe() {
        return new Plan.Probe(journey, roads.linkIds(arcs), meanCost);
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
        return other instanceof Route route && journey == route.journey && Arrays.equals(arcs, route.arcs);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = 31 * Arrays.hashCode(arcs) + journey;
        }
        return hash;
    }
}
