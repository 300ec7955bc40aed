package org.outrider.engine;

import java.util.List;
import java.util.Map;

/**
 * One day of a rehearsal. Times count from the moment that the first vehicle could leave.
 *
 * @param drives the probes' first, in the order that they were sent
 * @param events in order of time
 * @param states the state of every cause that some vehicle met or heard of, by id
 * @param totalCost the time spent on the road, over the probes and followers that arrive
 * @param clearance when the last vehicle arrives
 */
public record Timeline(
        List<Drive> drives, List<Event> events, Map<String, String> states, double totalCost, double clearance) {
    /**
     * A probe, or followers of one trip who leave together.
     *
     * @param cutOff whether it found no way, in which case {@code arrival} is when it gave up
     */
    public record Drive(
            boolean probe, int trip, int vehicles, double departure, double arrival, List<Leg> legs, boolean cutOff) {
        /** One that arrives. */
        public Drive(boolean probe, int trip, int vehicles, double departure, double arrival, List<Leg> legs) {
            this(probe, trip, vehicles, departure, arrival, legs, false);
        }
    }

    /**
     * One link of a drive. Until {@code entered} the vehicles stand at its near end.
     *
     * @param backward whether they are driving back along it from a closure
     */
    public record Leg(String link, double entered, double left, boolean backward) {}

    /**
     * Something that happens.
     *
     * @param drive an index into {@link Timeline#drives}, or {@link #SENSOR}
     * @param causeId empty for leaving and arriving
     */
    public record Event(double time, Kind kind, int drive, String causeId) {
        public static final int SENSOR = -1;
    }

    /** What can happen. */
    public enum Kind {
        LEAVES,
        REPORTS,
        /** A report has changed its route on the way. */
        REROUTES,
        /** It has met a closure, or heard of one past the last exit, and takes another way. */
        TURNS_BACK,
        /** It has met a closure, and loses the closure's time. */
        WAITS,
        ARRIVES,
        /** It has learnt that no way is left, and stops. */
        CUT_OFF
    }
}
