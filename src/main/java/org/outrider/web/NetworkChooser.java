package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.upload.Upload;
import com.vaadin.flow.server.streams.UploadHandler;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.outrider.formats.Examples;
import org.outrider.network.InputException;
import org.outrider.study.Imports;
import org.outrider.study.NetworkEntry;
import org.outrider.study.Study;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Ui;

/** Starts a study on an uploaded file, an example, a file in the folder of maps, or a network imported before. */
final class NetworkChooser extends Dialog {
    private final Services services;
    private final Div choices = new Div();

    NetworkChooser(Services services) {
        super("Start a new study");
        this.services = services;
        setWidth("36rem");
        add(Ui.div(
                "chooser",
                upload(),
                Ui.hint("An OpenStreetMap file (.pbf, .osm, .gz or .bz2), or a link table (.csv), of up to "
                        + Imports.MAX_UPLOAD_MEGABYTES + " MB."),
                choices));
        getFooter().add(Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY));
        refresh();
    }

    private Upload upload() {
        // The file arrives on another thread, and the browser then reports that it has finished.
        AtomicReference<Runnable> next = new AtomicReference<>(() -> {});
        UploadHandler handler = event -> {
            try {
                String id = services.imports().start(event.getFileName(), event.getInputStream());
                next.set(() -> watchImport(id));
            } catch (InputException e) {
                next.set(() -> Ui.showError(String.valueOf(e.getMessage())));
            }
        };
        Upload upload = new Upload(handler);
        upload.setMaxFiles(1);
        upload.setMaxFileSize(Imports.MAX_UPLOAD_MEGABYTES << 20);
        upload.setUploadButton(Ui.button("Upload a network…", () -> {}, ButtonVariant.LUMO_PRIMARY));
        upload.addFileRejectedListener(
                rejected -> Ui.showError("Upload one file, of up to " + Imports.MAX_UPLOAD_MEGABYTES + " MB."));
        upload.addAllFinishedListener(finished -> {
            upload.clearFileList();
            next.getAndSet(() -> {}).run();
        });
        return upload;
    }

    private void refresh() {
        choices.removeAll();
        choices.add(new H4("Examples"));
        for (Examples example : Examples.values()) {
            String detail = example == Examples.GOTHENBURG
                    ? "A real city, split by a river with few crossings"
                    : "A small diagram from Ruiz Juri’s dissertation";
            choices.add(choice(
                    example.title(), detail, () -> openStudy(services.starters().create(example))));
        }
        List<NetworkEntry> imported = services.networks().list().stream()
                .filter(entry -> !entry.summary().example())
                .toList();
        if (!imported.isEmpty()) {
            choices.add(new H4("Imported before"));
        }
        for (NetworkEntry entry : imported) {
            choices.add(choice(
                    entry.name(),
                    Figures.count(entry.summary().links(), "link"),
                    () -> openStudy(
                            services.starters().create(services.networks().get(entry.id()))),
                    Ui.iconButton(
                            VaadinIcon.TRASH,
                            "Delete " + entry.name(),
                            () -> Dialogs.confirmDelete(
                                    entry.name(), "You would have to import its file again.", () -> {
                                        services.networks().delete(entry.id());
                                        refresh();
                                    }))));
        }
        List<String> files = services.imports().listMaps();
        if (!files.isEmpty()) {
            choices.add(new H4("In the server’s maps folder"));
        }
        files.forEach(file -> choices.add(
                choice(file, "", () -> watchImport(services.imports().startMap(file)))));
    }

    private static Div choice(String name, String detail, Runnable choose, Component... actions) {
        return Ui.row(Ui.button(name, choose, ButtonVariant.LUMO_TERTIARY_INLINE), detail, actions);
    }

    private void openStudy(Study study) {
        close();
        StudyView.open(study);
    }

    private void watchImport(String id) {
        close();
        UI.getCurrent().navigate(ImportView.class, ImportView.at(id));
    }
}
