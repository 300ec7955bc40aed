package org.outrider.web.files;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.formats.io.ImportedRules;
import org.outrider.report.Words;
import org.outrider.risk.Rule;
import org.outrider.web.ui.Ui;

/** Reads a file into rules, and shows what it made of the file before anything is added to the study. */
abstract class RulesDialog extends Dialog {
    private final Div form = Ui.div("form");
    private final Div outcome = new Div();
    private final Button confirm;
    private List<FileDrop.File> files = List.of();
    private List<Rule> rules = List.of();

    RulesDialog(String title, String explanation, Consumer<List<Rule>> add) {
        this(title, explanation, false, add);
    }

    RulesDialog(String title, String explanation, boolean several, Consumer<List<Rule>> add) {
        super(title);
        setWidth("34rem");
        setCloseOnOutsideClick(false);
        confirm = Ui.button(
                "Add to the study",
                () -> {
                    add.accept(rules);
                    close();
                },
                ButtonVariant.LUMO_PRIMARY);
        confirm.setEnabled(false);
        FileDrop drop = new FileDrop(several ? "Choose files…" : "Choose a file…", several, dropped -> {
            files = dropped;
            setHeaderTitle(
                    title + ": " + (files.size() == 1 ? files.get(0).name() : Words.count(files.size(), "file")));
            readAgain();
        });
        add(Ui.div("form", Ui.hint(explanation), drop, form, outcome));
        getFooter().add(Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY), confirm);
    }

    /** Throws an {@link InputException} that says what is wrong with the file. */
    abstract ImportedRules read(FileDrop.File file);

    /** All that were chosen at once. */
    final List<FileDrop.File> files() {
        return files;
    }

    final void addFields(Component... fields) {
        form.add(fields);
    }

    final void readAgain() {
        confirm.setEnabled(false);
        files.stream()
                .findFirst()
                .ifPresent(chosen -> Ui.attempt(outcome, () -> {
                    ImportedRules imported = read(chosen);
                    rules = imported.rules();
                    outcome.add(new ReportView(imported.report()));
                    confirm.setEnabled(true);
                }));
    }
}
