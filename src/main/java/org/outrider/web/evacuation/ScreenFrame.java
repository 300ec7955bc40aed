package org.outrider.web.evacuation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import org.outrider.report.InputText;
import org.outrider.web.ui.Ui;

/** The frame that the Operate and Rehearse screens share with the plan's. */
final class ScreenFrame {

    private ScreenFrame() {}

    static Aside side(String label, Component... content) {
        return panel("side-panel", label, content);
    }

    /** The model's main limit stays in view under it, however long the answer is. */
    static Aside answer(String label, Component... content) {
        Aside panel = panel("run-panel", label, content);
        panel.add(Ui.div("run-bar", Ui.hint(InputText.NO_QUEUES)));
        return panel;
    }

    private static Aside panel(String className, String label, Component... content) {
        Aside panel = new Aside(Ui.div("scroll", content));
        panel.addClassNames(className, "mode-panel");
        panel.getElement().setAttribute("aria-label", label);
        return panel;
    }
}
