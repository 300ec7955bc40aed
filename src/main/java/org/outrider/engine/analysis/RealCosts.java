package org.outrider.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.IntHeap;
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
                shareBeyondUsual(driving.baseline(run), outcomes, 1),
                shareBeyondUsual(driving.baseline(run), outcomes, -1),
                size);
    }

    /** @param side 1 for above the journey's mean cost without information, and −1 for below */
    private static Estimate shareBeyondUsual(Baseline baseline, Outcomes outcomes, int side) {
        Days days = outcomes.days();
        double[] shares = new double[days.size()];
        double vehicles = 0;
        for (int index = 0; index < outcomes.journeys().size(); index++) {
            Outcomes.OfJourney journey = outcomes.journeys().get(index);
            double usual = baseline.cost(index);
            double[] beyond = days.given(
                    journey::hasWay,
                    Arrays.stream(journey.real())
                            .map(real -> side * (real - usual) > 100 * Graph.slack(real) ? 1 : 0)
                            .toArray());
            Arrays.setAll(shares, day -> shares[day] + journey.vehicles() * beyond[day]);
            vehicles += journey.vehicles();
        }
        return days.mean(shares).times(1 / vehicles);
    }

    /** At 1%, 2%, … 99% of the vehicles that have a way on some days. */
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
                if (outcomes.journeys().get(trip / size).hasWay(trip % size)) {
                    cheapest.push(trip, cost.applyAsDouble(trip));
                    total += weight.applyAsDouble(trip);
                }
            }
        }
        double[] percentiles = new double[99];
        double passed = 0;
        for (int next = 0; next < percentiles.length && !cheapest.isEmpty(); ) {
            int trip = cheapest.pop();
            passed += weight.applyAsDouble(trip);
            while (next < percentiles.length && passed >= total * (next + 1) / 100) {
                percentiles[next++] = cost.applyAsDouble(trip);
            }
        }
        return percentiles;
    }
}
