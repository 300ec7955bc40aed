package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outrider.engine.Timeline;
import org.outrider.engine.belief.Day;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.driving.Trace;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.risk.Risks;

/** Puts a simulated day into the user's terms. */
public final class Timelines {
    private Timelines() {}

    public static Timeline of(RoadGraph roads, BitSet sensors, Simulator.Played played, Day day) {
        Risks risks = roads.risks();
        List<Timeline.Drive> drives = new ArrayList<>();
        List<Timeline.Event> events = new ArrayList<>();
        BitSet met = (BitSet) sensors.clone();
        sensors.stream()
                .forEach(cause -> events.add(new Timeline.Event(
                        0,
                        Timeline.Kind.REPORTS,
                        Timeline.Event.SENSOR,
                        risks.cause(cause).id())));
        for (Trace trace : Stream.concat(played.probes().stream(), played.followers().stream())
                .toList()) {
            int drive = drives.size();
            events.add(new Timeline.Event(trace.departure(), Timeline.Kind.LEAVES, drive, ""));
            for (Trace.Moment moment : trace.moments()) {
                met.set(moment.cause());
                events.add(new Timeline.Event(
                        moment.time(),
                        moment.kind(),
                        drive,
                        risks.cause(moment.cause()).id()));
            }
            events.add(new Timeline.Event(
                    trace.clock(), trace.cutOff() ? Timeline.Kind.CUT_OFF : Timeline.Kind.ARRIVES, drive, ""));
            trace.steps().stream()
                    .mapToInt(step -> roads.revealedBy(step.arc()))
                    .filter(cause -> cause != Risks.NO_CAUSE)
                    .forEach(met::set);
            drives.add(drive(roads, trace, drive < played.probes().size()));
        }
        events.sort(Comparator.comparingDouble(Timeline.Event::time));
        Map<String, String> named = new LinkedHashMap<>();
        met.stream()
                .forEach(cause -> named.put(
                        risks.cause(cause).id(), risks.cause(cause).stateNames().get(day.state(cause))));
        return new Timeline(drives, events, named, played.totalCost(), played.clearance());
    }

    private static Timeline.Drive drive(RoadGraph roads, Trace trace, boolean probe) {
        List<Timeline.Leg> legs = new ArrayList<>();
        Trace.Step last = null;
        for (Trace.Step step : trace.steps()) {
            boolean sameLink = last != null
                    && last.backward() == step.backward()
                    && roads.links(new int[] {last.arc(), step.arc()}).length == 1;
            double entered = sameLink ? legs.remove(legs.size() - 1).entered() : step.entered();
            legs.add(new Timeline.Leg(
                    roads.risks().network().link(roads.link(step.arc())).id(), entered, step.left(), step.backward()));
            last = step;
        }
        return new Timeline.Drive(
                probe, trace.journey(), trace.vehicles(), trace.departure(), trace.clock(), legs, trace.cutOff());
    }
}
