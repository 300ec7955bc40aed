package org.outrider.web.steps;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.accordion.AccordionPanel;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.web.ui.Ui;

/** One fold of the side panel. Closed, it still says what it holds. */
abstract class Step extends AccordionPanel {
    private final Span summary = Ui.span("step-summary", "");
    private final List<HasValidation> fields = new ArrayList<>();

    Step(int number, String title) {
        addClassName("step");
        setSummary(Ui.div(
                "step-head", Ui.span("step-number", String.valueOf(number)), Ui.span("step-title", title), summary));
    }

    final void summarize(String text) {
        summary.setText(text);
        summary.setTitle(text);
    }

    /** Sends what the user types to {@code save}, and shows any refusal under the field. */
    final <V, F extends AbstractField<F, V> & HasValidation> void bind(F field, Consumer<V> save) {
        fields.add(field);
        field.setManualValidation(true);
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                Ui.attempt(field, () -> save.accept(change.getValue()));
            }
        });
        // Text that is not a number changes no value if the field was empty.
        field.getElement()
                .addEventListener("unparsable-change", event -> Ui.attempt(field, () -> save.accept(field.getValue())));
    }

    /** Shows a saved value, unless the field holds something that the user has yet to correct. */
    static <V, F extends AbstractField<F, V> & HasValidation> void fill(F field, V value) {
        if (!field.isInvalid()) {
            field.setValue(value);
        }
    }

    static <V> V required(@Nullable V value, String message) {
        if (value == null) {
            throw new InputException(message);
        }
        return value;
    }

    /** The message of a field whose value was refused, and so is not what a run would use. */
    Optional<String> findProblem() {
        return fields.stream()
                .filter(HasValidation::isInvalid)
                .map(HasValidation::getErrorMessage)
                .findFirst();
    }

    /** Moves the keyboard to the step's heading. */
    final void focus() {
        getElement().executeJs("setTimeout(() => this.focus())");
    }
}
