package org.outrider.web.evacuation;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import java.util.Optional;
import org.outrider.engine.Situation;
import org.outrider.report.CostUnit;
import org.outrider.report.OperateText;
import org.outrider.web.result.RouteRows;
import org.outrider.web.result.Sections;
import org.outrider.web.ui.Ui;

/** Each trip's route and time of arrival, under a warning for any that still crosses a closed road. */
final class TripRoutes extends Div {
    /** A browser cannot write a date that is much further off. */
    private static final double MAX_CLOCK_MINUTES = 1e7;

    /** @param before the situation that was on the screen until now, so that what has changed can be pointed out */
    TripRoutes(Situation situation, Optional<Situation> before, OperateText text, RouteRows rows) {
        addClassName("lead");
        add(Ui.text("headline", text.headline(situation)));
        text.alarms(situation).forEach(alarm -> add(Sections.titled(alarm, rows::create)));
        add(new H3(text.trips().size() == 1 ? "The route to take" : "The routes to take"));
        for (int trip = 0; trip < situation.trips().size(); trip++) {
            Situation.Course course = situation.trips().get(trip);
            Situation.Way old = before.orElse(situation).trips().get(trip).way();
            NativeButton row = rows.create(text.route(trip, course.way()));
            row.addClassName("course");
            row.add(arrival(course, !old.links().equals(course.way().links()), text.unit()));
            add(row);
        }
    }

    private static Div arrival(Situation.Course course, boolean changed, CostUnit unit) {
        double cost = course.way().expectedCost();
        Div arrival = Ui.div("arrival", Ui.span("row-title", unit.cost(cost)));
        if (unit.isMinutes() && cost < MAX_CLOCK_MINUTES) {
            arrival.add(Ui.div("hint", new Text("arrives "), ClockTime.inMinutes(cost)));
        }
        if (!course.closedLinks().isEmpty()) {
            arrival.add(Ui.span("badge bad", "Closed road"));
        } else if (changed) {
            arrival.add(Ui.span("badge good", "New route"));
        }
        return arrival;
    }
}
