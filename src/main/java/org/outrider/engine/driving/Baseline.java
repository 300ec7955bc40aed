package org.outrider.engine.driving;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.Route;

/**
 * What the trips take with no information.
 *
 * @param total over all followers
 * @param routes by journey, the route that they leave on
 * @param costs by journey, to one follower
 * @param drives what the costs are the means of; null where they need no playing
 */
public record Baseline(
        Estimate total,
        List<Route> routes,
        List<Estimate> costs,
        @Nullable Outcomes drives) {
    public double cost(int journey) {
        return costs.get(journey).value();
    }
}
