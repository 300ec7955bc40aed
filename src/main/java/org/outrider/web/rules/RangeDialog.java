package org.outrider.web.rules;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.risk.Range;
import org.outrider.risk.State;
import org.outrider.web.ui.Ui;

/** Turns a low, a likely and a high value into states. */
final class RangeDialog extends Dialog {
    private final Select<EffectKind> kind = new Select<>();
    private final List<NumberField> values =
            Stream.of("Low", "Likely", "High").map(NumberField::new).toList();
    private final Div problem = new Div();

    RangeDialog(CostUnit unit, Consumer<List<State>> use) {
        super("States from a range");
        setWidth("27rem");
        kind.setLabel("What you can estimate");
        kind.setItems(EffectKind.DELAY, EffectKind.FIXED, EffectKind.SPEED, EffectKind.WATER);
        kind.setItemLabelGenerator(EffectKind::label);
        kind.addValueChangeListener(change -> {
            kind.setHelperText(change.getValue().explanation(unit));
            values.forEach(
                    field -> field.setSuffixComponent(new Span(change.getValue().unit(unit))));
        });
        kind.setValue(EffectKind.DELAY);
        add(Ui.div(
                "form",
                kind,
                Ui.div("field-row even", values.toArray(Component[]::new)),
                Ui.hint(
                        "The likely value gets four chances in six, and each end one. These replace the rule’s states."),
                problem));
        getFooter()
                .add(
                        Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY),
                        Ui.button(
                                "Make states",
                                () -> Ui.attempt(problem, () -> {
                                    use.accept(states());
                                    close();
                                }),
                                ButtonVariant.LUMO_PRIMARY));
    }

    private List<State> states() {
        if (values.stream().anyMatch(NumberField::isEmpty)) {
            throw new InputException("Give all three values.");
        }
        return new Range(
                        values.get(0).getValue(),
                        values.get(1).getValue(),
                        values.get(2).getValue())
                .toStates(amount -> kind.getValue().effect(amount, EffectKind.MINUTES_LOST));
    }
}
