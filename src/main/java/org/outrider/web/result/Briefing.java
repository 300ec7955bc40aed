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
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** A run on one printed page: the answer, the map, the plan, the playbook and the assumptions. */
public final class Briefing extends Div {
    /** As many lines of each kind as one page holds. */
    private static final int MAX_PLAN_LINES = 3;

    private static final int MAX_INSTRUCTIONS = 5;
    private static final int MAX_ROUTES = 5;
    private static final int MAX_RULES = 5;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    public Briefing(Study study, Run run, Result result, Supplier<LoadedNetwork> network, Tiles tiles) {
        addClassName("briefing");
        LoadedNetwork loaded = network.get();
        Inputs inputs = run.inputs();
        Summary summary = new Summary(inputs.question(), result, Figures.of(loaded));
        StudyMap map = new StudyMap(network, tiles);
        map.showRun(inputs, result);

        add(
                new H1(study.name()),
                Ui.hint(run.name() + " · " + loaded.entry().name() + " · " + DAY.format(run.createdAt())
                        + (run.isOutOfDate(study) ? " · the study has changed since" : "")),
                Ui.text("headline", summary.headline() + " " + summary.fleet()));
        OutlookSection.notes(summary).forEach(this::add);
        Risks risks = loaded.resolve(inputs.rules()).risks();
        OutlookSection.worstCutOff(result.outlook(), inputs.trips(), risks).ifPresent(this::add);
        summary.cautions().forEach(caution -> add(Ui.text("note warning", caution)));
        add(Ui.div("lead", map, plan(summary, risks, inputs.trips())), playbook(summary, inputs, loaded));
        add(assumptions(inputs, loaded));
        // Long names can still overfill the page. The map gives way first, and then the type shrinks.
        addAttachListener(attach -> getElement().executeJs("""
                for (let size = 11; size > 6 && this.scrollHeight > this.clientHeight; size -= 0.5) {
                  this.style.setProperty('--type', size + 'px');
                }"""));
    }

    private static Div plan(Summary summary, Risks risks, List<Trip> trips) {
        Div column = new Div(new CostBars(summary, Optional.empty()));
        List<Line> lines = PlanLines.of(summary, risks, trips);
        if (!lines.isEmpty()) {
            column.add(new H3(PlanLines.title(summary.result().plan())));
        }
        lines.stream().limit(MAX_PLAN_LINES).forEach(line -> column.add(line.toRow()));
        if (lines.size() > MAX_PLAN_LINES) {
            column.add(Ui.hint(lines.stream()
                    .skip(MAX_PLAN_LINES)
                    .map(line -> line.token() + " " + line.title())
                    .collect(Collectors.joining(" · "))));
        }
        summary.spending().ifPresent(text -> column.add(Ui.hint(text)));
        return column;
    }

    /** Of several trips, the page has room for the one with the most vehicles. */
    private static Div playbook(Summary summary, Inputs inputs, LoadedNetwork loaded) {
        List<Trip> trips = inputs.trips();
        int trip = trips.indexOf(Collections.max(trips, Comparator.comparingInt(Trip::vehicles)));
        PlaybookLines lines =
                new PlaybookLines(summary, trip, loaded.resolve(inputs.rules()).risks(), MAX_ROUTES, MAX_INSTRUCTIONS);
        Div column = new Div(new H3("When the reports are in"));
        if (trips.size() > 1) {
            column.add(Ui.hint("For " + Labels.trip(trips, trip) + ", the largest of " + trips.size()
                    + " trips. The CSV export has them all."));
        }
        lines.instructions().forEach(line -> column.add(line.toRow()));
        lines.otherInstructions().ifPresent(text -> column.add(Ui.hint(text)));
        lines.closureWarning().ifPresent(text -> column.add(Ui.text("note warning", text)));
        Div routes = new Div(new H3("The routes"));
        lines.routes()
                .forEach(line -> routes.add((lines.instructions().isEmpty() ? line : line.withoutDetail()).toRow()));
        lines.otherRoutes().ifPresent(text -> routes.add(Ui.hint(text)));
        return Ui.div(lines.instructions().isEmpty() ? "" : "columns", column, routes);
    }

    private static Div assumptions(Inputs inputs, LoadedNetwork loaded) {
        List<String> lines = new ArrayList<>(List.of(Labels.trips(loaded.network(), inputs.trips()) + "."
                + (loaded.network().hasCoordinates() ? " " + Labels.access(inputs.access()) + "." : "")));
        inputs.rules().stream()
                .limit(MAX_RULES)
                .forEach(rule ->
                        lines.add(rule.name() + ": " + Labels.statesAndEffects(rule, Figures.of(loaded)) + "."));
        if (inputs.rules().size() > MAX_RULES) {
            lines.add(
                    "And " + Figures.count(inputs.rules().size() - MAX_RULES, "more rule") + ", listed in the study.");
        }
        lines.add(InputsFold.MODEL_LIMITS);
        return new Div(new H3("Assumptions"), Ui.hint(String.join("\n", lines)));
    }
}
