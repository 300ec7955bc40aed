package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Consumer;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Result;
import org.outrider.network.Network;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.LoadedNetwork;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.Ui;

/** A finished run: the answer in a sentence, the three costs, the plan, and then the detail in folds. */
final class Answer extends Div {
    Answer(Result result, Inputs inputs, LoadedNetwork loaded, Consumer<List<String>> highlight) {
        addClassName("answer");
        Figures figures = Figures.of(loaded);
        Summary summary = new Summary(result, figures);
        Risks risks = loaded.resolve(inputs.rules()).risks();
        RouteRows rows = new RouteRows(highlight);
        add(Ui.text("headline", summary.headline()));
        add(Ui.text(summary.probingLoses() ? "note warning" : "", summary.fleet()));
        summary.earlyEnding().ifPresent(ending -> add(Ui.text("note warning", ending)));
        result.warnings().forEach(warning -> add(Ui.text("note warning", warning)));
        add(bars(summary), certainty(summary));
        addSensors(result, risks, figures, rows);
        addProbes(result, risks.network(), figures, rows);
        for (int trip = 0; trip < result.trips().size(); trip++) {
            String suffix = result.trips().size() == 1 ? "" : ", trip " + (trip + 1);
            new PlaybookFolds(result.trips().get(trip), figures).addTo(this, suffix, risks.network(), rows);
        }
        new MeasureFolds(summary).addTo(this);
    }

    private static Div bars(Summary summary) {
        Result result = summary.result();
        return Ui.div(
                "bars",
                new H3("Expected " + summary.figures().noun() + " per vehicle"),
                bar(summary, "Without information", "ρ⁰", "usual", Estimate.exactly(result.costWithoutInformation())),
                bar(summary, "With this plan", "λ", "plan", result.expectedCost()),
                bar(
                        summary,
                        "With perfect information",
                        "λ with every cause revealed",
                        "perfect",
                        result.costWithPerfectInformation()));
    }

    private static Div bar(Summary summary, String label, String symbol, String className, Estimate cost) {
        double full = summary.result().costWithoutInformation();
        Div fill = Ui.div("fill " + className);
        fill.setWidth(Figures.fixed(full > 0 ? Math.min(100, 100 * cost.value() / full) : 0, 1) + "%");
        String value = summary.figures().number(cost, summary.decimals())
                + summary.figures().shortUnit();
        Div bar = Ui.div("bar", new Span(label), Ui.span("value", value), fill);
        bar.setTitle(symbol);
        return bar;
    }

    private static Div certainty(Summary summary) {
        Result result = summary.result();
        boolean exact = result.expectedCost().exact();
        boolean anyMargin = !exact || !result.costWithPerfectInformation().exact();
        return Ui.div(
                "certainty",
                Ui.span(exact ? "badge good" : "badge", exact ? "Exact figure" : "Sampled figure"),
                Ui.span(
                        result.provenOptimal() ? "badge good" : "badge",
                        result.provenOptimal() ? "Proven best" : "Best found"),
                Ui.hint(summary.proof() + (anyMargin ? " A ± gives the 95% margin of a sampled figure." : "")));
    }

    private void addSensors(Result result, Risks risks, Figures figures, RouteRows rows) {
        List<String> sensors = result.plan().sensors();
        if (!sensors.isEmpty()) {
            add(new H3("Where to put the sensors"));
        }
        Analysis analysis = result.analysis();
        List<Analysis.SensorValue> values = analysis == null ? List.of() : analysis.sensorValues();
        for (int sensor = 0; sensor < sensors.size(); sensor++) {
            String id = sensors.get(sensor);
            String worth = sensor < values.size()
                    ? "Without it, each vehicle loses "
                            + figures.cost(values.get(sensor).lossWithout()) + "."
                    : "";
            add(rows.create(
                    Ui.span("token sensor", String.valueOf(sensor + 1)), Labels.sensor(risks, id), worth, List.of(id)));
        }
    }

    private void addProbes(Result result, Network network, Figures figures, RouteRows rows) {
        List<Plan.Probe> probes = result.plan().probes();
        if (!probes.isEmpty()) {
            add(new H3("Which way to send the probes"));
        }
        List<List<String>> routes = probes.stream().map(Plan.Probe::links).toList();
        for (int probe = 0; probe < probes.size(); probe++) {
            add(rows.create(
                    Ui.span("token probe", "P" + (probe + 1)),
                    Labels.route(network, routes.get(probe), routes),
                    "Its own expected " + figures.noun() + " is "
                            + figures.cost(probes.get(probe).expectedCost()) + ".",
                    routes.get(probe)));
        }
    }
}
