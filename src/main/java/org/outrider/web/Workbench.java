package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.Plan;
import org.outrider.study.Run;
import org.outrider.study.Runs;
import org.outrider.study.Study;
import org.outrider.web.map.StudyMap;
import org.outrider.web.result.RunPanel;
import org.outrider.web.steps.SidePanel;
import org.outrider.web.steps.StudyEditor;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** One study's screen: the side panel, the map, and beside the map the run that is open. */
final class Workbench extends Div {
    private final Services services;
    private final StudyEditor editor;
    private final StudyMap map;
    private final H1 name = new H1();
    private final RunList runList = new RunList();
    private final Main columns = new Main();
    private final Polling polling = new Polling(this, this::poll);
    private List<Run> runs = List.of();
    private Optional<RunPanel> panel = Optional.empty();

    Workbench(Study study, Services services) {
        this.services = services;
        addClassName("page");
        editor = new StudyEditor(study, services.studies(), services.networks());
        map = new StudyMap(editor::network, services.tiles());
        columns.addClassName("workbench");
        columns.add(
                new SidePanel(editor, map, runList, () -> new NetworkChooser(services).open(), this::startRun), map);
        StudyActions actions = new StudyActions(
                services.studies(),
                editor::study,
                editor::rename,
                () -> UI.getCurrent().navigate(StudiesView.class));
        add(new TopBar(services, name, actions, Ui.span("hint", "Changes are saved as you make them")), columns);
        editor.watch(this::showStudy);
        map.fit(editor.tripCheck().routes().stream().flatMap(List::stream));
    }

    Study study() {
        return editor.study();
    }

    String pageTitle() {
        return study().name() + " · Outrider";
    }

    /** Shows this run, or none. */
    void open(Optional<Run> run) {
        panel.ifPresent(Component::removeFromParent);
        panel = run.map(this::createPanel);
        panel.ifPresentOrElse(columns::add, () -> {
            map.showPlan(Plan.EMPTY, List.of(), editor.inputs().rules());
            map.highlight(List.of());
        });
        runs = services.runs().list(study().id());
        editor.reload();
    }

    private RunPanel createPanel(Run run) {
        Runs stored = services.runs();
        return new RunPanel(
                run,
                editor,
                map,
                stored,
                Ui.iconButton(
                        VaadinIcon.PENCIL,
                        "Rename run",
                        () -> Dialogs.rename("run", stored.get(run.id()).name(), text -> {
                            stored.rename(run.id(), text);
                            poll();
                        })),
                Ui.iconButton(
                        VaadinIcon.COPY_O,
                        "Copy run to a new study",
                        () -> StudyView.open(services.studies().copy(study(), run.inputs()))),
                Ui.iconButton(
                        VaadinIcon.TRASH,
                        "Delete run",
                        () -> Dialogs.confirmDelete(stored.get(run.id()).name(), "The study is kept.", () -> {
                            stored.delete(run.id());
                            StudyView.open(study());
                        })),
                Ui.iconButton(VaadinIcon.CLOSE, "Close run", () -> StudyView.open(study())));
    }

    private void startRun() {
        StudyView.open(
                services.runs().start(study(), Labels.question(editor.inputs().question())));
    }

    private void showStudy() {
        name.setText(study().name());
        getUI().ifPresent(ui -> ui.getPage().setTitle(pageTitle()));
        map.showInputs(editor.inputs());
        panel.ifPresent(open -> open.show(open.run()));
        showRuns();
    }

    private void showRuns() {
        runList.show(study(), runs, panel.map(RunPanel::run));
        map.showUsualRoutes(
                panel.flatMap(RunPanel::usualRoutes).orElse(editor.tripCheck().routes()));
        polling.setActive(runs.stream().anyMatch(run -> run.status().active())
                || panel.filter(open -> open.run().status().active()).isPresent());
    }

    private void poll() {
        List<Run> before = runs;
        runs = services.runs().list(study().id());
        panel.ifPresent(open -> runs.stream()
                .filter(run -> run.id().equals(open.run().id()))
                .findFirst()
                .ifPresentOrElse(open::show, () -> StudyView.open(study())));
        // Rebuilding the list on every poll would swallow clicks on it.
        if (!listed(before).equals(listed(runs))) {
            showRuns();
        }
    }

    private static List<String> listed(List<Run> runs) {
        return runs.stream().map(run -> run.id() + run.status() + run.name()).toList();
    }
}
