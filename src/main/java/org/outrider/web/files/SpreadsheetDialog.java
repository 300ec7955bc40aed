package org.outrider.web.files;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.H4;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.outrider.network.InputException;
import org.outrider.study.imports.Imports;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** Sends a study's links out to a spreadsheet, and takes the edited table back as a new study. */
public final class SpreadsheetDialog extends Dialog {
    /** The listener is given the id of the import. */
    public SpreadsheetDialog(Study study, Supplier<LoadedNetwork> network, Imports imports, Consumer<String> onStart) {
        super("Edit the links in a spreadsheet");
        setWidth("32rem");
        FileDrop drop = new FileDrop("Upload the edited table…", false, files -> {
            try (InputStream content = files.get(0).open()) {
                onStart.accept(imports.startEdited(files.get(0).name(), content, study.inputs()));
            } catch (IOException e) {
                throw new InputException("The upload could not be stored. Please try again.", e);
            }
            close();
        });
        add(Ui.div(
                "form",
                new H4("1. Download"),
                ExportDialog.linkTableRow(new Downloads(study.name()), network, study.inputs()),
                new H4("2. Bring it back"),
                drop,
                Ui.hint("As CSV or xlsx. It becomes a new study with the same trips and plan, and this one is kept.")));
        getFooter().add(Ui.button("Close", this::close, ButtonVariant.LUMO_TERTIARY));
    }
}
