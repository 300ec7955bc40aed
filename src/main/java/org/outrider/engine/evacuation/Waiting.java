package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.Set;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;

/** The time until the reports of probes sent together are in. */
public final class Waiting {
    private static final int MAX_LISTED_DAYS = 1 << 16;
    private static final int DRAWS = 1 << 13;

    private Waiting() {}

    public static Figure forSlowest(Model model, Run run, Set<Route> probes) {
        if (probes.size() <= 1) {
            return new Figure(probes.stream().mapToDouble(Route::meanCost).sum(), 0);
        }
        Days days = Days.enumerate(model.graph(), Route.sightsOf(probes), MAX_LISTED_DAYS)
                .orElseGet(() -> Days.sample(model.graph(), run.seed("waiting"), run.stopped() ? DRAWS / 16 : DRAWS));
        double[] slowest = new double[days.size()];
        for (Route probe : probes) {
            double[] costs = probe.costs(days);
            Arrays.setAll(slowest, day -> Math.max(slowest[day], costs[day]));
        }
        return days.mean(slowest);
    }
}
