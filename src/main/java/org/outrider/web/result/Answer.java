package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.TabSheet;
import com.vaadin.flow.component.tabs.TabSheetVariant;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.report.AnalysisText;
import org.outrider.report.OutlookText;
import org.outrider.report.PlanText;
import org.outrider.report.Summary;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** A finished run: the answer in a sentence, and then tabs for the plan, its playbook, charts and details. */
final class Answer extends Div {
    private static final int MAX_ORDERS = 40;

    private final Supplier<Summary> summaries;
    private final Div bars = new Div();

    Answer(
            Run run,
            Result result,
            Supplier<LoadedNetwork> network,
            StudyMap map,
            SensitivityChecks checks,
            Runnable runTurningBack) {
        addClassName("answer");
        Inputs inputs = run.inputs();
        summaries = () -> network.get().summary(inputs, result);
        Summary summary = summaries.get();
        RouteRows rows = new RouteRows(map::highlight);
        add(Sections.lead(summary));
        if (summary.drivesThroughClosures()) {
            add(Ui.link("Switch to turning back, and run again", runTurningBack));
        }

        bars.add(new CostBars(summary, Optional.empty()));
        Div plan = new Div(
                bars,
                Sections.titled(PlanText.of(summary, MAX_ORDERS), rows::create),
                Sections.titled(OutlookText.clearance(summary)),
                Sections.cutOffs(
                        OutlookText.cutOffs(result.outlook().cutOffs(), inputs.trips(), summary.risks()), rows));
        if (!result.plan().equals(Plan.EMPTY) || summary.sendsNone()) {
            plan.add(new SensitivitySection(run, summaries, checks));
        }

        Div details = new Div();
        AnalysisText.of(summary).forEach(section -> details.add(Sections.folded(section)));
        details.add(new InputsFold(inputs, network.get(), Optional.of(result)));
        details.getChildren().findFirst().ifPresent(first -> ((Details) first).setOpened(true));

        TabSheet tabs = new TabSheet();
        tabs.addThemeVariants(
                TabSheetVariant.LUMO_TABS_EQUAL_WIDTH_TABS,
                TabSheetVariant.LUMO_TABS_SMALL,
                TabSheetVariant.LUMO_NO_PADDING);
        tabs.add("Plan", plan);
        tabs.add("Playbook", new PlaybookTab(summaries, inputs.trips(), rows));
        tabs.add("Charts", new ChartsTab(summary));
        tabs.add("Details", details);
        add(tabs);
    }

    /** Sets the best plan of the same size beside the user's own. */
    void showRival(Result rival, Component compare) {
        bars.removeAll();
        bars.add(new CostBars(summaries.get(), Optional.of(rival)), compare);
    }
}
