package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.routing.Sets;

/** The dissertation's method, put together. Its listeners are told of each better plan and the share of work done. */
public final class Baseline {
    private static final long SEARCH_WORK_PER_PLAN = 2_000_000;
    private static final long GIVEN_PLAN_WORK = 200_000_000;

    /** A plan, whether every other was priced exactly and found no better, and what the search took. */
    public record Outcome<T>(T plan, boolean proven, long plansEvaluated, long shortestPaths, double statesCovered) {}

    private final Model model;
    private final Run run;

    public Baseline(Model model, Run run) {
        this.model = model;
        this.run = run;
    }

    public Outcome<BitSet> evaluate(BitSet revealed) {
        requireOrdered(Sets.common(revealed, model.relevantCauses(run)));
        Evaluator evaluator =
                new Evaluator(model, run, GIVEN_PLAN_WORK / model.journeys().size());
        evaluator.evaluate(List.of(revealed));
        return outcome(revealed, false, evaluator);
    }

    public Outcome<BitSet> findSensors(SensorBudget budget, ObjDoubleConsumer<BitSet> listener) {
        BitSet relevant = model.relevantCauses(run);
        SensorOptions options = new SensorOptions(budget, relevant);
        requireOrdered(Sets.common(options.revealedByAll(), relevant));
        Evaluator evaluator = new Evaluator(model, run, SEARCH_WORK_PER_PLAN);
        Tabu tabu = new Tabu(
                model,
                run,
                options,
                evaluator,
                budget.count(),
                (plan, share) -> listener.accept(options.revealedBy(plan), share));
        int[] start = options.extend(new int[0], usualRoutesFirst(options, tabu.ranked()));
        BitSet found = options.revealedBy(tabu.search(start));
        // More sensors never hurt, so a plan with every candidate is best.
        boolean proven = start.length == options.size()
                || (budget.count() == 1
                        && !tabu.isOutOfTime()
                        && evaluator.spent().exact());
        return outcome(withoutIdleSensors(found, budget, evaluator), proven, evaluator);
    }

    public Outcome<List<ProbeRoute>> findProbes(
            int count, ProbeLimits limits, ObjDoubleConsumer<List<ProbeRoute>> listener) {
        BitSet relevant = model.relevantCauses(run);
        List<ProbeRoute> paths =
                run.map(model.journeys().size(), journey -> Paths.list(model, journey, limits, run)).stream()
                        .flatMap(List::stream)
                        .toList();
        ProbeOptions options = new ProbeOptions(model, paths, relevant);
        requireOrdered(options.revealedByAll());
        Evaluator evaluator = new Evaluator(model, run, SEARCH_WORK_PER_PLAN);
        Tabu tabu = new Tabu(
                model, run, options, evaluator, count, (plan, share) -> listener.accept(options.routes(plan), share));
        // Option 0 is the cheapest route, so the search starts from what the probes would do anyway.
        return outcome(options.routes(tabu.search(new int[count])), false, evaluator);
    }

    /** The text gives no first plan. This is the better rule of thumb of section 5.3, with δ_max for the variance. */
    private int[] usualRoutesFirst(Options options, int[] ranked) {
        BitSet usual = new BitSet();
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            usual.or(model.revealedBy(
                    List.of(model.probe(journey, model.journey(journey).usualRoute()))));
        }
        return Arrays.stream(ranked)
                .boxed()
                .sorted(Comparator.comparing(option -> !usual.get(options.causes(option)[0])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private BitSet withoutIdleSensors(BitSet plan, SensorBudget budget, Evaluator evaluator) {
        evaluator.focus(plan);
        Evaluation whole = evaluator.evaluate(List.of(plan)).get(0);
        BitSet kept = plan;
        for (int cause : whole.exact() ? budget.added(plan) : new int[0]) {
            BitSet fewer = Sets.without(kept, cause);
            Evaluation without = evaluator.evaluate(List.of(fewer)).get(0);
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

    private static <T> Outcome<T> outcome(T plan, boolean proven, Evaluator evaluator) {
        return new Outcome<>(
                plan,
                proven,
                evaluator.plansEvaluated(),
                evaluator.spent().shortestPaths(),
                evaluator.spent().states());
    }
}
