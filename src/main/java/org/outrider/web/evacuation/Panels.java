package org.outrider.web.evacuation;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import org.outrider.web.ui.Ui;

/** The frame that the Operate and Rehearse screens share with the plan's. */
final class Panels {
    static final String NO_QUEUES =
            "Travel times do not depend on traffic volume, so the queues of a mass evacuation are not modelled.";

    private Panels() {}

    static Aside side(String label, Component... content) {
        return panel("side-panel", label, content);
    }

    static Aside answer(String label, Component... content) {
        return panel("run-panel", label, content);
    }

    private static Aside panel(String className, String label, Component... content) {
        Aside panel = new Aside(Ui.div("scroll", content));
        panel.addClassNames(className, "mode-panel");
        panel.getElement().setAttribute("aria-label", label);
        return panel;
    }
}
