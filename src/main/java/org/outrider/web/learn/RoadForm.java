package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.classroom.Sketch;
import org.outrider.network.InputException;
import org.outrider.report.Figures;
import org.outrider.web.ui.Ui;

/** Edits one road. Every change that makes sense is passed on at once; one that does not stays here with its reason. */
final class RoadForm extends Div {
    private final Sketch.Road start;
    private final Consumer<Sketch.Road> onChange;
    private final TextField name = new TextField("Road name");
    private final Select<Direction> direction = new Select<>();
    private final List<StateRow> rows = new ArrayList<>();
    private final Div body = new Div();
    private final Div problem = new Div();

    private enum Direction {
        BOTH,
        FORWARD,
        BACKWARD
    }

    RoadForm(Sketch.Road road, Consumer<Sketch.Road> onChange) {
        start = road;
        this.onChange = onChange;
        addClassName("road-form");
        name.setValue(road.name());
        name.addValueChangeListener(change -> apply());
        direction.setLabel("Direction");
        direction.setItems(Direction.values());
        direction.setItemLabelGenerator(way -> switch (way) {
            case BOTH -> "Both ways";
            case FORWARD -> road.from() + " to " + road.to();
            case BACKWARD -> road.to() + " to " + road.from();
        });
        direction.setValue(road.twoWay() ? Direction.BOTH : Direction.FORWARD);
        direction.addValueChangeListener(change -> apply());
        road.states().forEach(this::addRow);
        add(
                Ui.div("field-row even", name, direction),
                Ui.div("timing hint", new Span("State"), new Span("Minutes"), new Span("Chance (%)")),
                body,
                problem,
                Ui.quietButton("Add a state", this::addState));
    }

    /** The road as the fields stand. Refuses fields that make no sense. */
    Sketch.Road getRoad() {
        boolean reversed = direction.getValue() == Direction.BACKWARD;
        return new Sketch.Road(
                start.id(),
                name.getValue(),
                reversed ? start.to() : start.from(),
                reversed ? start.from() : start.to(),
                reversed ? -start.bend() : start.bend(),
                direction.getValue() == Direction.BOTH,
                rows.stream().map(StateRow::getState).toList());
    }

    private void apply() {
        Ui.attempt(problem, () -> onChange.accept(getRoad()));
    }

    /** The new state takes half of the first one's chance, so that the chances still add up. */
    private void addState() {
        if (rows.size() >= Sketch.MAX_STATES) {
            throw new InputException("A road has at most " + Sketch.MAX_STATES + " states.");
        }
        Sketch.Timing first = getRoad().states().get(0);
        rows.get(0).chance.setValue(percent(first.chance() / 2));
        addRow(new Sketch.Timing(
                rows.size() == 1 ? "closed" : "state " + (rows.size() + 1), first.minutes() + 20, first.chance() / 2));
        apply();
    }

    private void addRow(Sketch.Timing state) {
        StateRow row = new StateRow(state);
        rows.add(row);
        body.add(row);
    }

    /** Its chance goes to the first of the others. */
    private void removeRow(StateRow row) {
        if (rows.size() == 1) {
            throw new InputException("A road needs at least one state. Use Erase to delete the road.");
        }
        rows.remove(row);
        body.remove(row);
        NumberField heir = rows.get(0).chance;
        heir.setValue(percent((heir.getOptionalValue().orElse(0.0)
                        + row.chance.getOptionalValue().orElse(0.0))
                / 100));
        apply();
    }

    private static Double percent(double chance) {
        return Double.valueOf(Figures.plain(100 * chance));
    }

    private final class StateRow extends Div {
        private final TextField label = new TextField();
        private final NumberField minutes = new NumberField();
        private final NumberField chance = new NumberField();

        StateRow(Sketch.Timing state) {
            addClassName("timing");
            label.setAriaLabel("State");
            label.setValue(state.name());
            minutes.setAriaLabel("Minutes");
            minutes.setValue(state.minutes());
            chance.setAriaLabel("Chance");
            chance.setValue(percent(state.chance()));
            label.addValueChangeListener(change -> apply());
            minutes.addValueChangeListener(change -> apply());
            chance.addValueChangeListener(change -> {
                // Of two states, one's chance settles the other's.
                if (change.isFromClient()
                        && rows.size() == 2
                        && !chance.isEmpty()
                        && Math.abs(chance.getValue() - 50) <= 50) {
                    rows.get(1 - rows.indexOf(this)).chance.setValue(percent(1 - chance.getValue() / 100));
                }
                apply();
            });
            add(
                    label,
                    minutes,
                    chance,
                    Ui.iconButton(VaadinIcon.CLOSE_SMALL, "Remove this state", () -> removeRow(this)));
        }

        Sketch.Timing getState() {
            if (minutes.isEmpty() || chance.isEmpty()) {
                throw new InputException("Every state needs a number for its minutes and for its chance.");
            }
            return new Sketch.Timing(label.getValue(), minutes.getValue(), chance.getValue() / 100);
        }
    }
}
