package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.tabs.TabSheetVariant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.engine.Objective;
import org.outrider.engine.Result;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** A finished run: the answer in a sentence, and then tabs for the plan, its playbook, charts and details. */
final class Answer extends Div {
    private final Summary summary;
    private final Div bars = new Div();

    Answer(Run run, Result result, Supplier<LoadedNetwork> network, StudyMap map, SensitivityChecks checks) {
        addClassName("answer");
        Inputs inputs = run.inputs();
        LoadedNetwork loaded = network.get();
        summary = new Summary(inputs.question(), result, Figures.of(loaded));
        RouteRows rows = new RouteRows(map::highlight);
        add(
                Ui.text("headline", summary.headline()),
                Ui.text(summary.probingLoses() ? "note warning" : "", summary.fleet()));
        OutlookSection.notes(summary).forEach(this::add);
        summary.cautions().forEach(caution -> add(Ui.text("note warning", caution)));

        Div plan = new Div(bars);
        bars.add(new CostBars(summary, Optional.empty()));
        Risks risks = loaded.resolve(inputs.rules()).risks();
        List<Line> lines = PlanLines.of(summary, risks, inputs.trips());
        if (!lines.isEmpty()) {
            plan.add(new H3(PlanLines.title(result.plan())));
            lines.forEach(line -> plan.add(rows.create(line)));
            summary.spending().ifPresent(text -> plan.add(Ui.hint(text)));
            PlanLines.otherOrders(result).ifPresent(text -> plan.add(Ui.hint(text)));
        }
        plan.add(new OutlookSection(summary, inputs.trips(), risks, rows));
        if (!lines.isEmpty() && inputs.objective().equals(Objective.TOTAL_COST) && !inputs.sendsOneByOne()) {
            plan.add(new SensitivitySection(run, summary, network, checks));
        }

        Div details = new Div();
        new MeasureFolds(summary).addTo(details);
        details.add(new InputsFold(inputs, loaded, Optional.of(result)));
        details.getChildren().findFirst().ifPresent(first -> ((Details) first).setOpened(true));

        TabSheet tabs = new TabSheet();
        tabs.addThemeVariants(
                TabSheetVariant.LUMO_TABS_EQUAL_WIDTH_TABS,
                TabSheetVariant.LUMO_TABS_SMALL,
                TabSheetVariant.LUMO_NO_PADDING);
        tabs.add("Plan", plan);
        tabs.add("Playbook", new PlaybookTab(summary, inputs, network, rows));
        tabs.add("Charts", new ChartsTab(summary));
        tabs.add("Details", details);
        add(tabs);
    }

    /** Sets the best plan of the same size beside the user's own. */
    void showRival(Result rival, Component compare) {
        bars.removeAll();
        bars.add(new CostBars(summary, Optional.of(rival)), compare);
    }
}
