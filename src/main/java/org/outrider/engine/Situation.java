package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way for each trip to go now. What has been reported is part of the problem, as causes with one possible state.
 *
 * @param trips in the problem's order
 */
public record Situation(List<Course> trips) {
    /**
     * A trip's route with the least expected cost.
     *
     * @param closedLinks those of its links that are known to be closed; waiting there beats every way round
     * @param openWay if there are any, the best route that avoids them all; null if there is no need, or no such route
     */
    public record Course(
            Way way, List<String> closedLinks, @Nullable Way openWay) {}

    /**
     * A route.
     *
     * @param destination an index into the trip's destinations
     * @param leastCost if every cause that is still unknown is at its best for this route
     * @param mostCost if every one is at its worst
     */
    public record Way(List<String> links, int destination, double expectedCost, double leastCost, double mostCost) {}
}
