package org.outrider.cli;

import static org.outrider.cli.Phrases.cost;
import static org.outrider.cli.Phrases.count;
import static org.outrider.cli.Phrases.percent;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Result;

/** Prints how a plan compares with others. */
final class AnalysisText {
    private final Result result;
    private final Analysis analysis;
    private final PrintWriter out;

    AnalysisText(Result result, Analysis analysis, PrintWriter out) {
        this.result = result;
        this.analysis = analysis;
        this.out = out;
    }

    void print() {
        boolean probes = !result.plan().probes().isEmpty();
        if (!result.outlook().objective().equals(Objective.TOTAL_COST)) {
            out.println("\nThe plans compared below are for the least total cost, not for this objective.");
        }
        out.println(String.format(
                Locale.ROOT, "%n%-9s%-18s%s", probes ? "Probes" : "Sensors", "Expected trip", "Total saving"));
        for (Analysis.Step step : analysis.byCount()) {
            out.println(String.format(
                    Locale.ROOT,
                    "%-9d%-18s%-18s%s",
                    step.count(),
                    cost(step.expectedCost()),
                    cost(step.systemSaving()),
                    step.provenOptimal() ? "proven best" : "best found"));
        }
        out.println();
        if (probes) {
            printProbes();
        } else {
            printSensors();
        }
        if (analysis.fewestForPerfectInformation() != null) {
            out.println("It takes " + count(analysis.fewestForPerfectInformation(), "sensor")
                    + " to match perfect information.");
        }
        out.println(
                "19 trips in 20 really take at most " + cost(analysis.withPlan().percentile95())
                        + " with the plan, and " + cost(analysis.withoutPlan().percentile95()) + " without.");
        out.println("The comparisons took another " + cost(analysis.seconds()) + " s; --no-analysis leaves them out.");
    }

    private void printSensors() {
        for (Analysis.SensorValue value : analysis.sensorValues()) {
            out.println("Without the sensor on " + value.causeName() + ", a trip takes " + cost(value.lossWithout())
                    + " more. It changes the route " + percent(value.chanceItChangesRoute()) + " of the time.");
        }
        for (Analysis.RuleOfThumb rule : analysis.rulesOfThumb()) {
            List<Estimate> costs = rule.expectedCostByCount();
            if (!costs.isEmpty()) {
                out.println("Watching the most variable links" + (rule.onUsualRoute() ? " of the usual route" : "")
                        + " would give " + cost(costs.get(costs.size() - 1)) + ".");
            }
        }
    }

    private void printProbes() {
        out.println(
                analysis.bestCount() == 0
                        ? "Send no probes: for this fleet, probing costs more than it saves."
                        : "Of the numbers tried, " + count(analysis.bestCount(), "probe")
                                + " would save this fleet the most on the road.");
        if (analysis.bestCountOfExtraVehicles() < analysis.bestCount()) {
            out.println("If probes would not make the trip anyway, send "
                    + (analysis.bestCountOfExtraVehicles() == 0
                            ? "none: their driving costs more than it saves."
                            : analysis.bestCountOfExtraVehicles() + "."));
        }
        out.println(
                "The best plan by size of fleet" + (analysis.fleetRangesProven() ? " (proven):" : " (best found):"));
        for (Analysis.FleetRange range : analysis.fleetRanges()) {
            out.println("  From " + count(range.fromVehicles(), "vehicle") + ": detours of "
                    + cost(range.extraProbeCost()) + " for an expected trip of " + cost(range.expectedCost()) + ".");
        }
    }
}
