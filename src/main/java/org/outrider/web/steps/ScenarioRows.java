package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.outrider.report.Figures;
import org.outrider.report.RuleText;
import org.outrider.report.Words;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;
import org.outrider.web.map.StudyMap;
import org.outrider.web.rules.ScenariosEditor;
import org.outrider.web.ui.Ui;

/** Lists a study's scenarios with their chances, and shows one at a time on the map. */
final class ScenarioRows extends Div {

    /** Counting closures takes a pass over the network for each scenario. */
    private static final int MAX_SUMMED_UP = 30;

    private final StudyEditor editor;
    private final StudyMap map;
    private final List<Div> rows = new ArrayList<>();

    ScenarioRows(StudyEditor editor, StudyMap map) {
        this.editor = editor;
        this.map = map;
        addClassName("scenarios");
    }

    /** Lists those of the study as it now is. */
    void refresh() {
        removeAll();
        rows.clear();
        Risks risks = resolution().risks();
        List<Scenario> scenarios = risks.scenarios();
        setVisible(!scenarios.isEmpty());
        for (Scenario scenario : scenarios) {
            int index = rows.size();
            rows.add(Ui.row(
                    Ui.link(scenario.name(), () -> toggle(index)),
                    scenarios.size() > MAX_SUMMED_UP ? "" : RuleText.closures(risks.within(scenario)),
                    Ui.span("row-title", Figures.percent(scenario.chance()))));
        }
        add(
                Ui.div(
                        "field-row",
                        Ui.span("row-title", Words.count(scenarios.size(), "scenario")),
                        Ui.quietButton("Edit scenarios…", this::edit)),
                Ui.hint(
                        "One of these will happen, and reports hint at which. Click one to see it on the map, and again to see them all."),
                Ui.div("list", rows.toArray(Component[]::new)));
    }

    /** Colours the roads by their chances over all scenarios again. */
    void showAll() {
        if (rows.stream().anyMatch(row -> row.hasClassName("shown"))) {
            rows.forEach(row -> row.removeClassName("shown"));
            map.colourByRisk();
        }
    }

    private void toggle(int index) {
        boolean again = rows.get(index).hasClassName("shown") && map.showsScenario();
        showAll();
        if (!again) {
            rows.get(index).addClassName("shown");
            map.colourByScenario(index);
        }
    }

    private void edit() {
        new ScenariosEditor(editor.inputs().rules(), resolution(), rule -> editor.edit(inputs -> inputs.withRule(rule)))
                .open();
    }

    private Resolution resolution() {
        return editor.network().resolve(editor.inputs().rules());
    }
}
