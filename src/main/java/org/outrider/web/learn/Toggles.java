package org.outrider.web.learn;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import org.outrider.web.ui.Ui;

/** Large buttons that are on or off, and say so to screen readers. */
final class Toggles {
    private Toggles() {}

    static NativeButton create(String className, Runnable action, Component... content) {
        NativeButton button = new NativeButton();
        button.add(content);
        button.addClassName(className);
        button.addClickListener(click -> Ui.attempt(action));
        set(button, false);
        return button;
    }

    static void set(NativeButton button, boolean on) {
        button.getElement().setAttribute("aria-pressed", String.valueOf(on));
    }

    /** Turns one of them on, and the others off. */
    static void choose(List<NativeButton> buttons, int chosen) {
        buttons.forEach(button -> set(button, button == buttons.get(chosen)));
    }
}
