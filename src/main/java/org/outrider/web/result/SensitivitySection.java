package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.report.ComparisonText;
import org.outrider.report.Summary;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.SensitivityCheck;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.Ui;

/** Checks whether a plan holds up if what was assumed is wrong. */
final class SensitivitySection extends Div {

    private final Run run;
    private final Supplier<Summary> summary;
    private final SensitivityChecks checks;
    private final Div body = new Div();
    private final Polling polling = new Polling(this, this::refresh);
    private final ProgressBar bar = new ProgressBar();
    private boolean waiting;

    SensitivitySection(Run run, Supplier<Summary> summary, SensitivityChecks checks) {
        this.run = run;
        this.summary = summary;

        this.checks = checks;
        addClassName("sensitivity");
        add(new H3("What if the assumptions are wrong?"), body);
        addAttachListener(attach -> refresh());
    }

    private void refresh() {
        Optional<SensitivityCheck> check = checks.findLatest(run);
        boolean active = check.filter(found -> found.status().active()).isPresent();
        polling.setActive(active);
        double progress = check.map(SensitivityCheck::progress).orElse(0.0);
        bar.setIndeterminate(progress == 0);
        bar.setValue(Math.min(1, progress));
        if (active && waiting) {
            return;
        }
        waiting = active;
        body.removeAll();
        if (active) {
            body.add(
                    Ui.hint("Solving again with each assumption changed, up to eight times…"),
                    bar,
                    Ui.quietButton("Cancel", () -> {
                        checks.cancel(run);
                        refresh();
                    }));
        } else if (check.isPresent() && !check.get().cases().isEmpty()) {
            body.add(Sections.titled(
                    ComparisonText.sensitivity(summary.get(), check.get().cases())));
        } else {
            check.map(SensitivityCheck::error).ifPresent(error -> body.add(Ui.problem(error)));
            body.add(Ui.toolButton(VaadinIcon.SLIDERS, "Test the assumptions", () -> {
                checks.start(run);
                refresh();
            }));
        }
    }
}
