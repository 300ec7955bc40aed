package org.outrider.web;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.RouterLink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outrider.report.Words;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.runs.Run;
import org.outrider.study.studies.Study;
import org.outrider.web.ui.Ui;

/** A study's runs, the newest first. */
final class RunList extends Div {
    /** Results are large, so only the newest are read. */
    private static final int MAX_OUTCOMES = 20;

    private final Function<Run, Optional<String>> findOutcome;
    private final Map<String, Optional<String>> outcomes = new HashMap<>();

    /** The function is asked once for each finished run. */
    RunList(Function<Run, Optional<String>> findOutcome) {
        this.findOutcome = findOutcome;
        addClassName("run-list");
    }

    void show(Study study, List<Run> runs, Optional<Run> open) {
        removeAll();
        if (runs.isEmpty()) {
            add(Ui.hint("Nobody knows yet which roads are slow or shut. Outrider finds the few reports that would"
                    + " help the fleet most, and says what they are worth."));
            return;
        }
        add(new H3("Runs"));
        runs.stream()
                .limit(MAX_OUTCOMES)
                .filter(run -> run.status() == JobStatus.DONE)
                .forEach(run -> outcomes.computeIfAbsent(run.id(), id -> findOutcome.apply(run)));
        for (Run run : runs) {
            Div row = Ui.row(
                    new RouterLink(run.name(), StudyView.class, StudyView.at(run)),
                    outcomes.getOrDefault(run.id(), Optional.empty())
                                    .map(text -> text + " · ")
                                    .orElse("")
                            + Words.ago(run.createdAt()),
                    state(run)
                            .or(() -> Optional.of("Out of date").filter(text -> run.isOutOfDate(study)))
                            .map(text -> Ui.span("badge", text))
                            .orElseGet(Span::new));
            row.setClassName(
                    "current", open.filter(shown -> shown.id().equals(run.id())).isPresent());
            add(row);
        }
    }

    private static Optional<String> state(Run run) {
        return switch (run.status()) {
            case QUEUED -> Optional.of("Waiting");
            case RUNNING -> Optional.of("Running");
            case FAILED -> Optional.of("Failed");
            case CANCELLED -> Optional.of("Cancelled");
            case DONE -> Optional.empty();
        };
    }
}
