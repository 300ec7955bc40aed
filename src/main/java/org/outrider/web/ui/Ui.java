package org.outrider.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import org.outrider.network.InputException;

/** Builds the plain elements that screens are made of. All text is set as text, never as HTML. */
public final class Ui {
    private static final int NOTICE_MILLIS = 8000;

    private Ui() {}

    public static Div div(String classNames, Component... children) {
        Div div = new Div(children);
        div.setClassName(classNames);
        return div;
    }

    public static Span span(String classNames, String text) {
        Span span = new Span(text);
        span.setClassName(classNames);
        return span;
    }

    public static Paragraph text(String classNames, String text) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.setClassName(classNames);
        return paragraph;
    }

    public static Paragraph hint(String text) {
        return text("hint", text);
    }

    /** A problem that stays on the screen, and that screen readers announce. */
    public static Paragraph problem(String text) {
        Paragraph paragraph = text("note error", text);
        paragraph.getElement().setAttribute("role", "alert");
        return paragraph;
    }

    /** A button whose action may refuse its input. */
    public static Button button(String label, Runnable action, ButtonVariant... variants) {
        Button button = new Button(label, click -> attempt(action));
        button.addThemeVariants(variants);
        return button;
    }

    /** A button that reads as a link, and whose label may wrap. */
    public static NativeButton link(String label, Runnable action) {
        NativeButton link = new NativeButton(label, click -> attempt(action));
        link.addClassName("link");
        return link;
    }

    public static Button quietButton(String label, Runnable action) {
        return button(label, action, ButtonVariant.LUMO_TERTIARY, ButtonVariant.LUMO_SMALL);
    }

    /** A small button with an icon before its label. */
    public static Button toolButton(VaadinIcon icon, String label, Runnable action) {
        Button button = button(label, action, ButtonVariant.LUMO_SMALL);
        button.setIcon(icon.create());
        return button;
    }

    public static Button iconButton(VaadinIcon icon, String label, Runnable action) {
        Button button = quietButton("", action);
        button.setIcon(icon.create());
        button.addThemeVariants(ButtonVariant.LUMO_ICON, ButtonVariant.LUMO_CONTRAST);
        button.setAriaLabel(label);
        button.getElement().setAttribute("title", label);
        return button;
    }

    /** A row of a list: a title over a line of detail, and then any buttons. */
    public static Div row(Component title, String detail, Component... actions) {
        return div("row", div("row-text", title, span("hint", detail)), div("row-actions", actions));
    }

    /** Runs an action, and shows the message if it refuses its input. Returns whether it went through. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (InputException e) {
            showError(String.valueOf(e.getMessage()));
            return false;
        }
    }

    /** Runs the action that a field's value feeds, and shows any refusal under that field. */
    public static void attempt(HasValidation field, Runnable action) {
        try {
            action.run();
            field.setInvalid(false);
        } catch (InputException e) {
            field.setErrorMessage(e.getMessage());
            field.setInvalid(true);
        }
    }

    /** Runs an action, and shows any refusal in a place that is kept for it. */
    public static void attempt(Div place, Runnable action) {
        place.removeAll();
        try {
            action.run();
        } catch (InputException e) {
            place.add(problem(String.valueOf(e.getMessage())));
        }
    }

    public static void showError(String message) {
        Notification.show(message, NOTICE_MILLIS, Notification.Position.BOTTOM_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
}
