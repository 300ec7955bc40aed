package org.outrider.web.security;

import com.vaadin.flow.component.html.Div;
import org.outrider.web.ui.Ui;

/** Shows a token or an invitation, the one time that it can be seen. A click selects all of it. */
final class SecretField extends Div {
    void show(String explanation, String secret) {
        removeAll();
        add(Ui.div("note good", Ui.text("", explanation), Ui.span("secret", secret)));
    }
}
