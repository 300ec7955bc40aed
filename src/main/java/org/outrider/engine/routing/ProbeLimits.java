package org.outrider.engine.routing;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Which routes a probe may drive. It passes no junction twice, or if it may double back, drives no link twice. The
 * route without information is always allowed, since banned turns can force it round a block.
 *
 * @param maxDetour the cap on Δφ, as a fraction of the route without information; infinite for none
 */
public record ProbeLimits(boolean doubleBack, double maxDetour) {
    public static final ProbeLimits DEFAULT = new ProbeLimits(false, Double.POSITIVE_INFINITY);

    /** What an arc uses up: no two arcs of a route may have the same mark. */
    public int mark(RoadGraph roads, int arc) {
        return doubleBack ? roads.link(arc) : roads.junction(roads.graph().head(arc));
    }

    /** The marks that are used up before the first arc. */
    public BitSet marksAtStart(RoadGraph roads, Journey journey) {
        BitSet marks = new BitSet();
        marks.set(roads.junction(journey.origin()), !doubleBack);
        return marks;
    }

    public double maxCost(Journey journey) {
        double cap = Double.isInfinite(maxDetour) ? Double.MAX_VALUE : journey.usualCost() * (1 + maxDetour);
        return Math.min(Double.MAX_VALUE, cap + Graph.slack(cap));
    }

    public boolean allows(Model model, ProbeRoute probe) {
        Journey journey = model.journey(probe.journey());
        BitSet used = marksAtStart(model.roads(), journey);
        for (int arc : probe.arcs()) {
            if (used.get(mark(model.roads(), arc))) {
                return Arrays.equals(probe.arcs(), journey.usualRoute());
            }
            used.set(mark(model.roads(), arc));
        }
        return probe.cost() <= maxCost(journey);
    }
}
