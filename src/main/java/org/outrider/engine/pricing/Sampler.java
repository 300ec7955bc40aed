package org.outrider.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;

/**
 * One journey's saving, from independent batches of draws.
 *
 * <p>Each draw measures the best route against the usual one, whose mean is known, so luck that both share cancels.
 * Draws within a batch are not independent, so the margin comes from the spread between batches.
 */
final class Sampler {
    /** With fewer draws than this showing any saving, their spread says little about what was missed. */
    private static final int FEW_HITS = 10;

    private final Corridor corridor;
    private final Run run;
    private final long seed;
    private final int batchSize;
    private final Days days;
    private final Supplier<Optional<Tally>> tallies;
    private final Optional<Tally> tally;
    private final List<Batch> batches = new ArrayList<>();
    private int batchesStarted;

    private record Batch(double saving, int hits, long work, Optional<Tally> tally) {}

    /** @param tallies makes an empty tally, or nothing if routes are not to be counted */
    Sampler(Corridor corridor, Run run, long seed, int batchSize, Supplier<Optional<Tally>> tallies) {
        this.corridor = corridor;
        this.run = run;
        this.seed = seed;
        this.batchSize = batchSize;
        this.tallies = tallies;
        days = new Days(corridor);
        tally = tallies.get();
    }

    /** Adds batches, as far as the time allows. */
    void add(int count) {
        int first = batchesStarted;
        batchesStarted += count;
        for (Optional<Batch> done :
                run.map(count, index -> sample(new Draws(Draws.mix(seed + first + index), batchSize)))) {
            done.ifPresent(batch -> {
                batch.tally().ifPresent(counted -> tally.orElseThrow().addAll(counted));
                batches.add(new Batch(batch.saving(), batch.hits(), batch.work(), Optional.empty()));
            });
        }
    }

    private Optional<Batch> sample(Draws draws) {
        if (run.overdue()) {
            return Optional.empty();
        }
        Router router = new Router(corridor);
        Optional<Tally> counted = tallies.get();
        double usualCost = corridor.usualCost();
        double[] gains = new double[draws.size()];
        boolean finished = days.sample(draws, (day, weight, states, cost) -> {
            int[] route = router.improve(cost, corridor.usualRoute());
            double routeCost = Graph.sum(cost, route);
            gains[day] = weight * (Graph.sum(cost, corridor.usualRoute()) - routeCost);
            if (counted.isPresent()) {
                counted.get().add(route, weight, routeCost, states);
                counted.get().compare(weight, routeCost - usualCost);
            }
            return !run.overdue();
        });
        long work = router.work() + (long) draws.size() * (4 + corridor.graph().causes().length / 4);
        int hits = (int) Arrays.stream(gains).filter(gain -> gain > 0).count();
        return finished ? Optional.of(new Batch(Arrays.stream(gains).sum(), hits, work, counted)) : Optional.empty();
    }

    int batchCount() {
        return batches.size();
    }

    int draws() {
        return batches.size() * batchSize;
    }

    long work() {
        return batches.stream().mapToLong(Batch::work).sum();
    }

    Optional<Tally> tally() {
        return tally;
    }

    /** The saving to one vehicle. Needs two batches. */
    Figure saving() {
        Figure mean = Figure.meanOf(batches.stream().mapToDouble(Batch::saving).toArray());
        if (batches.stream().mapToInt(Batch::hits).sum() >= FEW_HITS) {
            return mean;
        }
        // The rule of three: an event unseen in n draws may still have a chance of 3/n.
        return new Figure(mean.value(), mean.margin() + 3 * days.largestImpact() / draws());
    }
}
