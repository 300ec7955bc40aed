package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import java.util.Locale;
import java.util.Optional;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** What a run was run on, which may no longer be what its study says. */
final class InputsFold extends Details {
    static final String MODEL_LIMITS = "Travel times do not depend on traffic, so queues are not modelled. Separate"
            + " risks are taken to be independent, and every report to be true.";

    InputsFold(Inputs inputs, LoadedNetwork loaded, Optional<Result> result) {
        super("What this run assumed");
        addEntry("Trips", Labels.trips(loaded.network(), inputs.trips()));
        if (loaded.network().hasCoordinates()) {
            addEntry("Roads", Labels.access(inputs.access()));
        }
        inputs.rules().forEach(rule -> addEntry(rule.name(), Labels.statesAndEffects(rule, Figures.of(loaded))));
        Double cap = inputs.probing().maxDetour();
        if (inputs.question() instanceof Question.BestProbes) {
            addEntry(
                    "Probes",
                    (inputs.probing().doubleBack() ? "May double back" : "Pass no junction twice")
                            + (cap == null ? "" : " · detours of at most " + Figures.percent(cap)));
        }
        Double limit = inputs.timeLimitSeconds();
        addEntry(
                "Search",
                Labels.plan(inputs) + " · " + Labels.method(inputs.method()) + " · seed " + inputs.seed()
                        + (limit == null ? "" : " · limit " + Figures.plain(limit) + " s")
                        + result.map(done -> " · took " + Figures.fixed(done.seconds(), 2) + " s")
                                .orElse(""));
        result.map(Result::effort)
                .ifPresent(effort -> addEntry(
                        "Work done",
                        Figures.count(effort.plansEvaluated(), "plan") + " tried, with "
                                + Figures.count(effort.shortestPaths(), "shortest path") + " computed to cover "
                                + states(effort.statesCovered()) + " states"));
        add(Ui.hint(MODEL_LIMITS));
    }

    private static String states(double count) {
        return count < 1e12 ? Figures.fixed(count, 0) : String.format(Locale.ROOT, "%.1e", count);
    }

    private void addEntry(String title, String detail) {
        add(Ui.row(Ui.span("row-title", title), detail));
    }
}
