package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import java.util.Optional;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.report.AnalysisText;
import org.outrider.report.Figures;
import org.outrider.report.InputText;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.ui.Ui;

/** What a run was run on, which may no longer be what its study says. */
final class InputsFold extends Details {

    InputsFold(Inputs inputs, LoadedNetwork loaded, Optional<Result> result) {
        super("What this run assumed");
        addEntry("Trips", InputText.trips(loaded.network(), inputs.trips()));
        if (loaded.network().hasCoordinates()) {
            addEntry("Roads", InputText.access(inputs.access()));
        }
        inputs.rules()
                .forEach(rule ->
                        addEntry(rule.name(), InputText.statesAndEffects(rule, loaded.unit(), inputs.driving())));
        addEntry("Driving", InputText.driving(inputs.driving(), loaded.unit()));
        inputs.findDepot().ifPresent(depot -> addEntry("Depot", InputText.depot(loaded.network(), depot)));

        if (inputs.question() instanceof Question.BestProbes) {
            addEntry("Probes", InputText.probing(inputs.probing()));
        }
        Double limit = inputs.timeLimitSeconds();
        addEntry(
                "Search",
                inputs.title() + " · " + InputText.method(inputs.method()) + " · seed " + inputs.seed()
                        + (limit == null ? "" : " · limit " + Figures.plain(limit) + " s")
                        + result.map(done -> " · took "
                                        + Figures.fixed(
                                                done.seconds()
                                                        + (done.analysis() == null
                                                                ? 0
                                                                : done.analysis()
                                                                        .seconds()),
                                                2)
                                        + " s")
                                .orElse(""));
        result.map(Result::effort).ifPresent(effort -> addEntry("Work done", AnalysisText.effort(effort)));
        add(Ui.hint(InputText.modelLimits(loaded.resolve(inputs.rules()).risks(), inputs.accuracyOfReports())));
    }

    private void addEntry(String title, String detail) {
        add(Ui.row(Ui.span("row-title", title), detail));
    }
}
