package org.outrider.web.steps;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import org.outrider.network.InputException;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** Edits one rule's states. It checks them as they are typed, and can be saved only while they are sound. */
final class RuleEditor extends Div {
    private final StudyEditor editor;
    private final Rule rule;
    private final StatesTable table;
    private final Checkbox bothDirections = new Checkbox("Both directions are in the same state");
    private final Div verdict = Ui.div("verdict");
    private final Paragraph explanation = Ui.hint("");
    private final Button save;

    RuleEditor(StudyEditor editor, Rule rule, Runnable close) {
        this.editor = editor;
        this.rule = rule;
        addClassName("rule-editor");
        table = new StatesTable(rule.states(), Figures.of(editor.network()), this::check);
        bothDirections.setValue(rule.bothDirections());
        save = Ui.button(
                "Save",
                () -> {
                    editor.edit(inputs -> inputs.withRule(edited()));
                    close.run();
                },
                ButtonVariant.LUMO_PRIMARY);
        add(
                new H2(rule.name()),
                Ui.hint(scope()),
                table,
                verdict,
                bothDirections,
                explanation,
                Ui.div("buttons", save, Ui.button("Cancel", close, ButtonVariant.LUMO_TERTIARY)));
        check();
    }

    private Rule edited() {
        return new Rule(
                rule.id(), rule.name(), rule.roads(), rule.grouping(), bothDirections.getValue(), table.getStates());
    }

    private String scope() {
        if (!(rule.roads() instanceof Selector.Links links) || links.ids().isEmpty()) {
            return rule.grouping() == Rule.Grouping.SEPARATELY
                    ? "Each of these roads is in one of these states, whatever the others do."
                    : "These roads are in one of these states together.";
        }
        LoadedNetwork loaded = editor.network();
        int link = loaded.network().getLink(links.ids().get(0));
        Risks risks = loaded.resolve(editor.inputs().rules()).risks();
        boolean leavesSharedCause = !editor.inputs().rules().contains(rule)
                && risks.causeOf(link) != Risks.NO_CAUSE
                && risks.linksOf(risks.causeOf(link)).length > links.ids().size();
        return "The highlighted road is in one of these states."
                + (leavesSharedCause
                        ? " Once saved, it no longer follows "
                                + risks.cause(risks.causeOf(link)).name() + "."
                        : "");
    }

    private void check() {
        explanation.setText(table.explanation());
        verdict.removeAll();
        try {
            edited();
            verdict.add(Ui.text("note good", "The chances add up to 100%."));
            save.setEnabled(true);
        } catch (InputException e) {
            verdict.add(Ui.problem(String.valueOf(e.getMessage())));
            save.setEnabled(false);
        }
    }
}
