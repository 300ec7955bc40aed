package org.outrider.web.steps;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.accordion.Accordion;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.outrider.network.InputException;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.map.StudyMap;
import org.outrider.web.ui.Ui;

/** Walks through Network, Risks, Trips and Plan, and ends in the button that starts a run. */
public final class SidePanel extends Aside {
    /** More would take longer to send than they are worth, and would cover the whole map. */
    private static final int MAX_HIGHLIGHTED_LINKS = 3000;

    private final StudyEditor editor;
    private final StudyMap map;
    private final Accordion accordion = new Accordion();
    private final List<Step> steps;
    private final RisksStep risks;
    private final Div overview;
    private final Div sheet = Ui.div("scroll");

    /** The list of runs goes under the steps. */
    public SidePanel(StudyEditor editor, StudyMap map, Component runs, Runnable chooseNetwork, Runnable startRun) {
        this.editor = editor;
        this.map = map;
        addClassName("side-panel");
        getElement().setAttribute("aria-label", "Study");
        risks = new RisksStep(editor, this::openRule);
        steps = List.of(
                new NetworkStep(editor.network(), chooseNetwork),
                risks,
                new TripsStep(editor, map),
                new PlanStep(editor));
        steps.forEach(accordion::add);
        accordion.open(steps.size() - 1);
        Button run = Ui.button(
                "Find the best plan", () -> runIfSound(startRun), ButtonVariant.LUMO_PRIMARY, ButtonVariant.LUMO_LARGE);
        overview = Ui.div("overview", Ui.div("scroll", accordion, runs), Ui.div("run-bar", run));
        sheet.setVisible(false);
        add(overview, sheet);
        map.tools()
                .onRoadClick(link -> openRule(
                        RoadRules.forLink(editor.network(), editor.inputs().rules(), link)));
        map.onPinDrag((end, place) -> Ui.attempt(() -> editor.move(end, place)));
    }

    private void runIfSound(Runnable startRun) {
        for (Step step : steps) {
            Optional<String> problem = step.findProblem();
            if (problem.isPresent()) {
                accordion.open(step);
                throw new InputException(problem.get());
            }
        }
        startRun.run();
    }

    private void openRule(Rule rule) {
        map.tools().stop();
        sheet.removeAll();
        sheet.add(new RuleEditor(editor, rule, this::closeRule));
        sheet.setVisible(true);
        overview.setVisible(false);
        LoadedNetwork loaded = editor.network();
        int[] links = new Resolution(Risks.none(loaded.network()), List.of(rule)).matchedLinks(0);
        map.highlight(Arrays.stream(links.length > MAX_HIGHLIGHTED_LINKS ? new int[0] : links)
                .mapToObj(link -> loaded.network().link(link).id())
                .toList());
    }

    private void closeRule() {
        sheet.removeAll();
        sheet.setVisible(false);
        overview.setVisible(true);
        accordion.open(risks);
        map.highlight(List.of());
    }
}
