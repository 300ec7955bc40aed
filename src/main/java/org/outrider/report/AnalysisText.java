package org.outrider.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.ProbeMeasures;
import org.outrider.engine.Result;

/** The dissertation's measures, and how a plan compares with others, in plain words. */
public final class AnalysisText {
    private final Summary summary;
    private final Result result;
    private final CostUnit unit;

    private AnalysisText(Summary summary) {
        this.summary = summary;
        result = summary.result();
        unit = summary.unit();
    }

    /** Only those that the result has figures for. */
    public static List<Section> of(Summary summary) {
        AnalysisText text = new AnalysisText(summary);
        List<Section> sections = new ArrayList<>();
        Optional.ofNullable(text.result.probeMeasures())
                .map(text::probeMeasures)
                .ifPresent(sections::add);
        Analysis analysis = text.result.analysis();
        if (analysis != null && !summary.hasNoPlan()) {
            sections.addAll(List.of(text.byCount(analysis), text.fleetRanges(analysis), text.rulesOfThumb(analysis)));
        }
        return sections.stream().filter(section -> !section.rows().isEmpty()).toList();
    }

    /** How to read a chart of these savings, by the number of sensors or probes. */
    public static String aboutCounts(Analysis analysis, List<Estimate> shown, CostUnit unit) {
        double widest =
                shown.stream().mapToDouble(Estimate::marginOfError).max().orElse(0);
        String rules = "The dotted lines are a rule of thumb: watch the roads whose " + unit.noun() + " varies most. ";
        return (analysis.rulesOfThumb().isEmpty() ? "" : rules)
                + (widest == 0
                        ? ""
                        : "Sampled points are within ±\u00a0" + Figures.margin(widest) + unit.suffix() + ".");
    }

    /** How to read a chart of the saving by the size of the fleet. */
    public static String aboutFleets(Result result, Analysis analysis, CostUnit unit) {
        Estimate each = result.saving();
        String dots =
                analysis.fleetRanges().size() > 1 ? "At each dot on the dashed line, other routes become best. " : "";
        return (result.probeCount() > 0
                        ? "The probes’ detours are paid once, and every follower gains. " + dots
                        : "Sensors drive no detour, so they pay from the first vehicle. ")
                + (each.exact() ? "" : "The saving per vehicle is " + unit.cost(each) + ".");
    }

    public static String spread(Analysis analysis, CostUnit unit) {
        return "19 trips in 20 stay within " + unit.cost(analysis.withPlan().percentile95()) + " with the plan, and "
                + unit.cost(analysis.withoutPlan().percentile95()) + " without it (the 95th percentile, from "
                + Words.count(analysis.withPlan().draws(), "random day") + ").";
    }

    public static String breakEven(@Nullable Double vehicles) {
        return vehicles == null ? "none" : Words.count(Math.max(1, (long) Math.ceil(vehicles - 1e-9)), "vehicle");
    }

    public static String effort(Result.Effort effort) {
        double states = effort.statesCovered();
        return Words.count(effort.plansEvaluated(), "plan") + " tried, with "
                + Words.count(effort.shortestPaths(), "shortest path") + " computed to cover "
                + (states < 1e12 ? Figures.fixed(states, 0) : String.format(Locale.ROOT, "%.1e", states)) + " states";
    }

    private Section probeMeasures(ProbeMeasures measures) {
        Estimate saving = Summary.systemSaving(result);
        double without = result.systemCostWithoutInformation();
        Estimate share = new Estimate(measures.savingShare(), without > 0 ? saving.marginOfError() / without : 0);
        double marginEach = saving.marginOfError() / (result.vehicles() + result.probeCount());
        String about = saving.exact() ? "" : "about ";
        Section table = new Section("What probing costs and saves");
        table.addMeasure(
                "The probes’ own trips",
                "Σφ",
                unit.cost(new Estimate(result.probeCost(), result.margins().probeCost())));
        table.addMeasure("Each vehicle that follows", "λ", unit.cost(result.expectedCost()));
        table.addMeasure("All vehicles together", "Z = Σφ + T·λ", unit.cost(Summary.systemCost(result)));
        table.addMeasure(
                "The same, without information",
                result.driving().depot() == null ? "ρ⁰·(T + K)" : "ρ⁰·T",
                unit.cost(Summary.systemCostWithoutInformation(result)));
        table.addMeasure("Saving", "ΔZ", unit.cost(saving));
        table.addMeasure("Saving as a share", "ΔZ%", Figures.percent(share));
        table.addMeasure(
                "Average, probes included", "ν", unit.cost(new Estimate(measures.costPerVehicle(), marginEach)));
        table.addMeasure("Worst-off probe against a follower", "ε", about + signed(measures.unfairness()));
        table.addMeasure("Longest detour by a probe", "Δφ", signed(measures.detour()));
        Double fleet = measures.breakEvenVehicles();
        table.addMeasure("Fleet from which probing pays", "T_v", (fleet == null ? "" : about) + breakEven(fleet));
        return table;
    }

    private Section byCount(Analysis analysis) {
        boolean probes = summary.isAboutProbes();
        String title = "How many " + (probes ? "probes" : "sensors") + " are worth having";
        Section table = new Section(
                title,
                probes ? "Probes" : "Sensors",
                unit.heading("Per vehicle"),
                unit.heading("Total saving"),
                "Proven");
        int best = analysis.bestCount();
        for (Analysis.Step step : analysis.byCount()) {
            table.addRow(
                    probes && step.count() == best,
                    String.valueOf(step.count()),
                    perVehicle(step.expectedCost()),
                    unit.number(step.systemSaving()),
                    step.provenOptimal() ? "yes" : "no");
        }
        if (!summary.isForTotalCost()) {
            table.addHint("These are plans for the least total travel, not for this run’s aim.");
        }
        Integer fewest = analysis.fewestForPerfectInformation();
        if (probes) {
            String verdict = "Of these, " + Words.count(best, "probe") + " would save this fleet the most"
                    + (summary.turnsBack() ? ", counting the wait." : " on the road.");
            table.addNote(Note.Tone.PLAIN, best == 0 ? "For this fleet it is best to send no probe at all." : verdict);
            if (analysis.bestCountOfExtraVehicles() != best) {
                table.addHint("That counts the probes as vehicles that would have made the trip anyway. If they would"
                        + " otherwise stay at home, the best number is " + analysis.bestCountOfExtraVehicles() + ".");
            }
        } else if (fewest != null) {
            table.addNote(
                    Note.Tone.PLAIN, "Matching perfect information takes " + Words.count(fewest, "sensor") + " (K*).");
        }
        return table;
    }

    private Section fleetRanges(Analysis analysis) {
        List<Analysis.FleetRange> ranges = analysis.fleetRanges();
        Section table = new Section(
                "If the fleet were another size",
                "Fleet",
                unit.heading("Probes’ detours"),
                unit.heading("Per vehicle"));
        for (int index = 0; index < ranges.size(); index++) {
            Analysis.FleetRange range = ranges.get(index);
            long start = range.fromVehicles();
            long end = index + 1 < ranges.size() ? ranges.get(index + 1).fromVehicles() - 1 : Long.MAX_VALUE;
            String upTo =
                    end == Long.MAX_VALUE ? " or more" : end == start ? "" : " to " + Figures.fixed((double) end, 0);
            table.addRow(
                    start <= result.vehicles() && result.vehicles() <= end,
                    Figures.fixed((double) start, 0) + upTo,
                    unit.number(range.extraProbeCost()),
                    perVehicle(range.expectedCost()));
        }
        table.addHint("Each row has its own best routes: a larger fleet repays longer detours. From the start of the"
                + " last row (T_crit), one plan holds however large the fleet. "
                + (analysis.fleetRangesProven()
                        ? "These ranges are proven."
                        : "These are the best plans found, not proven."));
        return table;
    }

    private Section rulesOfThumb(Analysis analysis) {
        Section table = new Section("Against a rule of thumb", "Sensors placed on", "Per vehicle");
        if (!analysis.rulesOfThumb().isEmpty()) {
            table.addRow(false, "The roads of this plan", summary.cost(result.expectedCost()));
        }
        for (Analysis.RuleOfThumb rule : analysis.rulesOfThumb()) {
            List<Estimate> costs = rule.expectedCostByCount();
            if (!costs.isEmpty()) {
                String roads = "The most variable roads " + (rule.onUsualRoute() ? "of the usual route" : "anywhere");
                table.addRow(false, roads, summary.cost(costs.get(costs.size() - 1)));
            }
        }
        return table;
    }

    private String perVehicle(Estimate cost) {
        return Figures.withMargin(cost, Math.max(0, summary.decimals()));
    }

    private static String signed(double share) {
        return (share >= 0.001 ? "+" : "") + Figures.percent(share);
    }
}
