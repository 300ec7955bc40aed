package org.outrider.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import java.util.Objects;
import java.util.Optional;
import org.outrider.study.imports.Import;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** Follows an import, and opens its study when it is done. */
@Route("imports/:import")
@PageTitle("Importing · Outrider")
public final class ImportView extends Div implements BeforeEnterObserver {
    private final Services services;
    private final Polling polling = new Polling(this, this::poll);
    private final Div sheet = Ui.div("sheet");
    private final Paragraph step = Ui.text("", "");
    private final ProgressBar bar = new ProgressBar();
    private String id = "";

    public ImportView(Services services) {
        this.services = services;
        addClassName("page");
        step.getElement().setAttribute("role", "status");
        add(new TopBar(services), sheet);
    }

    static void open(String id) {
        UI.getCurrent().navigate(ImportView.class, at(id));
    }

    static RouteParameters at(String id) {
        return new RouteParameters("import", id);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        id = event.getRouteParameters().get("import").orElseThrow();
        Optional<Import> found = services.imports().find(id);
        if (found.isEmpty()) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        String studyId = found.get().studyId();
        if (studyId != null) {
            event.forwardTo(StudyView.class, StudyView.at(studyId), QueryParameters.of(StudyView.IMPORTED, ""));
            return;
        }
        sheet.removeAll();
        sheet.add(
                new H1("Importing " + found.get().fileName()),
                step,
                bar,
                Ui.hint("The import goes on if you leave this page. You will find it under All studies."),
                Ui.button("Cancel", this::leave));
        show(found.get());
    }

    private void poll() {
        services.imports().find(id).ifPresentOrElse(this::show, this::leave);
    }

    private void show(Import latest) {
        polling.setActive(latest.status().active());
        Import.Step doing = latest.step();
        String studyId = latest.studyId();
        if (studyId != null) {
            UI.getCurrent()
                    .navigate(StudyView.class, StudyView.at(studyId), QueryParameters.of(StudyView.IMPORTED, ""));
        } else if (latest.status().active()) {
            step.setText(doing == null ? "Starting…" : doing.description() + "…");
            bar.setIndeterminate(doing == null);
            bar.setValue(doing == null ? 0 : Math.max(0, Math.min(1, doing.fraction())));
        } else {
            sheet.removeAll();
            sheet.add(
                    new H1(latest.fileName() + " could not be imported"),
                    Ui.problem(Objects.requireNonNullElse(latest.error(), "The import was cancelled.")),
                    Ui.hint("Nothing was added, and your studies are as they were."),
                    Ui.div(
                            "buttons",
                            Ui.button("Choose another network…", this::chooseAgain, ButtonVariant.LUMO_PRIMARY),
                            Ui.button("Back to my study", this::leave, ButtonVariant.LUMO_TERTIARY)));
        }
    }

    private void chooseAgain() {
        services.imports().discard(id);
        new NetworkChooser(services).open();
    }

    private void leave() {
        services.imports().discard(id);
        UI.getCurrent().navigate(HomeView.class);
    }
}
