package org.outrider.web.result;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.ProbeMeasures;
import org.outrider.engine.Result;
import org.outrider.report.AnalysisText;
import org.outrider.report.CostUnit;
import org.outrider.report.Summary;
import org.outrider.web.chart.Chart;
import org.outrider.web.chart.Plot;
import org.outrider.web.ui.Ui;

/** Saving against the size of the plan and of the fleet, and the spread of what trips really take. */
final class ChartsTab extends Div {
    private static final int HEIGHT = 215;
    private static final int FLEET_POINTS = 120;

    private final Result result;
    private final CostUnit unit;
    private final boolean probes;

    ChartsTab(Summary summary) {
        result = summary.result();
        unit = summary.unit();
        probes = summary.isAboutProbes();
        Analysis analysis = result.analysis();
        if (analysis == null) {
            add(Ui.text(
                    "note warning",
                    result.outlook().laterProbes() != null
                            ? "The charts are for sensors, and for probes sent together. Rehearse compares sending them one by one."
                            : "The run stopped before it compared its plan with others. Run it again for the charts."));
            return;
        }
        if (analysis.byCount().size() > 1) {
            addByCount(analysis);
        }
        if (!summary.sendsNone()) {
            addByFleet(analysis);
        }
        addSpread(analysis);
    }

    private void addByCount(Analysis analysis) {
        String noun = probes ? "probes" : "sensors";
        List<Analysis.Step> steps = analysis.byCount();
        int most = steps.get(steps.size() - 1).count();
        Function<Analysis.Step, Estimate> saving = step -> probes ? step.systemSaving() : savingTo(step.expectedCost());
        Plot plot = new Plot("Number of " + noun, unit.heading(probes ? "Saving in all" : "Saving per vehicle"))
                .across("minInterval", 1)
                .across("max", most);
        List<List<Double>> best = steps.stream()
                .map(step -> Plot.point(step.count(), saving.apply(step).value()))
                .toList();
        plot.line("Best plan found", Plot.PLAN, best).marked("circle");
        Estimate perfect = savingTo(result.costWithPerfectInformation());
        double scale = probes ? (double) result.vehicles() : 1;
        double[] counts = steps.stream().mapToDouble(Analysis.Step::count).toArray();
        plot.line("Perfect information", Plot.CEILING, counts, count -> scale * perfect.value())
                .patterned("dashed");
        List<Estimate> shown = new ArrayList<>(steps.stream().map(saving).toList());
        shown.add(new Estimate(scale * perfect.value(), scale * perfect.marginOfError()));
        for (Analysis.RuleOfThumb rule : analysis.rulesOfThumb()) {
            List<List<Double>> points = new ArrayList<>(best.subList(0, 1));
            rule.expectedCostByCount().stream()
                    .limit(most)
                    .forEach(cost ->
                            points.add(Plot.point(points.size(), savingTo(cost).value())));
            shown.addAll(rule.expectedCostByCount());
            plot.line(
                            rule.onUsualRoute() ? "Most variable on route" : "Most variable roads",
                            rule.onUsualRoute() ? Plot.RIVAL : Plot.BASELINE,
                            points)
                    .marked(rule.onUsualRoute() ? "triangle" : "rect")
                    .patterned("dotted");
        }
        addChart("Saving by number of " + noun, plot, AnalysisText.aboutCounts(analysis, shown, unit));
    }

    private void addByFleet(Analysis analysis) {
        double each = savingTo(result.expectedCost()).value();
        double fleet = (double) result.vehicles();
        double detours = each * fleet - result.systemSaving();
        ProbeMeasures measures = result.probeMeasures();
        Double breakEven = measures == null ? null : measures.breakEvenVehicles();
        List<Analysis.FleetRange> ranges = analysis.fleetRanges();
        double widest = Math.max(2 * fleet, breakEven == null ? 0 : 1.5 * breakEven);
        double stride = Math.ceil(widest / FLEET_POINTS);
        double[] sizes = DoubleStream.iterate(0, size -> size < widest + stride, size -> size + stride)
                .toArray();

        Plot plot =
                new Plot("Vehicles that follow", unit.heading("Saving in all")).across("max", sizes[sizes.length - 1]);
        Plot.Series own = plot.line("This plan", Plot.PLAN, sizes, size -> each * size - detours)
                .note(Plot.point(fleet, result.systemSaving()), "your fleet", Plot.ABOVE_LEFT);
        if (breakEven != null && breakEven > 0) {
            own.note(Plot.point(breakEven, 0), "pays from " + AnalysisText.breakEven(breakEven), Plot.BELOW_RIGHT);
        }
        if (ranges.size() > 1) {
            Plot.Series best = plot.line("Best plan for each size", Plot.RIVAL, sizes, size -> bestSaving(ranges, size))
                    .patterned("dashed");
            ranges.stream()
                    .skip(1)
                    .mapToDouble(range -> (double) range.fromVehicles())
                    .filter(size -> size <= widest)
                    .forEach(size -> best.note(Plot.point(size, bestSaving(ranges, size)), "", "top"));
        }
        addChart("Saving by size of fleet", plot, AnalysisText.aboutFleets(result, analysis, unit));
    }

    private double bestSaving(List<Analysis.FleetRange> ranges, double vehicles) {
        return ranges.stream()
                .mapToDouble(range -> vehicles * savingTo(range.expectedCost()).value() - range.extraProbeCost())
                .max()
                .orElseThrow();
    }

    private void addSpread(Analysis analysis) {
        Plot plot = new Plot(unit.isMinutes() ? "Minutes" : "Cost", "Trips done by then (%)")
                .across("scale", true)
                .up("max", 100)
                .up("interval", 25);
        addCurve(plot, "Without information", Plot.BASELINE, analysis.withoutPlan(), Plot.BELOW_RIGHT)
                .patterned("dashed");
        addCurve(plot, "With this plan", Plot.PLAN, analysis.withPlan(), "top");
        addChart("What trips really " + unit.verb(), plot, AnalysisText.spread(analysis, unit));
    }

    private Plot.Series addCurve(Plot plot, String name, String color, Analysis.Spread spread, String side) {
        List<Double> costs = spread.percentiles();
        double tail = spread.percentile95().value();
        return plot.line(
                        name,
                        color,
                        IntStream.range(0, costs.size())
                                .mapToObj(at -> Plot.point(costs.get(at), at + 1))
                                .toList())
                .note(Plot.point(tail, 95), unit.number(tail), side);
    }

    private void addChart(String title, Plot plot, String reading) {
        Chart chart = new Chart(title, HEIGHT);
        chart.show(plot.toOption());
        add(new H3(title), chart, Ui.hint(reading.strip()));
    }

    private Estimate savingTo(Estimate cost) {
        return Summary.savingTo(result, cost);
    }
}
