package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H3;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.report.CutOffText;
import org.outrider.report.InputText;
import org.outrider.report.Line;
import org.outrider.report.OverlapText;
import org.outrider.report.PlaceNames;
import org.outrider.report.PlanText;
import org.outrider.report.PlaybookText;
import org.outrider.report.Section;
import org.outrider.report.Summary;
import org.outrider.report.Words;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Ui;

/** A run on one printed page: the answer, the map, the plan, the playbook and the assumptions. */
public final class Briefing extends Div {
    /** As many lines of each kind as one page holds. */
    private static final int MAX_PLAN_LINES = 3;

    private static final int MAX_INSTRUCTIONS = 5;
    private static final int MAX_ROUTES = 5;
    private static final int MAX_TURN_BACKS = 3;
    private static final int MAX_RULES = 5;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    public Briefing(Study study, Run run, Result result, Supplier<LoadedNetwork> network, Tiles tiles) {
        addClassName("briefing");
        LoadedNetwork loaded = network.get();
        Inputs inputs = run.inputs();
        Summary summary = loaded.summary(inputs, result);
        StudyMap map = new StudyMap(network, tiles);
        map.showRun(inputs, result);

        add(
                new H1(study.name()),
                Ui.hint(run.name() + " · " + loaded.entry().name() + " · " + DAY.format(run.createdAt())
                        + (run.isOutOfDate(study) ? " · the study has changed since" : "")));
        add(Sections.lead(summary));
        if (summary.findAlarm().isEmpty()) {
            CutOffText.findWorst(summary).ifPresent(note -> add(Sections.note(note)));
        }
        add(Ui.div("lead", map, plan(summary)), playbook(summary));
        add(assumptions(inputs, loaded));
        // Long names can still overfill the page. The map gives way first, and then the type shrinks.
        addAttachListener(attach -> getElement().executeJs("""
                for (let size = 11; size > 6 && this.scrollHeight > this.clientHeight; size -= 0.5) {
                  this.style.setProperty('--type', size + 'px');
                }"""));
    }

    private static Div plan(Summary summary) {
        Section plan = PlanText.of(summary, MAX_PLAN_LINES);
        List<Line> lines = plan.lines();
        Div column = new Div(new CostBars(summary, Optional.empty()));
        if (!lines.isEmpty()) {
            column.add(new H3(plan.title()));
        }
        lines.stream().limit(MAX_PLAN_LINES).forEach(line -> column.add(Sections.row(line)));
        if (lines.size() > MAX_PLAN_LINES) {
            column.add(Ui.hint(lines.stream()
                    .skip(MAX_PLAN_LINES)
                    .map(line -> line.token() + " " + line.title())
                    .collect(Collectors.joining(" · "))));
        }
        plan.notes().forEach(note -> column.add(Sections.note(note)));
        return column;
    }

    /** Of several trips, the page has room for the one with the most vehicles. */
    private static Div playbook(Summary summary) {
        List<Trip> trips = summary.trips();
        int trip = trips.indexOf(Collections.max(trips, Comparator.comparingInt(Trip::vehicles)));
        PlaybookText text = new PlaybookText(summary, trip, MAX_ROUTES);
        Section instructions = text.instructions(MAX_INSTRUCTIONS);
        Div column = Sections.titled(instructions);
        if (trips.size() > 1) {
            column.addComponentAtIndex(
                    1,
                    Ui.hint("For " + PlaceNames.trip(trips, trip) + ", the largest of " + trips.size()
                            + " trips. The CSV export has them all."));
        }
        boolean alone = instructions.lines().isEmpty();
        Div routes = Sections.titled(text.routes(), line -> Sections.row(alone ? line : line.withoutDetail()));
        return new Div(Ui.div(alone ? "" : "columns", column, routes), Sections.titled(text.turnBacks(MAX_TURN_BACKS)));
    }

    private static Div assumptions(Inputs inputs, LoadedNetwork loaded) {
        List<String> lines = new ArrayList<>(List.of(InputText.trips(loaded.network(), inputs.trips()) + "."
                + (loaded.network().hasCoordinates() ? " " + InputText.access(inputs.access()) + "." : "")));
        for (int at = 0; at < Math.min(MAX_RULES, inputs.rules().size()); at++) {
            Rule rule = inputs.rules().get(at);
            lines.add(rule.name() + ": " + InputText.statesAndEffects(rule, loaded.unit(), inputs.driving()) + "."
                    + OverlapText.sentences(loaded.resolve(inputs.rules()).overlap(at), inputs.rules()));
        }
        if (inputs.rules().size() > MAX_RULES) {
            lines.add("And " + Words.count(inputs.rules().size() - MAX_RULES, "more rule") + ", listed in the study.");
        }
        inputs.findDepot().ifPresent(depot -> lines.add(InputText.depot(loaded.network(), depot)));
        lines.add(InputText.driving(inputs.driving(), loaded.unit()) + " "
                + InputText.modelLimits(loaded.resolve(inputs.rules()).risks(), inputs.accuracyOfReports()));
        return new Div(new H3("Assumptions"), Ui.hint(String.join("\n", lines)));
    }
}
