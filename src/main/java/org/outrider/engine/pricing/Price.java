package org.outrider.engine.pricing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What revealing some causes is worth.
 *
 * @param saving over all following vehicles
 */
public record Price(Figure saving, List<OfJourney> journeys) {
    /**
     * One journey's part.
     *
     * @param saving to one vehicle
     * @param detail null if it was not asked for, or time ran out
     */
    public record OfJourney(Figure saving, @Nullable Detail detail) {}

    /**
     * What the journey's vehicles do.
     *
     * @param tree null when the routes were counted on draws
     * @param draws 0 when they were not
     */
    public record Detail(
            List<Tally.Route> routes,
            @Nullable Decision tree,
            int draws,
            Figure chanceBelow,
            Figure chanceAbove,
            Figure chanceClosed) {}
}
