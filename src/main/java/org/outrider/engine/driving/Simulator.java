package org.outrider.engine.driving;

import java.util.List;
import org.outrider.engine.belief.Day;

/** Plays one plan on one day after another, vehicle by vehicle. */
public interface Simulator {
    Played play(Day day);

    /** In nodes settled and arcs driven. */
    long work();

    /** A day that has been played. */
    record Played(List<Trace> probes, List<Trace> followers) {
        public double followerCost() {
            return followers.stream().mapToDouble(Trace::cost).sum();
        }

        public double totalCost() {
            return followerCost() + probes.stream().mapToDouble(Trace::cost).sum();
        }

        /** When the last vehicle arrives, be it a probe. */
        public double clearance() {
            return Math.max(lastArrival(probes), fleetClearance());
        }

        public double fleetClearance() {
            return lastArrival(followers);
        }

        private static double lastArrival(List<Trace> traces) {
            return traces.stream()
                    .filter(trace -> !trace.cutOff())
                    .mapToDouble(Trace::clock)
                    .reduce(0, Math::max);
        }
    }
}
