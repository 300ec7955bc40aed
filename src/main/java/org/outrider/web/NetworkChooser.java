package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import org.outrider.formats.examples.Examples;
import org.outrider.report.Words;
import org.outrider.study.networks.NetworkEntry;
import org.outrider.study.studies.EvacuationExample;
import org.outrider.study.studies.Study;
import org.outrider.web.files.NetworkUpload;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.Ui;

/** Starts a study on an uploaded file, an example, a file in the folder of maps, or a network imported before. */
final class NetworkChooser extends Dialog {
    private final Services services;
    private final Div choices = new Div();

    NetworkChooser(Services services) {
        super("Start a new study");
        this.services = services;
        setWidth("36rem");
        add(Ui.div("chooser", new NetworkUpload(services.imports(), this::watchImport), choices));
        getFooter().add(Ui.button("Cancel", this::close, ButtonVariant.LUMO_TERTIARY));
        refresh();
    }

    private void refresh() {
        choices.removeAll();
        if (services.imports().canDownload()) {
            choices.add(choice("Download an area…", "Its roads come from OpenStreetMap", () -> {
                close();
                UI.getCurrent().navigate(AreaView.class);
            }));
        }
        choices.add(new H4("Examples"));
        for (Examples example : Examples.values()) {
            String detail = example == Examples.GOTHENBURG
                    ? "A real city, split by a river with few crossings"
                    : "A small diagram from Ruiz Juri’s dissertation";
            choices.add(choice(
                    example.title(), detail, () -> openStudy(services.starters().create(example))));
        }
        choices.add(choice(
                EvacuationExample.TITLE,
                "Five neighbourhoods, three shelters and four sensors",
                () -> openStudy(services.starters().createEvacuation())));
        List<NetworkEntry> imported = services.networks().list().stream()
                .filter(entry -> !entry.summary().example())
                .toList();
        if (!imported.isEmpty()) {
            choices.add(new H4("Imported before"));
        }
        for (NetworkEntry entry : imported) {
            choices.add(choice(
                    entry.name(),
                    Words.count(entry.summary().links(), "link"),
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
        return Ui.row(Ui.link(name, choose), detail, actions);
    }

    private void openStudy(Study study) {
        close();
        StudyView.open(study);
    }

    private void watchImport(String id) {
        close();
        ImportView.open(id);
    }
}
