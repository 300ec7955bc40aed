package org.outrider.web.learn;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.IntConsumer;
import org.outrider.classroom.lesson.Slider;
import org.outrider.web.ui.Ui;

/** A slider under its label and its value. */
final class SliderField extends Div {
    /** While it is dragged, it reports no more often than this. */
    private static final int REPORT_MILLIS = 150;

    SliderField(Slider slider, int start, IntConsumer onMove) {
        addClassName("slider");
        Span value = Ui.span("slider-value", start + slider.unit());
        RangeInput input = new RangeInput();
        input.setAriaLabel(slider.label());
        input.setMin(slider.min());
        input.setMax(slider.max());
        input.setStep((double) slider.step());
        input.setValue((double) start);
        input.setValueChangeTimeout(REPORT_MILLIS);
        input.setValueChangeMode(ValueChangeMode.TIMEOUT);
        input.addValueChangeListener(change -> {
            int moved = slider.nearest(change.getValue());
            value.setText(moved + slider.unit());
            onMove.accept(moved);
        });
        add(new Span(slider.label()), value, input);
    }
}
