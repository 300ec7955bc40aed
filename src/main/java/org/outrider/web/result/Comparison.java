package org.outrider.web.result;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outrider.engine.Estimate;
import org.outrider.engine.Result;
import org.outrider.study.Inputs;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.runs.Run;
import org.outrider.web.map.StudyMap;
import org.outrider.web.map.Tiles;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.Labels;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** Two runs of a study side by side: their maps, which move together, and their figures. */
public final class Comparison extends Div {
    private static final int MAX_NAMED = 8;

    private final List<Side> sides;
    private final TextTable table = new TextTable();

    /** A run with its answer. */
    public record Side(Run run, Result result) {}

    /** Each heading goes over its run's map. */
    public Comparison(List<Side> sides, List<Component> headings, Supplier<LoadedNetwork> network, Tiles tiles) {
        this.sides = sides;
        addClassName("comparison");
        List<StudyMap> maps = new ArrayList<>();
        Div columns = Ui.div("maps");
        for (Side side : sides) {
            StudyMap map = new StudyMap(network, tiles);
            map.showRun(side.run().inputs(), side.result());
            map.fit(sides.stream().map(Side::result).toList());
            columns.add(Ui.div("column", headings.get(maps.size()), map));
            maps.add(map);
        }
        addAttachListener(attach -> maps.get(0).leaflet().moveWith(maps.get(1).leaflet()));
        fillTable(network.get());
        add(
                Ui.div(
                        "scroll",
                        Ui.text("headline", verdict(Figures.of(network.get()))),
                        Ui.hint(differences()),
                        table,
                        plan("The left plan", sides.get(0), network.get()),
                        plan("The right plan", sides.get(1), network.get())),
                columns);
    }

    private void fillTable(LoadedNetwork loaded) {
        Figures figures = Figures.of(loaded);
        Function<Side, Summary> summary =
                side -> new Summary(side.run().inputs().question(), side.result(), figures);
        int decimals = Math.max(
                figures.decimalsToCompare(
                        sides.get(0).result().expectedCost().value(),
                        sides.get(1).result().expectedCost().value()),
                summary.apply(sides.get(0)).decimals());
        Function<Estimate, String> cost = value -> figures.number(value, decimals) + figures.shortUnit();
        NativeTableRow head = table.getHead().addRow();
        Stream.of("", "Left", "Right").forEach(text -> head.add(new NativeTableHeaderCell(text)));
        addRow("Question", side -> Labels.plan(side.run().inputs()));
        addRow("Vehicles", side -> Figures.fixed((double) side.result().vehicles(), 0));
        addRow(
                "Without information",
                side -> cost.apply(Estimate.exactly(side.result().costWithoutInformation())));
        addRow("With the plan", side -> cost.apply(side.result().expectedCost()))
                .addClassName("best");
        addRow("With perfect information", side -> cost.apply(side.result().costWithPerfectInformation()));
        addRow("Share of the perfect saving", side -> {
            Result result = side.result();
            boolean exact = result.expectedCost().exact()
                    && result.costWithPerfectInformation().exact();
            return (exact ? "" : "about ") + Figures.percent(result.shareOfPerfectSaving());
        });
        addRow(
                        "Saving over all vehicles",
                        side -> figures.cost(
                                summary.apply(side).total(side.result().systemSaving())))
                .addClassName("best");
        addRow(
                "19 trips in 20 within",
                side -> Optional.ofNullable(side.result().analysis())
                        .map(analysis -> figures.cost(analysis.withPlan().percentile95()))
                        .orElse("not worked out"));
        if (sides.stream().allMatch(side -> side.result().outlook().clearance() != null)) {
            addRow(
                    "Last vehicle arrives after",
                    side -> figures.cost(
                            Objects.requireNonNull(side.result().outlook().clearance())
                                    .withPlan()));
        }
        addRow("Standing", side -> summary.apply(side).standing());
    }

    private static Div plan(String title, Side side, LoadedNetwork loaded) {
        Inputs inputs = side.run().inputs();
        List<Line> lines = PlanLines.of(
                new Summary(inputs.question(), side.result(), Figures.of(loaded)),
                loaded.resolve(inputs.rules()).risks(),
                inputs.trips());
        Div plan = Ui.div("plan-list", new H3(title));
        lines.stream()
                .limit(MAX_NAMED)
                .forEach(line -> plan.add(line.withoutDetail().toRow()));
        if (lines.isEmpty() || lines.size() > MAX_NAMED) {
            plan.add(Ui.hint(lines.isEmpty() ? "It places nothing." : "And " + (lines.size() - MAX_NAMED) + " more."));
        }
        return plan;
    }

    /** Goes by the saving over all vehicles, which is fair to plans with different numbers of probes. */
    private String verdict(Figures figures) {
        Result left = sides.get(0).result();
        Result right = sides.get(1).result();
        double gap = left.systemSaving() - right.systemSaving();
        double margin = left.vehicles() * left.expectedCost().marginOfError()
                + right.vehicles() * right.expectedCost().marginOfError();
        if (Math.abs(gap) <= margin + 1e-9 * left.systemCost()) {
            return margin > 0 ? "The two savings are too close to tell apart." : "The two plans save the same.";
        }
        return "The " + (gap > 0 ? "left" : "right") + " plan saves "
                + figures.number(new Estimate(Math.abs(gap), margin)) + figures.longUnit() + " more over all vehicles.";
    }

    private NativeTableRow addRow(String label, Function<Side, String> value) {
        return table.addRow(label, value.apply(sides.get(0)), value.apply(sides.get(1)));
    }

    private String differences() {
        Inputs left = sides.get(0).run().inputs();
        Inputs right = sides.get(1).run().inputs();
        Map<String, Function<Inputs, Object>> parts = new LinkedHashMap<>();
        parts.put("risks", Inputs::rules);
        parts.put("trips", Inputs::trips);
        parts.put("usable roads", Inputs::access);
        List<String> differing = parts.entrySet().stream()
                .filter(part ->
                        !part.getValue().apply(left).equals(part.getValue().apply(right)))
                .map(Map.Entry::getKey)
                .toList();
        return differing.isEmpty()
                ? "They have the same risks and trips."
                : "They differ in their " + String.join(" and ", differing)
                        + ", so the plans are not measured on the same problem.";
    }
}
