package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Result;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.Proposer;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.run.RunContext;

/** The dissertation's method, put together.  */
public final class DissertationMethod implements Proposer {
    private static final long SEARCH_WORK_PER_PLAN = 2_000_000;
    private static final long GIVEN_PLAN_WORK = 200_000_000;

    private final FastModel model;
    private final RunContext run;
    private @Nullable PartitionPricing searched;

    public DissertationMethod(FastModel model, RunContext run) {
        this.model = model;
        this.run = run;
    }

    @Override
    public Result.Effort effort(Deployment plan) {
        PartitionPricing pricing = searched;
        if (pricing == null) {
            requireOrdered(Sets.common(plan.sights(), model.relevantCauses(run)));
            pricing = new PartitionPricing(
                    model, run, GIVEN_PLAN_WORK / model.journeys().size());
            pricing.evaluate(List.of(plan.sights()));
        }
        return new Result.Effort(
                pricing.plansEvaluated(),
                pricing.spent().shortestPaths(),
                pricing.spent().states());
    }

    @Override
    public BitSet likelyArcs() {
        return model.journeys().stream()
                .map(journey -> Sets.of(journey.usualRoute()))
                .reduce(new BitSet(), Sets::union);
    }

    @Override
    public Verdict<BitSet> sensors(SensorBudget budget, ObjDoubleConsumer<BitSet> listener) {
        BitSet relevant = model.relevantCauses(run);
        SensorOptions options = new SensorOptions(budget, relevant);
        requireOrdered(Sets.common(options.revealedByAll(), relevant));
        PartitionPricing pricing = new PartitionPricing(model, run, SEARCH_WORK_PER_PLAN);
        searched = pricing;
        TabuSearch tabu = new TabuSearch(
                model,
                run,
                options,
                pricing,
                budget.count(),
                (plan, share) -> listener.accept(options.revealedBy(plan), share));
        int[] start = options.extend(new int[0], usualRoutesFirst(options, tabu.ranked()));
        BitSet found = options.revealedBy(tabu.search(start));
        // More sensors never hurt, so a plan with every candidate is best.
        boolean proven = start.length == options.size()
                || (budget.count() == 1
                        && !tabu.isOutOfTime()
                        && pricing.spent().exact());
        return new Verdict<>(withoutIdleSensors(found, budget, pricing), proven);
    }

    @Override
    public Verdict<List<Route>> probes(int count, ProbeLimits limits, ObjDoubleConsumer<List<Route>> listener) {
        BitSet relevant = model.relevantCauses(run);
        List<Route> paths =
                run.map(model.journeys().size(), journey -> UndominatedPaths.list(model, journey, limits, run)).stream()
                        .flatMap(List::stream)
                        .toList();
        ProbeOptions options = new ProbeOptions(model, paths, relevant);
        requireOrdered(options.revealedByAll());
        PartitionPricing pricing = new PartitionPricing(model, run, SEARCH_WORK_PER_PLAN);
        searched = pricing;
        TabuSearch tabu = new TabuSearch(
                model, run, options, pricing, count, (plan, share) -> listener.accept(options.routes(plan), share));
        // Option 0 is the cheapest route, so the search starts from what the probes would do anyway.
        return new Verdict<>(options.routes(tabu.search(new int[count])), false);
    }

    /** The text gives no first plan. This is the better rule of thumb of section 5.3, with δ_max for the variance. */
    private int[] usualRoutesFirst(TabuOptions options, int[] ranked) {
        BitSet usual = new BitSet();
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            usual.or(model.usualRoute(journey).sights());
        }
        return Arrays.stream(ranked)
                .boxed()
                .sorted(Comparator.comparing(option -> !usual.get(options.causes(option)[0])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private BitSet withoutIdleSensors(BitSet plan, SensorBudget budget, PartitionPricing pricing) {
        pricing.focus(plan);
        Evaluation whole = pricing.evaluate(List.of(plan)).get(0);
        BitSet kept = plan;
        for (int cause : whole.exact() ? budget.added(plan) : new int[0]) {
            BitSet fewer = Sets.without(kept, cause);
            Evaluation without = pricing.evaluate(List.of(fewer)).get(0);
            if (without.exact() && without.saving() >= whole.saving() - model.negligible()) {
                kept = fewer;
            }
        }
        return kept;
    }

    /** A stopped run no longer knows which causes matter, and prices no more plans. */
    private void requireOrdered(BitSet causes) {
        if (!run.wasCutShort()) {
            causes.stream().forEach(cause -> StateOrder.require(model, cause));
        }
    }
}
