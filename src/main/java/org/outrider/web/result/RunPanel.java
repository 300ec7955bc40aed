package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Progress;
import org.outrider.engine.Result;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.map.StudyMap;
import org.outrider.web.steps.StudyEditor;
import org.outrider.web.ui.Ui;

/** Shows one run beside the map, and its plan on the map, from the moment it is queued. */
public final class RunPanel extends Aside {
    private final StudyEditor editor;
    private final StudyMap map;
    private final Runs runs;
    private final SensitivityChecks checks;
    private final Runnable startRun;
    private final Div footer = Ui.div("run-bar buttons");
    private final H2 title = new H2();
    private final Div outOfDate;
    private final Div body = new Div();
    private final RunProgress progress;
    private Run run;
    private @Nullable Answer answer;
    private Optional<List<List<String>>> usualRoutes = Optional.empty();

    /** The actions go beside the run's name. */
    public RunPanel(
            Run run,
            StudyEditor editor,
            StudyMap map,
            Runs runs,
            SensitivityChecks checks,
            Runnable startRun,
            Component... actions) {
        this.startRun = startRun;
        this.checks = checks;
        this.run = run;
        this.editor = editor;
        this.map = map;
        this.runs = runs;
        addClassName("run-panel");
        getElement().setAttribute("aria-label", "Run");
        progress = new RunProgress(() -> {
            runs.cancel(run.id());
            show(runs.get(run.id()));
        });
        outOfDate = Ui.div(
                "note warning out-of-date",
                Ui.span("row-title", "Out of date. "),
                new Span("The study has changed since this run."),
                Ui.quietButton("Put its inputs back in the study", () -> editor.edit(inputs -> run.inputs())));
        add(Ui.div("panel-head", title, Ui.div("row-actions", actions)), outOfDate, Ui.div("scroll", body), footer);
        rebuild();
        show(run);
    }

    public Run run() {
        return run;
    }

    /** Adds what can be done with the answer, which shows once there is one. */
    public void addToFooter(Component... buttons) {
        footer.add(buttons);
    }

    /** Sets the best plan of the same size beside the user's own. Does nothing until there is an answer. */
    public void showRival(Result rival, Component compare) {
        if (answer != null) {
            answer.showRival(rival, compare);
        }
    }

    /** The routes without information that the answer was measured against, once there is an answer. */
    public Optional<List<List<String>>> usualRoutes() {
        return usualRoutes;
    }

    /** Shows the latest state of the same run. */
    public void show(Run latest) {
        boolean ended = run.status().active() && !latest.status().active();
        run = latest;
        title.setText(run.name());
        outOfDate.setVisible(run.isOutOfDate(editor.study()));
        if (ended) {
            rebuild();
        } else if (run.status().active()) {
            progress.show(run);
            Optional.ofNullable(run.progress())
                    .map(Progress::best)
                    .ifPresent(best -> map.showPlan(best, List.of(), run.inputs()));
        }
    }

    private void rebuild() {
        Optional<Result> result = run.status() == JobStatus.DONE ? runs.findResult(run.id()) : Optional.empty();
        body.removeAll();
        map.highlight(List.of());
        map.showPlan(
                result.map(Result::plan).orElse(Plan.EMPTY),
                result.map(Result::trips).orElse(List.of()),
                run.inputs());
        result.ifPresent(this::showAnswer);
        if (run.status().active()) {
            body.add(progress);
        } else if (run.status() == JobStatus.FAILED) {
            body.add(Ui.text("headline", "This run failed."), Ui.problem(String.valueOf(run.error())));
        } else if (result.isEmpty()) {
            body.add(Ui.text("headline", "This run was cancelled before it found a plan."));
        }
        footer.setVisible(result.isPresent());
        if (result.isEmpty()) {
            body.add(new InputsFold(run.inputs(), editor.network(), result));
        }
    }

    private void showAnswer(Result result) {
        answer = new Answer(run, result, editor::network, map, checks, () -> {
            editor.edit(inputs -> inputs.withModel(Driving.Model.TURN_BACK));
            startRun.run();
        });
        body.add(answer);
        usualRoutes = Optional.of(
                result.trips().stream().map(Playbook::routeWithoutInformation).toList());
        map.fit(List.of(result));
    }
}
