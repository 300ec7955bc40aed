package org.outrider.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.Advice;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Situation;
import org.outrider.engine.Trip;
import org.outrider.network.Place;
import org.outrider.risk.Risks;

/** What to do during an event: each trip's route, the roads worth checking, and the next probe. */
public record OperateText(Risks risks, List<Trip> trips, CostUnit unit) {
    public static final String CHECKS = "Most worth checking now";
    private static final int MAX_ALARMS = 4;
    private static final int MAX_CLOSED_ROADS = 3;

    public String headline(Situation situation) {
        List<Double> costs = situation.trips().stream()
                .map(course -> course.way().expectedCost())
                .toList();
        double most = Collections.max(costs);
        String trip = trips.size() == 1
                ? "the trip"
                : "the slowest trip, " + PlaceNames.trip(trips, costs.indexOf(most)) + ",";
        return "Leaving now, " + trip + " is expected to " + unit.verb() + " " + unit.number(most) + unit.longSuffix()
                + ".";
    }

    /** For each of the first trips whose route crosses a closed road, an alarm and then its best open route. */
    public List<Section> alarms(Situation situation) {
        List<Situation.Course> courses = situation.trips();
        List<Integer> blocked = IntStream.range(0, courses.size())
                .filter(trip -> !courses.get(trip).closedLinks().isEmpty())
                .boxed()
                .toList();
        List<Section> alarms = new ArrayList<>();
        for (int trip : blocked.subList(0, Math.min(MAX_ALARMS, blocked.size()))) {
            Situation.Course course = courses.get(trip);
            List<String> roads = course.closedLinks().stream()
                    .map(link -> PlaceNames.sensor(risks, link))
                    .distinct()
                    .limit(MAX_CLOSED_ROADS)
                    .toList();
            Situation.Way open = course.openWay();
            alarms.add(alarm("The best route" + (trips.size() == 1 ? "" : " from " + PlaceNames.trip(trips, trip))
                    + " still crosses a road reported closed: " + Words.list(roads) + ". "
                    + (open == null
                            ? "There is no open route."
                            : "Every way round is expected to take longer than the delay there.")));
            if (open != null) {
                String name = new RouteNames(
                                risks.network(),
                                List.of(open.links(), course.way().links()))
                        .of(open.links());
                Section way = new Section("");
                way.add(new Line(
                        PlaceNames.originPin(trips, trip),
                        Line.Kind.ORIGIN,
                        "The best open route: " + unit.cost(open.expectedCost()),
                        name,
                        open.links()));
                alarms.add(way);
            }
        }
        if (blocked.size() > MAX_ALARMS) {
            alarms.add(alarm("The same is true of " + Words.count(blocked.size() - MAX_ALARMS, "more trip")
                    + ", marked below."));
        }
        return alarms;
    }

    public Line route(int trip, Situation.Way way) {
        Place end = trips.get(trip).destinations().get(way.destination());
        String title = (trips.size() == 1 ? "To " : PlaceNames.trip(trips, trip) + " to ")
                + PlaceNames.place(risks.network(), end) + " (" + PlaceNames.destinationPin(trips, end) + ")";
        String range = way.mostCost() - way.leastCost() < 0.05
                ? ""
                : "\nAt best " + unit.number(way.leastCost()) + ", at worst " + unit.cost(way.mostCost()) + ".";
        String detail = RouteNames.alone(risks.network(), way.links()) + "." + range;
        return new Line(PlaceNames.originPin(trips, trip), Line.Kind.ORIGIN, title, detail, way.links());
    }

    /** A line for each of the advice's checks, in order. */
    public Section checks(Advice advice) {
        Section section = new Section(CHECKS);
        for (Advice.Check check : advice.checks()) {
            int cause = risks.findCause(check.causeId()).orElseThrow();
            String worth = "A report is worth " + unit.cost(check.saving()) + " a vehicle.";
            section.add(new Line("?", Line.Kind.CHECK, risks.label(cause), worth, PlaceNames.linksOf(risks, cause)));
        }
        if (section.isEmpty()) {
            section.addNote(
                    Note.Tone.PLAIN,
                    advice.complete() ? "No single report could change a route." : "There was no time to find out.");
        }
        return section;
    }

    public Section nextProbe(Advice advice) {
        Section section = new Section("Where to send the next probe");
        Advice.Scout next = advice.scout();
        if (next == null) {
            section.addNote(
                    Note.Tone.PLAIN, "No route was found on which a probe would save more than its detour costs.");
        } else {
            Plan.Probe probe = next.probe();
            String title = (trips.size() == 1 ? "" : "From " + PlaceNames.trip(trips, probe.trip()) + ". ")
                    + RouteNames.alone(risks.network(), probe.links());
            section.add(new Line("P", Line.Kind.PROBE, title, PlanText.reportsOn(probe, risks), probe.links()));
            // A saving on the road must not be taken for an earlier arrival.
            Estimate later = new Estimate(
                    probe.expectedCost() - next.saving().value(), next.saving().marginOfError());
            section.addNote(
                    Note.Tone.WARNING,
                    "Waiting " + unit.cost(probe.expectedCost()) + " for its report saves the average vehicle "
                            + unit.cost(next.saving()) + " on the road. On balance it arrives "
                            + ComparisonText.gap(later, unit, "later.", "sooner."));
            if (next.crossesClosure()) {
                section.addNote(Note.Tone.WARNING, "The probe’s route crosses a road reported closed.");
            }
        }
        if (!advice.complete()) {
            section.addHint("The search was cut short, to keep this quick.");
        }
        return section;
    }

    private static Section alarm(String text) {
        Section section = new Section("");
        section.addNote(Note.Tone.ALARM, text);
        return section;
    }
}
