package org.outrider.engine.playbook;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Reports;

/**
 * What a plan's reports are worth.
 *
 * @param saving over all following vehicles
 * @param probes null for sensors, and on fixed routes, where their costs are known without playing
 */
public record Price(
        Estimate saving, List<OfJourney> journeys, @Nullable Probes probes) {
    /**
     * What probes were seen to do.
     *
     * @param waiting a follower's mean wait for them, which the saving is net of
     * @param detours by probe, what it pays beyond a follower with no information, or in all if it is from a depot
     */
    public record Probes(Estimate waiting, List<Estimate> detours, Estimate totalDetour, Reports reports) {}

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
     * @param shareWarned of the days cut off, those on which it is not sent; null on fixed routes
     */
    public record Detail(
            List<RouteTally.Use> routes,
            List<Line> lines,
            int draws,
            Estimate chanceBelow,
            Estimate chanceAbove,
            Estimate chanceClosed,
            @Nullable Estimate shareWarned) {}

    /** What to do if each cause, in the order that they are asked, is in one of some states. */
    public record Line(Map<Integer, BitSet> conditions, Decision.Take take) {}
}
