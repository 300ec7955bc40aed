package org.outrider.web;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.icon.VaadinIcon;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.outrider.engine.Plan;
import org.outrider.network.InputException;
import org.outrider.report.Summary;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.sharing.Permission;
import org.outrider.study.studies.Study;
import org.outrider.web.files.ExportDialog;
import org.outrider.web.learn.PlayView;
import org.outrider.web.map.StudyMap;
import org.outrider.web.result.RunPanel;
import org.outrider.web.steps.ColourChoice;
import org.outrider.web.steps.SidePanel;
import org.outrider.web.steps.StudyEditor;
import org.outrider.web.steps.UndoButtons;
import org.outrider.web.ui.Dialogs;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** One study's screen: the side panel, the map, and beside the map the run that is open. */
final class Workbench extends Div {
    private final Services services;
    private final StudyEditor editor;
    private final StudyMap map;
    private final SidePanel side;
    private final H1 name = new H1();
    private final RunList runList = new RunList(this::findOutcome);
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
        side = new SidePanel(editor, map, runList, new NetworkActions(editor, map, services), this::startRun);
        map.addGuides();
        map.add(new ColourChoice(editor, map));
        columns.add(side, map);
        StudyActions actions = new StudyActions(
                services, editor::study, editor::rename, () -> UI.getCurrent().navigate(StudiesView.class));
        actions.addComponentAtIndex(
                2,
                Ui.iconButton(
                        VaadinIcon.DOWNLOAD_ALT,
                        "Export study",
                        () -> ExportDialog.ofStudy(study(), editor::network).open()));
        actions.addComponentAtIndex(
                3, Ui.iconButton(VaadinIcon.ACADEMY_CAP, "Play in class", () -> PlayView.open(study())));
        add(
                new TopBar(
                        services,
                        new ModeTabs(study, services.runs(), StudyView.class),
                        name,
                        actions,
                        new UndoButtons(editor),
                        Ui.span(
                                "hint",
                                services.team().allows(study, Permission.EDIT)
                                        ? "Saved as you go"
                                        : "Copy it to make changes")),
                columns);
        editor.watch(this::showStudy);
        map.fit(editor.tripCheck().routes().stream().flatMap(List::stream));
    }

    Study study() {
        return editor.study();
    }

    String pageTitle() {
        return study().name() + " · Outrider";
    }

    void showNetwork() {
        side.showNetwork();
    }

    /** Shows this run, or none. */
    void open(Optional<Run> run) {
        panel.ifPresent(Component::removeFromParent);
        panel = run.map(this::createPanel);
        panel.ifPresentOrElse(columns::add, () -> {
            map.showPlan(Plan.EMPTY, List.of(), editor.inputs());
            map.highlight(List.of());
        });
        runs = services.runs().list(study().id());
        editor.reload();
        showRival();
    }

    private RunPanel createPanel(Run run) {
        Runs stored = services.runs();
        RunPanel created = new RunPanel(
                run,
                editor,
                map,
                stored,
                services.checks(),
                this::startRun,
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
        created.addToFooter(
                Ui.toolButton(VaadinIcon.SPLIT_H, "Compare", () -> CompareView.open(run, otherThan(run))),
                Ui.toolButton(
                        VaadinIcon.PRINT,
                        "Briefing",
                        () -> UI.getCurrent().navigate(BriefingView.class, StudyView.at(run))),
                Ui.toolButton(
                        VaadinIcon.DOWNLOAD_ALT,
                        "Export",
                        () -> stored.findResult(run.id())
                                .ifPresent(result -> ExportDialog.ofRun(
                                                study(), stored.get(run.id()), result, editor::network)
                                        .open())));
        return created;
    }

    private Run otherThan(Run run) {
        return findRival(run)
                .or(() ->
                        finished().filter(other -> !other.id().equals(run.id())).findFirst())
                .orElseThrow(() -> new InputException(
                        "There is no other run to compare with yet. Change the study, and run it again."));
    }

    /** A plan that the user made is run together with the search for the best one, unless that has been done. */
    private void startRun() {
        Study study = study();
        editor.inputs().findRival().ifPresent(rival -> {
            if (runs.stream()
                    .noneMatch(run ->
                            run.inputs().equals(rival) && (run.status().active() || run.status() == JobStatus.DONE))) {
                services.runs().start(study.withInputs(rival), rival.title());
            }
        });
        StudyView.open(services.runs().start(study, study.inputs().title()));
    }

    private Optional<Run> findRival(Run run) {
        return run.inputs()
                .findRival()
                .flatMap(rival ->
                        finished().filter(other -> other.inputs().equals(rival)).findFirst());
    }

    private Optional<String> findOutcome(Run run) {
        return services.runs()
                .findResult(run.id())
                .map(result -> Summary.brief(result, editor.network().unit()));
    }

    private Stream<Run> finished() {
        return runs.stream().filter(run -> run.status() == JobStatus.DONE);
    }

    private void showRival() {
        panel.ifPresent(open -> findRival(open.run())
                .ifPresent(rival -> services.runs()
                        .findResult(rival.id())
                        .ifPresent(result -> open.showRival(
                                result,
                                Ui.link("See both plans on the map", () -> CompareView.open(open.run(), rival))))));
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
        panel.filter(open -> open.usualRoutes().isPresent())
                .ifPresentOrElse(
                        open -> map.showUsualRoutes(
                                open.usualRoutes().orElseThrow(), open.run().inputs()),
                        () -> map.showUsualRoutes(editor.tripCheck().routes(), editor.inputs()));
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
            showRival();
        }
        polling.setQueued(runs.stream().noneMatch(run -> run.status() == JobStatus.RUNNING));
    }

    private static List<String> listed(List<Run> runs) {
        return runs.stream().map(run -> run.id() + run.status() + run.name()).toList();
    }
}
