package org.outrider.web.security;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import org.outrider.network.InputException;
import org.outrider.study.accounts.Passwords;
import org.outrider.web.ui.Ui;

/** Asks for a new password twice, saves it, and leads to signing in with it. */
final class PasswordForm extends Div {
    PasswordForm(Consumer<String> save) {
        addClassName("form");
        PasswordField first = field("New password", Autocomplete.NEW_PASSWORD);
        first.setHelperText("At least " + Passwords.MIN_LENGTH + " characters. A few words make a good one.");
        PasswordField second = field("New password again", Autocomplete.NEW_PASSWORD);
        Div refusal = new Div();
        Button confirm = Ui.button(
                "Set password",
                () -> Ui.attempt(refusal, () -> {
                    if (!first.getValue().equals(second.getValue())) {
                        throw new InputException("The two passwords differ.");
                    }
                    save.accept(first.getValue());
                    UI.getCurrent().getPage().setLocation(SignInView.ROUTE + "?" + SignInView.PASSWORD_SET);
                }),
                ButtonVariant.LUMO_PRIMARY);
        confirm.addClickShortcut(Key.ENTER).listenOn(second);
        add(first, second, refusal, confirm);
    }

    static PasswordField field(String label, Autocomplete kind) {
        PasswordField field = new PasswordField(label);
        field.setAutocomplete(kind);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return field;
    }
}
