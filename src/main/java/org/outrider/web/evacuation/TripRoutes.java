package org.outrider.web.evacuation;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Situation;
import org.outrider.engine.Trip;
import org.outrider.risk.Risks;
import org.outrider.web.map.TripEnd;
import org.outrider.web.result.Line;
import org.outrider.web.result.RouteRows;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** Each trip's route and time of arrival, under a warning for any that still crosses a closed road. */
final class TripRoutes extends Div {
    private static final int MAX_ALARMS = 4;
    /** A browser cannot write a date that is much further off. */
    private static final double MAX_CLOCK_MINUTES = 1e7;

    private final List<Trip> trips;
    private final Risks risks;
    private final Figures figures;

    /** @param before the situation that was on the screen until now, so that what has changed can be pointed out */
    TripRoutes(
            Situation situation,
            Optional<Situation> before,
            List<Trip> trips,
            Risks risks,
            Figures figures,
            RouteRows rows) {
        this.trips = trips;
        this.risks = risks;
        this.figures = figures;
        addClassName("lead");
        List<Situation.Course> courses = situation.trips();
        int slowest = courses.indexOf(Collections.max(
                courses, Comparator.comparingDouble(course -> course.way().expectedCost())));
        add(Ui.text(
                "headline",
                "Leaving now, "
                        + (trips.size() == 1 ? "the trip" : "the slowest trip, " + Labels.trip(trips, slowest) + ",")
                        + " is expected to " + (figures.minutes() ? "take " : "cost ")
                        + figures.number(courses.get(slowest).way().expectedCost())
                        + figures.longUnit() + "."));
        int[] blocked = IntStream.range(0, courses.size())
                .filter(trip -> !courses.get(trip).closedLinks().isEmpty())
                .toArray();
        Arrays.stream(blocked).limit(MAX_ALARMS).forEach(trip -> addAlarm(trip, courses.get(trip), rows));
        if (blocked.length > MAX_ALARMS) {
            add(alarm("The same is true of " + Figures.count(blocked.length - MAX_ALARMS, "more trip")
                    + ", marked below."));
        }
        add(new H3(trips.size() == 1 ? "The route to take" : "The routes to take"));
        for (int trip = 0; trip < courses.size(); trip++) {
            int index = trip;
            boolean changed = before.filter(old -> !old.trips()
                            .get(index)
                            .way()
                            .links()
                            .equals(courses.get(index).way().links()))
                    .isPresent();
            add(row(trip, courses.get(trip), changed, rows));
        }
    }

    private void addAlarm(int trip, Situation.Course course, RouteRows rows) {
        String roads = course.closedLinks().stream()
                .map(link -> Labels.sensor(risks, link))
                .distinct()
                .limit(3)
                .collect(Collectors.joining(" and "));
        Situation.Way open = course.openWay();
        add(alarm("The best route" + (trips.size() == 1 ? "" : " from " + Labels.trip(trips, trip))
                + " still crosses a road reported closed: " + roads + ". "
                + (open == null
                        ? "There is no open route."
                        : "Every way round is expected to take longer than the delay there.")));
        if (open != null) {
            add(rows.create(new Line(
                    TripEnd.originOf(trip).token(trips),
                    "origin",
                    "The best open route: " + figures.cost(open.expectedCost()),
                    Labels.route(
                            risks.network(), open.links(), List.of(course.way().links())),
                    open.links())));
        }
    }

    private static Paragraph alarm(String text) {
        Paragraph alarm = Ui.problem(text);
        alarm.setClassName("note alarm");
        return alarm;
    }

    private NativeButton row(int trip, Situation.Course course, boolean changed, RouteRows rows) {
        Situation.Way way = course.way();
        TripEnd end = new TripEnd(trip, way.destination());
        NativeButton row = rows.create(new Line(
                TripEnd.originOf(trip).token(trips),
                "origin",
                (trips.size() == 1 ? "To " : Labels.trip(trips, trip) + " to ")
                        + Labels.place(risks.network(), end.in(trips)) + " (" + end.token(trips) + ")",
                Labels.route(risks.network(), way.links(), List.of()) + "."
                        + (way.mostCost() - way.leastCost() < 0.05
                                ? ""
                                : "\nAt best " + figures.number(way.leastCost()) + ", at worst "
                                        + figures.cost(way.mostCost()) + "."),
                way.links()));
        row.addClassName("course");
        Div arrival = Ui.div("arrival", Ui.span("row-title", figures.cost(way.expectedCost())));
        if (figures.minutes() && way.expectedCost() < MAX_CLOCK_MINUTES) {
            arrival.add(Ui.div("hint", new Text("arrives "), ClockTime.inMinutes(way.expectedCost())));
        }
        if (!course.closedLinks().isEmpty()) {
            arrival.add(Ui.span("badge bad", "Closed road"));
        } else if (changed) {
            arrival.add(Ui.span("badge good", "New route"));
        }
        row.add(arrival);
        return row;
    }
}
