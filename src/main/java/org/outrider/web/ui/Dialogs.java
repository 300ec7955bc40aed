package org.outrider.web.ui;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.confirmdialog.ConfirmDialog;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;

/** The questions that several screens ask. */
public final class Dialogs {
    private Dialogs() {}

    public static void rename(String what, String name, Consumer<String> save) {
        Dialog dialog = new Dialog("Rename " + what);
        TextField field = new TextField("Name", name, "");
        field.setManualValidation(true);
        field.setWidth("24rem");
        field.setAutoselect(true);
        field.setAutofocus(true);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        Button confirm = Ui.button(
                "Rename",
                () -> Ui.attempt(field, () -> {
                    save.accept(field.getValue());
                    dialog.close();
                }),
                ButtonVariant.LUMO_PRIMARY);
        confirm.addClickShortcut(Key.ENTER).listenOn(field);
        dialog.add(field);
        dialog.getFooter().add(Ui.button("Cancel", dialog::close, ButtonVariant.LUMO_TERTIARY), confirm);
        dialog.open();
    }

    public static void confirmDelete(String name, String consequence, Runnable delete) {
        ConfirmDialog dialog = new ConfirmDialog(
                "Delete “" + name + "”?",
                consequence + " This cannot be undone.",
                "Delete",
                confirm -> Ui.attempt(delete));
        dialog.setCancelable(true);
        dialog.setConfirmButtonTheme("error primary");
        dialog.open();
    }
}
