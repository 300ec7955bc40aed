package org.outrider.engine.pricing;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;

/** Prices one journey: by conditioning if that is affordable, and by sampling whatever is then still missing. */
final class JourneyPricing {
    static final int FIRST_BATCHES = 24;

    private final double usualCost;
    private OptionalDouble exact = OptionalDouble.empty();
    private Price.@Nullable Detail exactDetail;
    private boolean comparisonExact;
    private @Nullable Sampler sampler;

    JourneyPricing(Model model, Run run, int journey, BitSet revealed, Pricing.Care care, long seed) {
        usualCost = model.journey(journey).usualCost();
        if (run.overdue()) {
            return;
        }
        Corridor corridor = model.corridor(journey, revealed);
        // Budgets are shared by the journeys, but less than evenly: a small share would leave even easy ones sampled.
        double share = 1 / Math.sqrt(model.journeys().size());
        condition(model, run, corridor, revealed, care, (long) (care.exactWork() * share));
        if (exact.isEmpty() || (care.detailed() && (exactDetail == null || !comparisonExact))) {
            long draws = (long) (care.samplingWork()
                    * share
                    * share
                    / 4
                    / (8 + corridor.graph().arcCount() / 6));
            int batchSize = run.stopped() ? 4 : Draws.sizeNear(draws / FIRST_BATCHES, 4, 256);
            sampler = new Sampler(
                    corridor,
                    run,
                    seed,
                    batchSize,
                    () -> care.detailed()
                            ? Optional.of(new Tally(model.roads(), corridor, revealed))
                            : Optional.empty());
            sampler.add(FIRST_BATCHES);
        }
    }

    private void condition(Model model, Run run, Corridor corridor, BitSet revealed, Pricing.Care care, long budget) {
        long work = run.stopped() ? Math.min(budget, 100_000) : budget;
        Conditioning conditioning = new Conditioning(corridor, revealed);
        if (!conditioning.seemsWithin(work)) {
            return;
        }
        Tally tally = new Tally(model.roads(), corridor, revealed);
        CostComparison comparison = new CostComparison(corridor, tally);
        if (care.detailed()) {
            conditioning.tallyInto(tally, comparison);
        }
        exact = conditioning.findSaving(2 * work, run.stopped() ? run::overdue : run::stopped);
        if (exact.isPresent() && conditioning.tree() != null) {
            comparisonExact = comparison.finished();
            exactDetail = new Price.Detail(
                    tally.routes(),
                    conditioning.tree(),
                    0,
                    new Figure(tally.chanceBelow(), 0),
                    new Figure(tally.chanceAbove(), 0),
                    new Figure(tally.chanceClosed(), 0));
        }
    }

    private boolean isExact() {
        return exact.isPresent();
    }

    long samplingWork() {
        return sampler == null || isExact() ? 0 : sampler.work();
    }

    /** Multiplies the number of draws. */
    void refine(double factor) {
        if (sampler != null && !isExact()) {
            sampler.add(2 * (int) Math.ceil(sampler.batchCount() * (factor - 1) / 2));
        }
    }

    Figure saving() {
        if (exact.isPresent()) {
            return new Figure(exact.getAsDouble(), 0);
        }
        // With no time for draws, all that is known is that a saving lies between nothing and the whole cost.
        return sampler == null || sampler.batchCount() < 2 ? new Figure(0, usualCost) : sampler.saving();
    }

    Price.OfJourney result() {
        return new Price.OfJourney(saving(), detail());
    }

    private Price.@Nullable Detail detail() {
        if (exactDetail != null && comparisonExact) {
            return exactDetail;
        }
        if (sampler == null || sampler.batchCount() == 0 || sampler.tally().isEmpty()) {
            return null;
        }
        Tally tally = sampler.tally().get();
        Figure below = Figure.share(tally.chanceBelow(), sampler.draws());
        Figure above = Figure.share(tally.chanceAbove(), sampler.draws());
        return exactDetail != null
                ? new Price.Detail(
                        exactDetail.routes(), exactDetail.tree(), 0, below, above, exactDetail.chanceClosed())
                : new Price.Detail(
                        tally.routes(),
                        null,
                        sampler.draws(),
                        below,
                        above,
                        Figure.share(tally.chanceClosed(), sampler.draws()));
    }
}
