package org.outrider.engine.playbook;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;

/**
 * What a plan's reports are worth.
 *
 * @param saving over all following vehicles
 */
public record Price(Estimate saving, List<OfJourney> journeys) {
    /**
     * One journey's part.
     *
     * @param saving to one vehicle
     * @param detail null if it was not asked for, or time ran out
     */
    public record OfJourney(Estimate saving, @Nullable Detail detail) {}

    /**
     * What the journey's vehicles do.
     *
     * @param lines they never overlap; empty if they could not be listed
     * @param draws how many the routes were counted on; 0 when their chances are exact
     */
    public record Detail(
            List<RouteTally.Use> routes,
            List<Line> lines,
            int draws,
            Estimate chanceBelow,
            Estimate chanceAbove,
            Estimate chanceClosed) {}

    /** What to do if each cause, in the order that they are asked, is in one of some states. */
    public record Line(Map<Integer, BitSet> conditions, Decision.Take take) {}
}
