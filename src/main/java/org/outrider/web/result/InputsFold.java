package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import java.util.Locale;
import java.util.Optional;
import org.outrider.engine.Result;
import org.outrider.network.Network;
import org.outrider.study.Inputs;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** What a run was run on, which may no longer be what its study says. */
final class InputsFold extends Details {
    InputsFold(Inputs inputs, Network network, Optional<Result> result) {
        super("What this run assumed");
        add(entry("Trips", Labels.trips(network, inputs.trips())));
        inputs.rules().forEach(rule -> add(entry(rule.name(), Labels.states(rule.states()))));
        Double limit = inputs.timeLimitSeconds();
        add(entry(
                "Search",
                Labels.question(inputs.question()) + " · " + Labels.method(inputs.method()) + " · seed " + inputs.seed()
                        + (limit == null ? "" : " · limit " + Figures.plain(limit) + " s")
                        + result.map(done -> " · took " + Figures.fixed(done.seconds(), 2) + " s")
                                .orElse("")));
        result.map(Result::effort)
                .ifPresent(effort -> add(entry(
                        "Work done",
                        Figures.count(effort.plansEvaluated(), "plan") + " tried, with "
                                + Figures.count(effort.shortestPaths(), "shortest path") + " computed to cover "
                                + states(effort.statesCovered()) + " states")));
        add(Ui.hint("Travel times do not depend on traffic, so queues are not modelled. Separate risks are taken to be"
                + " independent, and every report to be true."));
    }

    private static String states(double count) {
        return count < 1e12 ? Figures.fixed(count, 0) : String.format(Locale.ROOT, "%.1e", count);
    }

    private static Div entry(String title, String detail) {
        return Ui.row(Ui.span("row-title", title), detail);
    }
}
