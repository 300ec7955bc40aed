package org.outrider.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.Optional;
import org.outrider.web.files.SpreadsheetDialog;
import org.outrider.web.leaflet.LeafletMap;
import org.outrider.web.map.StudyMap;
import org.outrider.web.steps.StudyEditor;
import org.outrider.web.ui.Ui;

/** The ways from a study to another network. Each starts a new study. */
final class NetworkActions extends Div {
    private Optional<LeafletMap.View> view = Optional.empty();

    NetworkActions(StudyEditor editor, StudyMap map, Services services) {
        addClassName("form");
        add(
                Ui.toolButton(VaadinIcon.UPLOAD, "Use another network…", () -> new NetworkChooser(services).open()),
                Ui.toolButton(
                        VaadinIcon.TABLE,
                        "Edit the links in a spreadsheet…",
                        () -> new SpreadsheetDialog(
                                        editor.study(), editor::network, services.imports(), ImportView::open)
                                .open()));
        if (services.imports().canDownload() && !map.drawing().diagram()) {
            map.leaflet().addViewListener(latest -> view = Optional.of(latest));
            add(Ui.toolButton(
                    VaadinIcon.CLOUD_DOWNLOAD_O,
                    "Download this area afresh",
                    () -> view.map(AreaView::areaOf)
                            .map(services.imports()::startDownload)
                            .ifPresent(ImportView::open)));
        }
        add(Ui.hint("Each of these starts a new study, and keeps this one."));
    }
}
