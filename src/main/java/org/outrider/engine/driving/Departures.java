package org.outrider.engine.driving;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.outrider.engine.graph.Journey;

/**
 * How the fleet sets off in a rehearsal.
 *
 * @param parallel whether probes report from every junction, and the first batch leaves with them
 * @param reroute whether vehicles act on what they hear and meet on the way
 * @param batches into how many groups each trip is split, with {@code interval} between them
 */
public record Departures(boolean parallel, boolean reroute, int batches, double interval) {
    /** An empty trace for each group of followers. In series each journey leaves after its own wait. */
    public List<Trace> followers(List<Journey> journeys, IntToDoubleFunction wait) {
        int groups = parallel ? batches : 1;
        List<Trace> traces = new ArrayList<>();
        for (int journey = 0; journey < journeys.size(); journey++) {
            int vehicles = journeys.get(journey).vehicles();
            for (int batch = 0; batch < Math.min(groups, vehicles); batch++) {
                traces.add(new Trace(
                        journey,
                        vehicles / groups + (batch < vehicles % groups ? 1 : 0),
                        parallel ? batch * interval : wait.applyAsDouble(journey)));
            }
        }
        return traces;
    }
}
