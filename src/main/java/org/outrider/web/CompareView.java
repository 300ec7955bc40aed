package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLink;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.outrider.report.Words;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.result.Comparison;
import org.outrider.web.ui.Ui;

/** Two finished runs of a study, side by side. */
@Route("studies/:study/compare/:left/:right")
@PageTitle("Compare runs · Outrider")
public final class CompareView extends Div implements BeforeEnterObserver {
    private final Services services;

    public CompareView(Services services) {
        this.services = services;
        addClassName("page");
    }

    static void open(Run left, Run right) {
        UI.getCurrent()
                .navigate(
                        CompareView.class,
                        new RouteParameters(Map.of("study", left.studyId(), "left", left.id(), "right", right.id())));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Study> study = event.getRouteParameters().get("study").flatMap(services.studies()::find);
        List<Comparison.Side> sides = Stream.of("left", "right")
                .flatMap(name -> study.flatMap(found -> StudyView.findRun(event, name, found, services)).stream())
                .flatMap(run ->
                        services.runs().findResult(run.id()).map(result -> new Comparison.Side(run, result)).stream())
                .toList();
        if (sides.size() < 2) {
            event.rerouteToError(NotFoundException.class);
            return;
        }
        show(study.orElseThrow(), sides);
    }

    private void show(Study study, List<Comparison.Side> sides) {
        Run left = sides.get(0).run();
        Run right = sides.get(1).run();
        List<Run> finished = services.runs().list(study.id()).stream()
                .filter(run -> run.status() == JobStatus.DONE)
                .toList();
        removeAll();
        add(
                new TopBar(
                        services,
                        new H1(study.name()),
                        new RouterLink("Back to the study", StudyView.class, StudyView.at(left))),
                new Comparison(
                        sides,
                        List.of(
                                choice("Left", finished, left, run -> open(run, right)),
                                choice("Right", finished, right, run -> open(left, run))),
                        () -> services.networks().get(study.networkId()),
                        services.tiles()));
    }

    private static Component choice(String side, List<Run> runs, Run shown, Consumer<Run> choose) {
        Select<Run> choice = new Select<>();
        choice.setAriaLabel(side + " run");
        choice.setItems(runs);
        choice.setItemLabelGenerator(run -> run.name() + " · " + Words.ago(run.createdAt()));
        runs.stream().filter(run -> run.id().equals(shown.id())).forEach(choice::setValue);
        choice.addValueChangeListener(change -> choose.accept(change.getValue()));
        return Ui.div("field-row", Ui.span("row-title", side), choice);
    }
}
