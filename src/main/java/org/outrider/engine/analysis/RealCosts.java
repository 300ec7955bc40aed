package org.outrider.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.IntHeap;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** What a following vehicle really pays, with every cause drawn, reported or not. */
final class RealCosts {
    private static final long WORK = 400_000;
    /** The margin of a percentile comes from its spread between so many parts of the days, each of whole batches. */
    private static final int PARTS = 8;

    private RealCosts() {}

    static Analysis.Spread of(DrivingModel driving, RunContext run, Deployment plan) {
        Outcomes outcomes = driving.player(
                        List.of(plan), new DayRequest(DayRequest.Need.DRAWS, run.seed("real costs"), WORK), run)
                .play(plan);
        int size = outcomes.days().size();
        double[] percentiles = percentiles(outcomes, 0, size);
        double[] byPart = IntStream.range(0, PARTS)
                .mapToDouble(part -> percentiles(outcomes, part * size / PARTS, (part + 1) * size / PARTS)[94])
                .toArray();
        return new Analysis.Spread(
                Arrays.stream(percentiles).boxed().toList(),
                new Estimate(percentiles[94], Margins.meanOf(byPart).marginOfError()),
                shareBeyondUsual(driving.fast(), outcomes, 1),
                shareBeyondUsual(driving.fast(), outcomes, -1),
                size);
    }

    /** @param side 1 for above the journey's mean cost without information, and −1 for below */
    private static Estimate shareBeyondUsual(FastModel model, Outcomes outcomes, int side) {
        double[] shares = new double[outcomes.days().size()];
        for (int index = 0; index < model.journeys().size(); index++) {
            Journey journey = model.journey(index);
            double[] real = outcomes.journeys().get(index).real();
            for (int day = 0; day < shares.length; day++) {
                shares[day] += side * (real[day] - journey.usualCost()) > 100 * Graph.slack(real[day])
                        ? journey.vehicles()
                        : 0;
            }
        }
        return outcomes.days().mean(shares).times(1.0 / model.vehicles());
    }

    /** At 1%, 2%, … 99% of the vehicles on some days. */
    private static double[] percentiles(Outcomes outcomes, int from, int to) {
        int size = outcomes.days().size();
        IntToDoubleFunction cost = trip -> outcomes.journeys().get(trip / size).real()[trip % size];
        IntToDoubleFunction weight =
                trip -> outcomes.journeys().get(trip / size).vehicles()
                        * outcomes.days().weight(trip % size);
        IntHeap cheapest = new IntHeap();
        double total = 0;
        for (int first = 0; first < size * outcomes.journeys().size(); first += size) {
            for (int trip = first + from; trip < first + to; trip++) {
                cheapest.push(trip, cost.applyAsDouble(trip));
                total += weight.applyAsDouble(trip);
            }
        }
        double[] percentiles = new double[99];
        double passed = 0;
        for (int next = 0; next < percentiles.length; ) {
            int trip = cheapest.pop();
            passed += weight.applyAsDouble(trip);
            while (next < percentiles.length && passed >= total * (next + 1) / 100) {
                percentiles[next++] = cost.applyAsDouble(trip);
            }
        }
        return percentiles;
    }
}
