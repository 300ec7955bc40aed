package org.outrider.web.evacuation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import java.util.Optional;
import org.outrider.engine.Advice;
import org.outrider.engine.Situation;
import org.outrider.report.OperateText;
import org.outrider.report.OutlookText;
import org.outrider.report.ScenarioOdds;
import org.outrider.report.Section;
import org.outrider.web.result.RouteRows;
import org.outrider.web.result.Sections;
import org.outrider.web.ui.Ui;

/** The trips that are cut off and what would free them, and then each other trip's route and time of arrival. */
final class TripRoutes extends Div {
    /** A browser cannot write a date that is much further off. */
    private static final double MAX_CLOCK_MINUTES = 1e7;

    private final Div risk = new Div();
    private final Component checking = Ui.hint("Checking whether roads not yet reported may leave no way…");
    private final Div scenarios = Ui.div("scenario-odds");

    /** @param before the situation that was on the screen until now, so that what has changed can be pointed out */
    TripRoutes(Situation situation, Optional<Situation> before, OperateText text, RouteRows rows) {
        addClassName("lead");
        text.findAlarm(situation).ifPresent(words -> {
            Paragraph alarm = Ui.problem(words);
            alarm.setClassName("note alarm");
            add(alarm, Ui.div("reopenings", Sections.titled(text.reopenings(situation), rows::create)));
        });
        add(risk);
        text.findHeadline(situation).ifPresent(words -> {
            risk.add(checking);
            add(Ui.text("headline", words));
        });
        add(scenarios, new H3(text.trips().size() == 1 ? "The route to take" : "The routes to take"));
        for (int trip : text.worstFirst(situation)) {
            Situation.Course course = situation.trips().get(trip);
            Situation.Way old = before.orElse(situation).trips().get(trip).way();
            NativeButton row = rows.create(text.route(trip, course));
            row.addClassName("course");
            row.add(
                    course.cutOff()
                            ? Ui.div("arrival", Ui.span("badge bad", OperateText.CUT_OFF))
                            : arrival(
                                    course.way(),
                                    !old.links().equals(course.way().links()),
                                    text));
            add(row);
            Section turns = text.turnBacks(course.way());
            if (!turns.isEmpty()) {
                Details fold = new Details(
                        turns.title(), turns.lines().stream().map(rows::create).toArray(Component[]::new));
                fold.addClassName("course-turns");
                fold.setOpened(situation.trips().size() == 1);
                add(fold);
            }
        }
    }

    void showOdds(ScenarioOdds odds) {
        odds.findWarning().ifPresent(words -> risk.add(Ui.text("note warning", words)));
        scenarios.add(Sections.titled(odds.table()));
    }

    /** Adds the chances of being cut off, which take longer to work out. */
    void showCutOffs(Situation situation, Advice advice, OperateText text, RouteRows rows) {
        risk.remove(checking);
        text.findRiskOfCutOff(situation, advice).ifPresent(words -> risk.add(Ui.text("note warning", words)));
        if (!situation.trips().stream().allMatch(Situation.Course::cutOff)) {
            add(Sections.cutOffs(OutlookText.cutOffs(advice.cutOffs(), text.trips(), text.risks()), rows));
        }
    }

    private static Div arrival(Situation.Way way, boolean changed, OperateText text) {
        Div arrival = Ui.div("arrival", Ui.span("row-title", text.time(way)));
        if (text.unit().isMinutes() && way.expectedCost() < MAX_CLOCK_MINUTES) {
            arrival.add(Ui.div("hint", new Text("arrives "), ClockTime.inMinutes(way.expectedCost())));
        }
        if (changed) {
            arrival.add(Ui.span("badge good", "New route"));
        }
        return arrival;
    }
}
