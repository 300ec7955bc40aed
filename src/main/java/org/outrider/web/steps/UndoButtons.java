package org.outrider.web.steps;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.shared.Registration;
import org.outrider.web.ui.Ui;

/** Undo and redo, by button or by the usual keys. */
public final class UndoButtons extends Div {
    /** In a text field the same keys undo typing, and in the rule editor there is nothing saved to undo. */
    private static final String SHORTCUT = "(event.ctrlKey || event.metaKey) && !event.target.closest('input')"
            + " && !document.querySelector('.rule-editor') && ";

    public UndoButtons(StudyEditor editor) {
        addClassName("row-actions");
        Button undo = Ui.iconButton(VaadinIcon.ARROW_BACKWARD, "Undo", editor::undo);
        Button redo = Ui.iconButton(VaadinIcon.ARROW_FORWARD, "Redo", editor::redo);
        add(undo, redo);
        editor.watch(() -> {
            undo.setEnabled(editor.canUndo());
            redo.setEnabled(editor.canRedo());
        });
        addAttachListener(attach -> {
            onKeys(attach.getUI(), "event.key.toLowerCase() === 'z' && !event.shiftKey", editor::undo);
            onKeys(attach.getUI(), "event.key.toLowerCase() === (event.shiftKey ? 'z' : 'y')", editor::redo);
        });
    }

    private void onKeys(UI ui, String keys, Runnable action) {
        Registration listener = ui.getElement()
                .addEventListener("keydown", event -> Ui.attempt(action))
                .setFilter(SHORTCUT + keys);
        addDetachListener(detach -> {
            listener.remove();
            detach.unregisterListener();
        });
    }
}
