package org.outrider.web;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import com.vaadin.flow.router.RouteParameters;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.studies.Study;

/** The addresses of a study and of its runs. Moving between runs keeps the same {@link Workbench}. */
@Route("studies/:study")
@RouteAlias("studies/:study/runs/:run")
public final class StudyView extends Div implements BeforeEnterObserver, HasDynamicTitle {
    /** A query parameter that opens the study on its import's report. */
    static final String IMPORTED = "imported";

    private final Services services;
    private @Nullable Workbench workbench;

    public StudyView(Services services) {
        this.services = services;
        setSizeFull();
    }

    static RouteParameters at(String studyId) {
        return new RouteParameters("study", studyId);
    }

    static RouteParameters at(Run run) {
        return new RouteParameters(Map.of("study", run.studyId(), "run", run.id()));
    }

    static RouteParameters atLatestRun(Study study, Runs runs) {
        return runs.list(study.id()).stream().findFirst().map(StudyView::at).orElseGet(() -> at(study.id()));
    }

    static void open(Study study) {
        UI.getCurrent().navigate(StudyView.class, at(study.id()));
    }

    static void open(Run run) {
        UI.getCurrent().navigate(StudyView.class, at(run));
    }

    /** The run that a parameter of the address names, if it belongs to the study. */
    static Optional<Run> findRun(BeforeEnterEvent event, String parameter, Study study, Services services) {
        return event.getRouteParameters()
                .get(parameter)
                .flatMap(services.runs()::find)
                .filter(run -> run.studyId().equals(study.id()));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Study> study = event.getRouteParameters().get("study").flatMap(services.studies()::find);
        Optional<Run> run = study.flatMap(found -> findRun(event, "run", found, services));
        if (study.isEmpty() || (event.getRouteParameters().get("run").isPresent() && run.isEmpty())) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        if (workbench == null || !workbench.study().id().equals(study.get().id())) {
            workbench = new Workbench(study.get(), services);
            removeAll();
            add(workbench);
        }
        workbench.open(run);
        if (event.getLocation().getQueryParameters().getParameters().containsKey(IMPORTED)) {
            workbench.showNetwork();
        }
    }

    @Override
    public String getPageTitle() {
        return workbench == null ? "Outrider" : workbench.pageTitle();
    }
}
