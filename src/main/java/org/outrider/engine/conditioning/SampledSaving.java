package org.outrider.engine.conditioning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Router;
import org.outrider.engine.playbook.RouteTally;
import org.outrider.engine.run.RunContext;

/**
 * One journey's saving, from independent batches of draws.
 *
 * <p>Each draw measures the best route against the usual one, whose mean is known, so luck that both share cancels.
 * Draws within a batch are not independent, so the margin comes from the spread between batches.
 */
final class SampledSaving {
    /** With fewer draws than this showing any saving, their spread says little about what was missed. */
    private static final int FEW_HITS = 10;

    private final Corridor corridor;
    private final RunContext run;
    private final long seed;
    private final int batchSize;
    private final BitSet revealed;
    private final RareStates rare;
    private final Supplier<Optional<RouteTally>> tallies;
    private final Optional<RouteTally> tally;
    private final List<Batch> batches = new ArrayList<>();
    private int batchesStarted;

    private record Batch(double saving, int hits, long work, Optional<RouteTally> tally) {}

    /** @param tallies makes an empty tally, or nothing if routes are not to be counted */
    SampledSaving(
            Corridor corridor,
            BitSet revealed,
            RunContext run,
            long seed,
            int batchSize,
            Supplier<Optional<RouteTally>> tallies) {
        this.corridor = corridor;
        this.run = run;
        this.seed = seed;
        this.batchSize = batchSize;
        this.tallies = tallies;
        this.revealed = revealed;
        rare = new RareStates(
                corridor.graph(), corridor.usualRoute(), corridor.graph().causes());
        tally = tallies.get();
    }

    /** Adds batches, as far as the time allows. */
    void add(int count) {
        int first = batchesStarted;
        batchesStarted += count;
        for (Optional<Batch> done : run.map(
                count,
                index -> sample(
                        new DrawnDays(corridor.graph(), RunContext.mix(seed + first + index), 1, batchSize, rare)))) {
            done.ifPresent(batch -> {
                batch.tally().ifPresent(counted -> tally.orElseThrow().addAll(counted));
                batches.add(new Batch(batch.saving(), batch.hits(), batch.work(), Optional.empty()));
            });
        }
    }

    private Optional<Batch> sample(DrawnDays draws) {
        if (run.overdue()) {
            return Optional.empty();
        }
        Router router = new Router(corridor);
        Optional<RouteTally> counted = tallies.get();
        double usualCost = corridor.usualCost();
        double[] gains = new double[draws.size()];
        Belief belief = Belief.independent(corridor.graph());
        double[] cost = belief.expectedTimes();
        boolean finished = draws.show(corridor.graph().causes(), belief, day -> {
            double weight = draws.weight(day);
            int[] route = router.improve(cost, corridor.usualRoute());
            double routeCost = Graph.sum(cost, route);
            gains[day] = weight * (Graph.sum(cost, corridor.usualRoute()) - routeCost);
            if (counted.isPresent()) {
                counted.get().add(route, weight, routeCost, revealed, belief);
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

    Optional<RouteTally> tally() {
        return tally;
    }

    /** The saving to one vehicle. Needs two batches. */
    Estimate saving() {
        Estimate mean =
                Margins.meanOf(batches.stream().mapToDouble(Batch::saving).toArray());
        if (batches.stream().mapToInt(Batch::hits).sum() >= FEW_HITS) {
            return mean;
        }
        // The rule of three: an event unseen in n draws may still have a chance of 3/n.
        return new Estimate(mean.value(), mean.marginOfError() + 3 * rare.largestImpact() / draws());
    }
}
