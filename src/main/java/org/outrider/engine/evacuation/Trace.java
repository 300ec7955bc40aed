package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.List;

/** What one probe, or one group of vehicles that drive as one, did on a day. */
public final class Trace {
    private final int journey;
    private final int vehicles;
    private final double departure;
    private final List<Step> steps = new ArrayList<>();
    private final List<Moment> moments = new ArrayList<>();
    private double clock;

    /** One arc. The vehicle stands at its near end until {@code entered}. */
    public record Step(int arc, double entered, double left, boolean backward) {}

    /** Something that a cause made happen. */
    public record Moment(double time, Kind kind, int cause) {}

    /** What can happen on the way. */
    public enum Kind {
        REPORTS,
        REROUTES,
        TURNS_BACK,
        WAITS
    }

    Trace(int journey, int vehicles, double departure) {
        this.journey = journey;
        this.vehicles = vehicles;
        this.departure = departure;
        clock = departure;
    }

    void drive(int arc, double standing, double moving, boolean backward) {
        steps.add(new Step(arc, clock + standing, clock + standing + moving, backward));
        clock += standing + moving;
    }

    void note(Kind kind, int cause) {
        moments.add(new Moment(clock, kind, cause));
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

    /** The time that its vehicles spent on the road, between them. */
    public double cost() {
        return vehicles * (clock - departure);
    }
}
