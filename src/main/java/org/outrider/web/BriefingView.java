package org.outrider.web;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import java.util.Optional;
import org.outrider.engine.Result;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.result.Briefing;
import org.outrider.web.ui.Ui;

/** A finished run as a page to print. */
@Route("studies/:study/runs/:run/briefing")
public final class BriefingView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    private final Services services;
    private String title = "Outrider";

    public BriefingView(Services services) {
        this.services = services;
        addClassNames("page", "paper");
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Study> study = event.getRouteParameters().get("study").flatMap(services.studies()::find);
        Optional<Run> run = study.flatMap(found -> StudyView.findRun(event, "run", found, services));
        Optional<Result> result = run.flatMap(found -> services.runs().findResult(found.id()));
        if (result.isEmpty()) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        show(study.orElseThrow(), run.orElseThrow(), result.get());
    }

    private void show(Study study, Run run, Result result) {
        title = study.name() + " · Briefing";
        Button print = Ui.button(
                "Print or save as PDF",
                () -> getElement().executeJs("window.print()"),
                ButtonVariant.LUMO_PRIMARY,
                ButtonVariant.LUMO_SMALL);
        removeAll();
        add(
                new TopBar(services, new RouterLink("Back to the study", StudyView.class, StudyView.at(run)), print),
                Ui.div(
                        "desk",
                        new Briefing(
                                study,
                                run,
                                result,
                                () -> services.networks().get(study.networkId()),
                                services.tiles())));
    }

    @Override
    public String getPageTitle() {
        return title;
    }
}
