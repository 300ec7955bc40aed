package org.outrider.web.security;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.stream.Stream;
import org.outrider.web.ui.Ui;

/** A list under a line of fields that adds to it. */
abstract class ListDialog extends Dialog {
    private final Div list = Ui.div("chooser");
    private final Div refusal = new Div();
    private final Div secret = new Div();

    ListDialog(String title) {
        super(title);
        setWidth("38rem");
        getFooter().add(Ui.button("Close", this::close, ButtonVariant.LUMO_TERTIARY));
    }

    abstract Stream<Component> rows();

    final void build(String hint, String action, Runnable add, Component... fields) {
        Div line = Ui.div("field-row", fields);
        line.add(Ui.button(action, change(add), ButtonVariant.LUMO_PRIMARY));
        add(Ui.div("form", Ui.hint(hint), line, refusal, secret, list));
        list.add(rows().toList());
    }

    /** Makes an action show its refusal, or else the list as it then stands. */
    final Runnable change(Runnable action) {
        return () -> Ui.attempt(refusal, () -> {
            secret.removeAll();
            action.run();
            list.removeAll();
            list.add(rows().toList());
        });
    }

    /** Shows a token or an invitation, the one time that it can be seen. A click selects all of it. */
    final void showSecret(String explanation, String text) {
        secret.removeAll();
        secret.add(Ui.div("note good", Ui.text("", explanation), Ui.span("secret", text)));
    }
}
