package org.outrider.web.result;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.progressbar.ProgressBar;
import org.outrider.engine.Progress;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.web.ui.Ui;

/** A run that is under way, with its Cancel button. */
final class RunProgress extends Div {
    private final Paragraph stage = Ui.text("headline", "");
    private final ProgressBar bar = new ProgressBar();
    private final Paragraph detail = Ui.hint("");
    private final Button cancel;

    RunProgress(Runnable onCancel) {
        addClassName("run-progress");
        stage.getElement().setAttribute("role", "status");
        cancel = Ui.button("Cancel", onCancel);
        add(stage, bar, detail, cancel);
    }

    void show(Run run) {
        Progress progress = run.progress();
        stage.setText(describe(run));
        bar.setIndeterminate(progress == null);
        bar.setValue(progress == null ? 0 : Math.max(0, Math.min(1, progress.fraction())));
        detail.setText(
                progress != null && progress.best() != null
                        ? "The map shows the best plan so far. Cancelling keeps it."
                        : "The run goes on if you leave this page.");
        cancel.setEnabled(!run.cancelRequested());
    }

    private static String describe(Run run) {
        Progress progress = run.progress();
        if (run.cancelRequested()) {
            return "Stopping…";
        }
        if (progress == null) {
            return run.status() == JobStatus.QUEUED ? "Waiting to start…" : "Starting…";
        }
        return switch (progress.stage()) {
            case PREPARING -> "Finding the roads that matter…";
            case SEARCHING -> "Searching for the best plan…";
            case PROVING -> "Checking that no plan is better…";
            case PRICING -> "Working out what the plan saves…";
            case ANALYSING -> "Comparing it with other plans…";
        };
    }
}
