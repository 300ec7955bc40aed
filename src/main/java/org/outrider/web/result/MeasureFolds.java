package org.outrider.web.result;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.ProbeMeasures;
import org.outrider.engine.Result;
import org.outrider.web.ui.Figures;
import org.outrider.web.ui.TextTable;
import org.outrider.web.ui.Ui;

/** The dissertation's measures, in plain words. Its symbols are in the tooltips. */
final class MeasureFolds {
    private final Summary summary;
    private final Result result;
    private final Figures figures;

    MeasureFolds(Summary summary) {
        this.summary = summary;
        this.result = summary.result();
        this.figures = summary.figures();
    }

    void addTo(Div parent) {
        ProbeMeasures probes = result.probeMeasures();
        if (probes != null) {
            parent.add(probeMeasures(probes));
        }
        Analysis analysis = result.analysis();
        if (analysis != null) {
            if (!analysis.byCount().isEmpty()) {
                parent.add(byCount(analysis, probes != null));
            }
            if (!analysis.fleetRanges().isEmpty()) {
                parent.add(fleetRanges(analysis));
            }
            if (!analysis.rulesOfThumb().isEmpty()) {
                parent.add(rulesOfThumb(analysis));
            }
        }
    }

    private Details probeMeasures(ProbeMeasures measures) {
        long everyone = result.vehicles() + result.probeCount();
        double margin = summary.total(0).marginOfError();
        double without = result.systemCostWithoutInformation();
        String about = result.expectedCost().exact() ? "" : "about ";
        TextTable table = new TextTable();
        table.addMeasure("The probes’ own trips", "Σφ", figures.cost(result.probeCost()));
        table.addMeasure("Each vehicle that follows", "λ", figures.cost(result.expectedCost()));
        table.addMeasure("All vehicles together", "Z = Σφ + T·λ", figures.cost(summary.total(result.systemCost())));
        table.addMeasure("The same, without information", "ρ⁰·(T + K)", figures.cost(without));
        table.addMeasure("Saving", "ΔZ", figures.cost(summary.total(result.systemSaving())));
        table.addMeasure(
                "Saving as a share",
                "ΔZ%",
                Figures.percent(new Estimate(measures.savingShare(), without > 0 ? margin / without : 0)));
        table.addMeasure(
                "Average, probes included",
                "ν",
                figures.cost(new Estimate(measures.costPerVehicle(), margin / everyone)));
        table.addMeasure("Worst-off probe against a follower", "ε", about + signed(measures.unfairness()));
        table.addMeasure("Longest detour by a probe", "Δφ", signed(measures.detour()));
        table.addMeasure("Fleet from which probing pays", "T_v", about + breakEven(measures.breakEvenVehicles()));
        return new Details("What probing costs and saves", table);
    }

    private Details byCount(Analysis analysis, boolean probes) {
        String unit = figures.minutes() ? " (min)" : "";
        TextTable table =
                new TextTable(probes ? "Probes" : "Sensors", "Per vehicle" + unit, "Total saving" + unit, "Proven");
        for (Analysis.Step step : analysis.byCount()) {
            table.addRow(
                            String.valueOf(step.count()),
                            figures.number(step.expectedCost(), summary.decimals()),
                            figures.number(step.systemSaving()),
                            step.provenOptimal() ? "yes" : "no")
                    .setClassName("best", probes && step.count() == analysis.bestCount());
        }
        Details fold = new Details("How many " + (probes ? "probes" : "sensors") + " are worth having", table);
        if (!summary.result().outlook().objective().equals(Objective.TOTAL_COST)) {
            fold.add(Ui.hint("These are plans for the least total travel, not for this run’s aim."));
        }
        Integer fewest = analysis.fewestForPerfectInformation();
        if (probes) {
            fold.add(Ui.text(
                    "",
                    analysis.bestCount() == 0
                            ? "For this fleet it is best to send no probe at all."
                            : "Of these, " + Figures.count(analysis.bestCount(), "probe")
                                    + " would save this fleet the most on the road."));
            if (analysis.bestCountOfExtraVehicles() != analysis.bestCount()) {
                fold.add(
                        Ui.hint("That counts the probes as vehicles that would have made the trip anyway. If they would"
                                + " otherwise stay at home, the best number is " + analysis.bestCountOfExtraVehicles()
                                + "."));
            }
        } else if (fewest != null) {
            Paragraph enough =
                    Ui.text("", "Matching perfect information takes " + Figures.count(fewest, "sensor") + ".");
            enough.setTitle("K*");
            fold.add(enough);
        }
        return fold;
    }

    private Details fleetRanges(Analysis analysis) {
        String unit = figures.minutes() ? " (min)" : "";
        List<Analysis.FleetRange> ranges = analysis.fleetRanges();
        TextTable table = new TextTable("Fleet", "Probes’ detours" + unit, "Per vehicle" + unit);
        for (int index = 0; index < ranges.size(); index++) {
            Analysis.FleetRange range = ranges.get(index);
            long end = index + 1 < ranges.size() ? ranges.get(index + 1).fromVehicles() - 1 : Long.MAX_VALUE;
            String sizes = Figures.fixed((double) range.fromVehicles(), 0)
                    + (end == Long.MAX_VALUE
                            ? " or more"
                            : end == range.fromVehicles() ? "" : " to " + Figures.fixed((double) end, 0));
            table.addRow(
                            sizes,
                            figures.number(range.extraProbeCost()),
                            figures.number(range.expectedCost(), summary.decimals()))
                    .setClassName("best", range.fromVehicles() <= result.vehicles() && result.vehicles() <= end);
        }
        Paragraph last =
                Ui.hint("Each row has its own best routes: a larger fleet repays longer detours. The last row’s"
                        + " plan holds however large the fleet. "
                        + (analysis.fleetRangesProven()
                                ? "These ranges are proven."
                                : "These are the best plans found, not proven."));
        last.setTitle("The last row starts at T_crit");
        return new Details("If the fleet were another size", table, last);
    }

    private Details rulesOfThumb(Analysis analysis) {
        TextTable table = new TextTable("Sensors placed on", "Per vehicle");
        table.addRow("The roads of this plan", withUnit(result.expectedCost()));
        for (Analysis.RuleOfThumb rule : analysis.rulesOfThumb()) {
            List<Estimate> costs = rule.expectedCostByCount();
            if (!costs.isEmpty()) {
                table.addRow(
                        rule.onUsualRoute()
                                ? "The most variable roads of the usual route"
                                : "The most variable roads anywhere",
                        withUnit(costs.get(costs.size() - 1)));
            }
        }
        return new Details("Against a rule of thumb", table);
    }

    private String withUnit(Estimate cost) {
        return figures.number(cost, summary.decimals()) + figures.shortUnit();
    }

    private static String signed(double share) {
        return (share >= 0.001 ? "+" : "") + Figures.percent(share);
    }

    static String breakEven(@Nullable Double vehicles) {
        return vehicles == null ? "none" : Figures.count(Math.max(1, (long) Math.ceil(vehicles - 1e-9)), "vehicle");
    }
}
