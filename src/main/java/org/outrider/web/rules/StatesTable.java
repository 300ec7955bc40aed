package org.outrider.web.rules;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.report.Figures;
import org.outrider.risk.Effect;
import org.outrider.risk.State;
import org.outrider.web.ui.Ui;

/** A row for each state of a rule: its name, its effect and its chance. */
final class StatesTable extends Div {
    private final CostUnit unit;
    private final boolean turnsBack;
    private final Runnable onChange;
    private final List<Row> rows = new ArrayList<>();
    private final Div body = new Div();

    /** Where drivers turn back, the time lost at a closure plays no part. It is then hidden, and kept as it was. */
    StatesTable(List<State> states, CostUnit unit, boolean turnsBack, Runnable onChange) {
        this.turnsBack = turnsBack;
        this.unit = unit;
        this.onChange = onChange;
        addClassName("states");
        states.forEach(this::addRow);
        add(
                Ui.div("state heading", new Span("State"), new Span("Effect"), new Span("Amount"), new Span("Chance")),
                body,
                Ui.div(
                        "buttons",
                        Ui.quietButton("Add a state", this::addState),
                        Ui.quietButton("Start from a range…", () -> new RangeDialog(unit, this::replace).open())));
    }

    private void addState() {
        double taken = rows.stream()
                .mapToDouble(row -> Objects.requireNonNullElse(row.chance.getValue(), 0.0))
                .sum();
        addRow(new State("state " + (rows.size() + 1), Math.max(0, 1 - taken / 100), new Effect.Delay(5)));
        onChange.run();
    }

    private void replace(List<State> states) {
        rows.clear();
        body.removeAll();
        states.forEach(this::addRow);
        onChange.run();
    }

    /** Throws an {@link InputException} that names the first row at fault. */
    List<State> getStates() {
        List<State> states = rows.stream().map(Row::toState).toList();
        if (states.stream().map(State::name).distinct().count() < states.size()) {
            throw new InputException("Two states have the same name.");
        }
        return states;
    }

    /** What the amounts in the table mean. */
    String explanation() {
        return rows.stream()
                .map(row -> row.kind.getValue())
                .distinct()
                .map(kind -> needsAmount(kind)
                        ? kind.explanation(unit)
                        : kind.label() + ": nobody gets through, and drivers turn back.")
                .collect(Collectors.joining("\n"));
    }

    private boolean needsAmount(EffectKind kind) {
        return !turnsBack || kind != EffectKind.CLOSED;
    }

    private void addRow(State state) {
        Row row = new Row(state);
        rows.add(row);
        body.add(row);
    }

    private final class Row extends Div {
        private final NumberField minutesLost = new NumberField();
        private final Div flooded =
                Ui.div("flooded", Ui.span("hint", "Too deep to drive. Whoever meets it loses"), minutesLost);
        private final TextField name = new TextField();
        private final Select<EffectKind> kind = new Select<>();
        private final NumberField amount = new NumberField();
        private final NumberField chance = new NumberField();

        Row(State state) {

            addClassName("state");
            name.setValue(state.name());
            name.setAriaLabel("State");
            name.addValueChangeListener(change -> onChange.run());
            kind.setItems(EffectKind.values());
            kind.setItemLabelGenerator(EffectKind::label);
            kind.setValue(EffectKind.of(state.effect()));
            kind.setAriaLabel("Effect");
            Span suffix = new Span(kind.getValue().unit(unit));
            kind.addValueChangeListener(change -> {
                suffix.setText(change.getValue().unit(unit));
                amount.setVisible(needsAmount(change.getValue()));
                amount.setValue(change.getValue().firstAmount());
                onChange.run();
            });
            setUp(amount, "Amount", EffectKind.amountOf(state.effect()), suffix);
            setUp(chance, "Chance", 100 * state.chance(), new Span("%"));
            amount.setVisible(needsAmount(kind.getValue()));
            amount.setWidthFull();
            add(name, kind, new Div(amount), chance, Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Remove this state", () -> {
                rows.remove(this);
                removeFromParent();
                onChange.run();
            }));
            minutesLost.setValue(
                    state.effect() instanceof Effect.WaterDepth water ? water.minutesLost() : EffectKind.MINUTES_LOST);
            minutesLost.setAriaLabel("Minutes lost at a flooded road");
            minutesLost.setSuffixComponent(new Span(unit.suffix().strip()));
            minutesLost.addValueChangeListener(change -> onChange.run());
            flooded.setVisible(false);
            add(flooded);
        }

        private void setUp(NumberField field, String label, double value, Span suffix) {
            field.setAriaLabel(label);
            field.setValue(Double.valueOf(Figures.plain(value)));
            field.setSuffixComponent(suffix);
            field.setManualValidation(true);
            field.setValueChangeMode(ValueChangeMode.EAGER);
            field.addValueChangeListener(change -> onChange.run());
        }

        State toState() {
            flooded.setVisible(!turnsBack
                    && kind.getValue() == EffectKind.WATER
                    && amount.getOptionalValue().orElse(0.0) >= Effect.WaterDepth.IMPASSABLE_MILLIMETERS);
            String label = name.getValue().strip();
            if (label.isEmpty()) {
                throw new InputException("Every state needs a name, such as open or closed.");
            }
            if (amount.isEmpty() || chance.isEmpty() || (flooded.isVisible() && minutesLost.isEmpty())) {
                throw new InputException("“" + label + "” needs a number for its amount and for its chance.");
            }
            try {
                return new State(
                        label,
                        chance.getValue() / 100,
                        kind.getValue()
                                .effect(
                                        amount.getValue(),
                                        minutesLost.getOptionalValue().orElse(EffectKind.MINUTES_LOST)));
            } catch (InputException e) {
                throw new InputException("“" + label + "”: " + e.getMessage(), e);
            }
        }
    }
}
