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
     * A trip's route with the least expected cost, of those that cross no road known to be closed.
     *
     * @param way with no links, and costs of 0 that mean nothing, if the trip is cut off
     * @param closedLinks always empty
     * @param openWay always null
     * @param reopenings for a trip that is cut off, what would free it, the quickest way first
     */
    public record Course(
            Way way, List<String> closedLinks, @Nullable Way openWay, List<Reopening> reopenings) {
        /** For a trip that has a way. */
        public Course(Way way, List<String> closedLinks, @Nullable Way openWay) {
            this(way, closedLinks, openWay, List.of());
        }

        public boolean cutOff() {
            return way.links().isEmpty();
        }
    }

    /**
     * A route.
     *
     * @param destination an index into the trip's destinations; −1 if there is no way
     * @param leastCost if every cause that is still unknown is at its best for this route
     * @param mostCost if every one is at its worst; under turn-back, on the worst day played that has a way
     * @param marginOfError of {@code expectedCost}
     */
    public record Way(
            List<String> links,
            int destination,
            double expectedCost,
            double leastCost,
            double mostCost,
            double marginOfError,
            List<Playbook.TurnBack> turnBacks) {
        /** With an exact cost, on which nobody turns back. */
        public Way(List<String> links, int destination, double expectedCost, double leastCost, double mostCost) {
            this(links, destination, expectedCost, leastCost, mostCost, 0, List.of());
        }
    }

    /**
     * Closed roads which, opened together, would give a trip a way.
     *
     * @param links those of their links that the way would use
     */
    public record Reopening(List<String> causeIds, List<String> causeNames, List<String> links) {}
}
