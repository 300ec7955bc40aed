package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.Progress;
import org.outrider.engine.Question;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Shortcut;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.evaluation.PricedPlan;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.NamedPlan;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.search.InferringProposer;
import org.outrider.engine.search.PoolProposer;

/** Sets one plan in context. Whatever chose it, the plans that it is compared with come from the pool, by total cost. */
final class PlanAnalysis {
    /** How far past the number of sensors or probes asked for to look. */
    private static final int MORE = 2;

    private final DrivingModel driving;
    private final RunContext run;
    private final PoolProposer pool;
    private final Prover prover;
    private final PlanPricing pricing;
    private final PricedPlan priced;
    private final NamedPlan plan;
    private final PlansByCount steps;
    private final double started;

    PlanAnalysis(
            DrivingModel driving,
            RunContext run,
            PoolProposer pool,
            Prover prover,
            PlanPricing pricing,
            PricedPlan priced,
            boolean proven) {
        this.driving = driving;
        this.run = run;
        this.pool = pool;
        this.prover = prover;
        this.pricing = pricing;
        this.priced = priced;
        plan = priced.named().withProof(proven);
        started = run.seconds();
        steps = new PlansByCount(driving.fast(), pricing);
    }

    /**
     * @param cheapest whether the plan is the proposer's own, and so stands for the best of its size
     * @param judged whether it stands for that after being refined by total cost
     */
    Analysis ofSensors(SensorSites sites, int count, boolean cheapest, boolean judged) {
        SensorBudget budget = sites.budget(count);
        int added = budget.added(plan.deployment().sensors()).length;
        // Where the plan needs fewer sensors than were offered, one step past it shows that the curve has flattened.
        List<Integer> counts = new ArrayList<>(PlansByCount.counts(cheapest ? Math.min(count, added + 1) : count));
        if (cheapest) {
            counts.removeIf(each -> each >= added);
            Stream.of(Math.max(1, added), count).distinct().forEach(each -> steps.add(each, plan, priced.saving()));
            if (added == count) {
                IntStream.rangeClosed(count + 1, Math.min(Question.MAX_SENSORS, count + MORE))
                        .forEach(counts::add);
            }
        }
        List<NamedPlan> plans = new ArrayList<>();
        if (InferringProposer.isNeededBy(driving)) {
            BitSet likely = sites.links(pool.likelyArcs());
            InferringProposer proposer = new InferringProposer(
                    driving.fast(), run, sites, plan.deployment().sensors(), likely);
            List<SensorSites.Site> own = sites.covering(
                    Sets.of(plan.deployment().sensors().stream()
                            .filter(cause -> Double.isFinite(budget.prices()[cause]))
                            .toArray()),
                    likely);
            counts.forEach(each -> plans.add(sites.plan(proposer.sensors(each, own, 0.1), false)));
        } else {
            pool.adaptSensors(budget, counts, plan.deployment().sensors())
                    .forEach(found -> plans.add(sites.plan(found.plan(), pool.likelyArcs(), holds(found))));
        }
        counts.add(0);
        plans.add(sites.plan(budget.existing(), pool.likelyArcs(), true));
        if (!cheapest && !plan.plan().sensors().isEmpty() && judged) {
            plans.remove(counts.indexOf(count));
            counts.remove(Integer.valueOf(count));
            steps.add(count, plan, priced.saving());
        }
        steps.addAll(counts, plans);
        run.report(Progress.Stage.ANALYSING, 0.93);
        return finish(
                steps.bestCount(),
                SensorReasons.of(driving, run, pricing, priced),
                RulesOfThumb.of(driving.fast(), pricing, budget),
                List.of(),
                false);
    }

    Analysis ofProbes(ProbeLimits limits, boolean cheapest) {
        int count = plan.probes().size();
        List<Integer> counts = new ArrayList<>(PlansByCount.counts(Math.min(Question.MAX_PROBES, count + MORE)));
        steps.add(0, NamedPlan.NOTHING, Estimate.exactly(0));
        if (!Shortcut.LINEAR_IN_FLEET.holdsIn(driving)) {
            // The fast model's probes say nothing here, so the plan is set beside its own first few.
            for (int some = 1; some < count; some++) {
                NamedPlan fewer = NamedPlan.ofProbes(
                        plan.probes().subList(0, some), plan.deployment().inTurn(), false);
                Price price = pricing.price(fewer.deployment());
                steps.add(some, fewer, price.saving(), pricing.orders(fewer.deployment(), price));
            }
            if (count > 0) {
                steps.add(count, plan, priced.saving(), priced.probes());
            }
            return finish(steps.cheapestCount(), List.of(), List.of(), List.of(), false);
        }
        if (cheapest) {
            counts.remove(Integer.valueOf(count));
            steps.add(count, plan, priced.saving());
        }
        Function<List<PoolProposer.Variant>, List<NamedPlan>> adapt =
                variants -> pool.adaptProbes(variants, limits, plan.probes()).stream()
                        .map(found -> NamedPlan.ofProbes(
                                found.plan(), plan.deployment().inTurn(), holds(found)))
                        .toList();
        steps.addAll(
                counts,
                adapt.apply(counts.stream()
                        .map(each -> new PoolProposer.Variant(each, 1))
                        .toList()));
        run.report(Progress.Stage.ANALYSING, 0.93);
        FleetRanges ranges = new FleetRanges(driving.fast(), adapt, pricing, priced, prover.isSmall());
        return finish(steps.cheapestCount(), List.of(), List.of(), ranges.list(), ranges.proven());
    }

    /** Whether a proof in the fast model is one in the true model. */
    private boolean holds(Verdict<?> verdict) {
        return verdict.proven() && Shortcut.allHoldIn(driving);
    }

    private Analysis finish(
            int bestCountOfExtraVehicles,
            List<Analysis.SensorValue> values,
            List<Analysis.RuleOfThumb> rules,
            List<Analysis.FleetRange> ranges,
            boolean rangesProven) {
        Estimate perfect = priced.perfectSaving();
        return new Analysis(
                steps.list(),
                steps.bestCount(),
                bestCountOfExtraVehicles,
                perfect.exact() && Shortcut.allHoldIn(driving)
                        ? prover.findFewestForPerfectInformation(perfect.value())
                                .orElse(null)
                        : null,
                values,
                rules,
                ranges,
                rangesProven,
                RealCosts.of(driving, run, Deployment.NOTHING),
                RealCosts.of(driving, run, plan.deployment()),
                run.seconds() - started);
    }
}
