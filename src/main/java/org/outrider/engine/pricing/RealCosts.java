package org.outrider.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;
import org.outrider.risk.Risks;

/**
 * What a following vehicle really pays, with every cause drawn, revealed or not.
 *
 * @param percentiles the cost at 1%, 2%, … 99%
 */
public record RealCosts(
        List<Double> percentiles, Figure percentile95, Figure chanceAboveUsual, Figure chanceBelowUsual, int draws) {
    private static final int BATCHES = 10;
    private static final double WORK = 3e6;

    /** @param side 1 if it is above the journey's mean cost without information, −1 if below, and otherwise 0 */
    private record Paid(double cost, double weight, int side) {}

    /** It means nothing if the run is stopped meanwhile. */
    public static RealCosts of(Model model, Run run, BitSet revealed) {
        List<Corridor> corridors = run.map(model.journeys().size(), journey -> model.corridor(journey, revealed));
        long arcs = corridors.stream()
                .mapToLong(corridor -> 50 + corridor.graph().arcCount() / 2)
                .sum();
        int size = Draws.sizeNear((long) (WORK / BATCHES / arcs), 32, 512);
        List<List<Paid>> batches = run.map(BATCHES, batch -> {
            List<Paid> paid = new ArrayList<>();
            for (int journey = 0; journey < corridors.size(); journey++) {
                drive(
                        model.graph(),
                        model.journey(journey),
                        corridors.get(journey),
                        new Draws(run.seed("real costs", batch, journey), size),
                        run,
                        paid);
            }
            return paid;
        });
        double[] percentiles =
                percentiles(batches.stream().flatMap(List::stream).toList());
        double margin95 = Figure.meanOf(batches.stream()
                        .mapToDouble(batch -> percentiles(batch)[94])
                        .toArray())
                .margin();
        return new RealCosts(
                Arrays.stream(percentiles).boxed().toList(),
                new Figure(percentiles[94], margin95),
                chance(batches, 1),
                chance(batches, -1),
                BATCHES * size);
    }

    private static Figure chance(List<List<Paid>> batches, int side) {
        return Figure.meanOf(batches.stream()
                .mapToDouble(batch ->
                        weigh(batch.stream().filter(paid -> paid.side() == side).toList()) / weigh(batch))
                .toArray());
    }

    private static void drive(Graph graph, Journey journey, Corridor corridor, Draws draws, Run run, List<Paid> paid) {
        Router router = new Router(corridor);
        new Days(corridor).sample(draws, (day, weight, states, cost) -> {
            double real = 0;
            for (int arc : corridor.toModelArcs(router.improve(cost, corridor.usualRoute()))) {
                int cause = graph.cause(arc);
                real += cause == Risks.NO_CAUSE
                        ? graph.mean(arc)
                        : graph.cost(
                                arc,
                                states[cause] == Tally.UNDECIDED
                                        ? draws.state(draws.key(cause), day, graph.chances(cause))
                                        : states[cause]);
            }
            double excess = real - journey.usualCost();
            paid.add(new Paid(
                    real,
                    weight * journey.vehicles(),
                    Math.abs(excess) > 100 * Graph.slack(real) ? (int) Math.signum(excess) : 0));
            return !run.stopped();
        });
    }

    private static double weigh(List<Paid> paid) {
        return paid.stream().mapToDouble(Paid::weight).sum();
    }

    private static double[] percentiles(List<Paid> paid) {
        double[] percentiles = new double[99];
        double total = weigh(paid);
        double passed = 0;
        int next = 0;
        for (Paid each :
                paid.stream().sorted(Comparator.comparingDouble(Paid::cost)).toList()) {
            passed += each.weight();
            while (next < percentiles.length && passed >= total * (next + 1) / 100) {
                percentiles[next++] = each.cost();
            }
        }
        return percentiles;
    }
}
