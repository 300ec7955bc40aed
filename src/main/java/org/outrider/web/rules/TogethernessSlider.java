package org.outrider.web.rules;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.RangeInput;
import com.vaadin.flow.component.html.Span;
import org.outrider.report.Figures;
import org.outrider.report.RuleText;
import org.outrider.risk.Rule;
import org.outrider.web.ui.Ui;

/** Asks how much a rule's causes fail together, and says what the answer means. */
public final class TogethernessSlider extends Div {

    private static final String LABEL = "How much they fail together";

    private final RangeInput slider = new RangeInput();
    private final Span figure = Ui.span("row-title", "");
    private final Paragraph meaning = Ui.hint("");
    private double share;

    public TogethernessSlider(double start, Runnable onChange) {
        addClassName("togetherness");
        slider.setAriaLabel(LABEL);
        slider.setMin(0);
        slider.setMax(100);
        slider.setStep(5.0);
        slider.setWidthFull();
        slider.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                setShare(Math.max(0, Math.min(1, change.getValue() / 100)));
                onChange.run();
            }
        });
        setShare(start);
        add(Ui.div("field-row", new Span(LABEL), figure), slider, meaning);
    }

    /** From 0 to 1. A slider that is hidden has no say. */
    public double share() {
        return isVisible() ? share : 0;
    }

    /** Shows the slider where there can be several causes, and starts cells off tied. */
    public void follow(Rule.Grouping grouping) {
        setVisible(grouping != Rule.Grouping.TOGETHER);
        if (grouping == Rule.Grouping.BY_CELL && share == 0) {
            setShare(Rule.CELL_TOGETHERNESS);
        }
    }

    public void setShare(double value) {
        share = value;
        slider.setValue((double) Math.round(100 * value));
        figure.setText(Figures.percent(value));
        meaning.setText(RuleText.togetherness(value));
    }
}
