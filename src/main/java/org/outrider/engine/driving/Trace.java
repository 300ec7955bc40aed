package org.outrider.engine.driving;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.outrider.engine.Timeline;

/** What one probe, or one group of vehicles that drive as one, did on a day. */
public final class Trace {
    private final int journey;
    private final int vehicles;
    private final double departure;
    private final List<Step> steps = new ArrayList<>();
    private final List<Moment> moments = new ArrayList<>();
    private double clock;
    private boolean cutOff;

    /** One arc. The vehicle stands at its near end until {@code entered}. */
    public record Step(int arc, double entered, double left, boolean backward) {}

    /** Something that a cause made happen. */
    public record Moment(double time, Timeline.Kind kind, int cause) {}

    public Trace(int journey, int vehicles, double departure) {
        this.journey = journey;
        this.vehicles = vehicles;
        this.departure = departure;
        clock = departure;
    }

    /** Every report of some sensors and probes, in order of time. */
    public static List<Moment> news(BitSet sensors, List<Trace> probes) {
        return Stream.concat(
                        sensors.stream().mapToObj(cause -> new Moment(0, Timeline.Kind.REPORTS, cause)),
                        probes.stream().flatMap(probe -> probe.moments().stream()))
                .filter(moment -> moment.kind() == Timeline.Kind.REPORTS)
                .sorted(Comparator.comparingDouble(Moment::time))
                .toList();
    }

    public void drive(int arc, double standing, double moving, boolean backward) {
        steps.add(new Step(arc, clock + standing, clock + standing + moving, backward));
        clock += standing + moving;
    }

    public void stand(double minutes) {
        clock += minutes;
    }

    public void note(Timeline.Kind kind, int cause) {
        moments.add(new Moment(clock, kind, cause));
    }

    /** Ends it where it is. */
    public void giveUp() {
        cutOff = true;
    }

    public boolean cutOff() {
        return cutOff;
    }

    public int journey() {
        return journey;
    }

    public int vehicles() {
        return vehicles;
    }

    public double departure() {
        return departure;
    }

    /** When its last step so far ended. */
    public double clock() {
        return clock;
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Moment> moments() {
        return moments;
    }

    /** The time that its vehicles spent on the road, between them; nothing if they did not arrive. */
    public double cost() {
        return cutOff ? 0 : vehicles * (clock - departure);
    }
}
