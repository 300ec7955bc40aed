package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.accordion.Accordion;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.risk.Rule;
import org.outrider.web.map.StudyMap;
import org.outrider.web.rules.RoadRules;
import org.outrider.web.rules.RuleEditor;
import org.outrider.web.ui.Ui;

/** Walks through Network, Risks, Trips and Plan, and ends in the button that starts a run. */
public final class SidePanel extends Aside {
    private final StudyEditor editor;
    private final StudyMap map;
    private final Accordion accordion = new Accordion();
    private final List<Step> steps;
    private final NetworkStep network;
    private final RisksStep risks;
    private final Div overview;
    private @Nullable RuleEditor openRule;

    /** The list of runs goes under the steps. */
    public SidePanel(StudyEditor editor, StudyMap map, Component runs, Component networkActions, Runnable startRun) {
        this.editor = editor;
        this.map = map;
        addClassName("side-panel");
        getElement().setAttribute("aria-label", "Study");
        network = new NetworkStep(editor.network(), networkActions);
        risks = new RisksStep(editor, map, this::edit);
        steps = List.of(network, risks, new TripsStep(editor, map), new PlanStep(editor, map));
        steps.forEach(accordion::add);
        accordion.open(steps.size() - 1);
        accordion.addOpenedChangeListener(change -> map.tools().stop());

        Button run = Ui.button("", () -> runIfSound(startRun), ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_LARGE);
        editor.watch(
                () -> run.setText(PlanStep.isOwn(editor.inputs().question()) ? "Try my plan" : "Find the best plan"));
        overview = Ui.div("overview", Ui.div("scroll", accordion, runs), Ui.div("run-bar", run));
        add(overview);

        map.tools()
                .onRoadClick(link ->
                        edit(RoadRules.forLink(editor.network(), editor.inputs().rules(), link)));
        map.onPinDrag((end, place) -> Ui.attempt(() -> editor.move(end, place)));
    }

    /** Opens the first step, for a network that the user has yet to look over. */
    public void showNetwork() {
        network.welcome();
        accordion.open(network);
    }

    private void runIfSound(Runnable startRun) {
        for (Step step : steps) {
            Optional<String> problem = step.findProblem();
            if (problem.isPresent()) {
                accordion.open(step);
                throw new InputException(problem.get());
            }
        }
        map.tools().stop();
        startRun.run();
    }

    private void edit(Rule rule) {
        if (openRule != null) {
            if (openRule.hasUnsavedChanges()) {
                throw new InputException("Save or cancel the rule that you are editing first.");
            }
            remove(openRule);
        }
        map.tools().stop();
        openRule = new RuleEditor(
                rule,
                editor.inputs(),
                editor::network,
                map,
                edited -> editor.edit(inputs -> inputs.withRule(edited)),
                this::closeRule);
        overview.setVisible(false);
        add(openRule);
        openRule.begin();
    }

    private void closeRule() {
        if (openRule != null) {
            remove(openRule);
            openRule = null;
        }
        overview.setVisible(true);
        accordion.open(risks);
        risks.focus();
    }
}
