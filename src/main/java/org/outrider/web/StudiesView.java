package org.outrider.web;

import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.outrider.report.InputText;
import org.outrider.report.Words;
import org.outrider.study.imports.Import;
import org.outrider.study.networks.NetworkEntry;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** Lists the studies, and any imports that have not yet become one. */
@Route("studies")
@PageTitle("Studies · Outrider")
public final class StudiesView extends Div implements BeforeEnterObserver {
    private final Services services;
    private final Div list = Ui.div("list");

    public StudiesView(Services services) {
        this.services = services;
        addClassName("page");
        add(new TopBar(services), Ui.div("sheet", new H1("Studies"), list));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        refresh();
    }

    private void refresh() {
        list.removeAll();
        for (Import open : services.imports().listOpen()) {
            list.add(Ui.row(
                    new RouterLink(open.fileName(), ImportView.class, ImportView.at(open.id())),
                    open.status().active() ? "Being imported" : "Could not be imported. " + open.error(),
                    Ui.quietButton(open.status().active() ? "Cancel" : "Dismiss", () -> {
                        services.imports().discard(open.id());
                        refresh();
                    })));
        }
        Map<String, String> networkNames =
                services.networks().list().stream().collect(Collectors.toMap(NetworkEntry::id, NetworkEntry::name));
        Studies studies = services.studies();
        for (Study study : studies.list()) {
            Consumer<String> rename = name -> {
                studies.rename(study, name);
                refresh();
            };
            list.add(Ui.row(
                    new RouterLink(study.name(), StudyView.class, StudyView.atLatestRun(study, services.runs())),
                    networkNames.get(study.networkId()) + " · "
                            + InputText.question(study.inputs().question()) + " · changed "
                            + Words.ago(study.updatedAt()),
                    new StudyActions(services, () -> study, rename, this::refresh)));
        }
        if (list.getComponentCount() == 0) {
            list.add(
                    Ui.text("", "There are no studies yet."),
                    Ui.button("Start one", () -> new NetworkChooser(services).open(), ButtonVariant.LUMO_PRIMARY));
        }
    }
}
