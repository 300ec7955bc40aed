package org.outrider.engine.conditioning;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.playbook.RouteTally;
import org.outrider.engine.run.RunContext;

/** Prices one journey: by conditioning if that is affordable, and by sampling whatever is then still missing. */
final class JourneyPricing {
    static final int FIRST_BATCHES = 24;

    private final double usualCost;
    private OptionalDouble exact = OptionalDouble.empty();
    private Price.@Nullable Detail exactDetail;
    private boolean comparisonExact;
    private @Nullable SampledSaving sampler;

    JourneyPricing(
            FastModel model,
            RunContext run,
            int journey,
            BitSet revealed,
            SavingPricing.Precision precision,
            long seed) {
        usualCost = model.journey(journey).usualCost();
        if (run.overdue()) {
            return;
        }
        Corridor corridor = model.corridor(journey, revealed);
        // Budgets are shared by the journeys, but less than evenly: a small share would leave even easy ones sampled.
        double share = 1 / Math.sqrt(model.journeys().size());
        condition(model, run, corridor, revealed, precision, (long) (precision.exactWork() * share));
        if (exact.isEmpty() || (precision.detailed() && (exactDetail == null || !comparisonExact))) {
            long draws = (long) (precision.samplingWork()
                    * share
                    * share
                    / 4
                    / (8 + corridor.graph().arcCount() / 6));
            int batchSize = run.stopped() ? 4 : DrawnDays.sizeNear(draws / FIRST_BATCHES, 4, 256);
            sampler = new SampledSaving(
                    corridor,
                    revealed,
                    run,
                    seed,
                    batchSize,
                    () -> precision.detailed()
                            ? Optional.of(new RouteTally(model.roads(), usualCost, corridor::toModelArcs))
                            : Optional.empty());
            sampler.add(FIRST_BATCHES);
        }
    }

    private void condition(
            FastModel model,
            RunContext run,
            Corridor corridor,
            BitSet revealed,
            SavingPricing.Precision precision,
            long budget) {
        long work = run.stopped() ? Math.min(budget, 100_000) : budget;
        Conditioning conditioning = new Conditioning(corridor, revealed);
        if (!conditioning.seemsWithin(work)) {
            return;
        }
        RouteTally tally = new RouteTally(model.roads(), usualCost, corridor::toModelArcs);
        CostComparison comparison = new CostComparison(corridor, tally);
        if (precision.detailed()) {
            conditioning.tallyInto(tally, comparison);
        }
        exact = conditioning.findSaving(2 * work, run.stopped() ? run::overdue : run::stopped);
        if (exact.isPresent() && conditioning.tree() != null) {
            comparisonExact = comparison.finished();
            exactDetail = tally.detail(conditioning.tree().lines(), 0, null);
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

    Estimate saving() {
        if (exact.isPresent()) {
            return new Estimate(exact.getAsDouble(), 0);
        }
        // With no time for draws, all that is known is that a saving lies between nothing and the whole cost.
        return sampler == null || sampler.batchCount() < 2 ? new Estimate(0, usualCost) : sampler.saving();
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
        Price.Detail sampled = sampler.tally().get().detail(List.of(), sampler.draws(), null);
        return exactDetail == null
                ? sampled
                : new Price.Detail(
                        exactDetail.routes(),
                        exactDetail.lines(),
                        0,
                        sampled.chanceBelow(),
                        sampled.chanceAbove(),
                        exactDetail.chanceClosed(),
                        null);
    }
}
