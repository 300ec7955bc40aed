package org.outrider.web.rules;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.outrider.network.InputException;
import org.outrider.report.Figures;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;
import org.outrider.web.ui.Ui;

/** Edits the names and chances of a study's scenarios. */
public final class ScenariosEditor extends Dialog {

    private static final String COPY_ID = "scenarios:edited";

    private final List<Row> rows;

    /** A table that is the only source of the scenarios is edited in place. Any others are copied into a new one. */
    public ScenariosEditor(List<Rule> rules, Resolution resolution, Consumer<Rule> save) {
        super("Scenarios");
        setWidth("30rem");
        List<Scenario> current = resolution.risks().scenarios();
        Optional<Rule> table = rules.stream()
                .filter(rule -> namesOf(tableOf(rule)).equals(namesOf(current)))
                .reduce((earlier, later) -> later);
        rows = table.map(ScenariosEditor::tableOf).orElse(current).stream()
                .map(Row::new)
                .toList();
        Div problem = new Div();
        Div form = Ui.div(
                "form",
                Ui.hint("The chances add up to 100%. Making a bad event likelier makes its roads likelier to close."));
        if (table.isEmpty()) {
            form.add(Ui.text(
                    "note warning",
                    "These scenarios are worked out from the rules. Saving copies them into a table,"
                            + " which overrides those rules’ chances until you remove it."));
        }
        rows.forEach(form::add);
        add(form, problem);
        Runnable confirm = () -> {
            save.accept(Rule.ofScenarios(
                    table.map(Rule::id).orElseGet(() -> COPY_ID + "-" + UUID.randomUUID()),
                    table.map(Rule::name).orElse("Edited scenarios"),
                    rows.stream().map(Row::toScenario).toList()));
            close();
        };
        getFooter()
                .add(
                        Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY),
                        Ui.button("Save", () -> Ui.attempt(problem, confirm), ButtonVariant.LUMO_PRIMARY));
    }

    private static List<Scenario> tableOf(Rule rule) {
        return rule.roads() instanceof Selector.Scenarios table ? table.scenarios() : List.of();
    }

    private static List<String> namesOf(List<Scenario> scenarios) {
        return scenarios.stream().map(Scenario::name).toList();
    }

    private static final class Row extends Div {
        private final TextField name = new TextField();
        private final NumberField percent = new NumberField();
        private final Scenario original;
        private final double shownPercent;

        Row(Scenario scenario) {
            original = scenario;
            shownPercent = Double.parseDouble(Figures.plain(100 * scenario.chance()));
            addClassName("field-row");
            name.setAriaLabel("Scenario");
            name.setValue(scenario.name());
            percent.setAriaLabel("Chance");
            percent.setValue(shownPercent);
            percent.setSuffixComponent(new Span("%"));
            percent.setWidth("7rem");
            add(name, percent);
        }

        Scenario toScenario() {
            if (name.getValue().isBlank() || percent.isEmpty() || percent.getValue() < 0 || percent.getValue() > 100) {
                throw new InputException("Every scenario needs a name, and a chance from 0% to 100%.");
            }
            // A chance that is left alone keeps the digits that the field does not show.
            double chance = percent.getValue() == shownPercent ? original.chance() : percent.getValue() / 100;
            return new Scenario(name.getValue().strip(), chance, original.chances());
        }
    }
}
