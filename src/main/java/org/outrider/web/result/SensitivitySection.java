package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.outrider.engine.Estimate;
import org.outrider.engine.Result;
import org.outrider.engine.Sensitivity;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.SensitivityCheck;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Polling;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** Checks whether a plan holds up if the chances of trouble are half or double what was assumed. */
final class SensitivitySection extends Div {
    /** A plan holds up if it keeps this share of what the best plan would save. */
    private static final double HOLDS_UP = 0.9;

    private final Run run;
    private final Summary summary;
    private final Supplier<LoadedNetwork> network;
    private final SensitivityChecks checks;
    private final Div body = new Div();
    private final Polling polling = new Polling(this, this::refresh);
    private boolean waiting;

    SensitivitySection(Run run, Summary summary, Supplier<LoadedNetwork> network, SensitivityChecks checks) {
        this.run = run;
        this.summary = summary;
        this.network = network;
        this.checks = checks;
        addClassName("sensitivity");
        add(new H3("What if the chances are wrong?"), body);
        addAttachListener(attach -> refresh());
    }

    private void refresh() {
        Optional<SensitivityCheck> check = checks.findLatest(run);
        boolean active = check.filter(found -> found.status().active()).isPresent();
        polling.setActive(active);
        if (active && waiting) {
            return;
        }
        waiting = active;
        body.removeAll();
        if (active) {
            ProgressBar bar = new ProgressBar();
            bar.setIndeterminate(true);
            body.add(Ui.hint("Solving again with half and double the trouble…"), bar, Ui.quietButton("Cancel", () -> {
                checks.cancel(run);
                refresh();
            }));
        } else if (check.isPresent() && !check.get().cases().isEmpty()) {
            show(check.get().cases());
        } else {
            check.map(SensitivityCheck::error).ifPresent(error -> body.add(Ui.problem(error)));
            body.add(Ui.toolButton(VaadinIcon.SLIDERS, "Try half and double the trouble", () -> {
                checks.start(run);
                refresh();
            }));
        }
    }

    private void show(List<Sensitivity> cases) {
        Figures figures = summary.figures();
        TextTable table =
                new TextTable("Saving in all" + (figures.minutes() ? " (min)" : ""), "This plan", "Best plan then");
        List<String> advice = new ArrayList<>();
        table.addRow("As assumed", figures.number(saving(summary.result())), "");
        for (Sensitivity each : cases) {
            String when = each.factor() < 1 ? "half" : "double";
            table.addRow(
                    "With " + when + " the trouble",
                    figures.number(saving(each.samePlan())),
                    figures.number(saving(each.bestPlan())));
            if (!holdsUp(each)) {
                advice.add("With " + when + " the trouble, " + better(each) + ".");
            }
        }
        body.add(
                advice.isEmpty()
                        ? Ui.text(
                                "note good",
                                "The plan holds up. In both cases it saves at least " + Figures.percent(HOLDS_UP)
                                        + " of what the best plan found for that case would.")
                        : Ui.text("note warning", "The plan depends on the chances. " + String.join(" ", advice)),
                table,
                Ui.hint("Trouble is any state of a road but its best, such as slow or closed."));
    }

    private static boolean holdsUp(Sensitivity each) {
        double best = Math.max(0, each.bestPlan().systemSaving());
        return each.samePlan().systemSaving()
                >= HOLDS_UP * best - 1e-9 * each.samePlan().systemCost();
    }

    private String better(Sensitivity each) {
        if (each.bestPlan().systemSaving() <= 0) {
            return "it is better to send no probe";
        }
        Summary best = new Summary(summary.question(), each.bestPlan(), summary.figures());
        List<Line> lines = PlanLines.of(
                best,
                network.get().resolve(run.inputs().rules()).risks(),
                run.inputs().trips());
        return "this would do better: " + lines.stream().map(Line::title).collect(Collectors.joining("; "));
    }

    private static Estimate saving(Result result) {
        return new Estimate(
                result.systemSaving(), result.vehicles() * result.expectedCost().marginOfError());
    }
}
