package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.outrider.engine.proof.Verdict;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.routing.Sets;

/** Turns the plan with the least total cost into one for another aim, or into a policy for probes sent in turn. */
public final class Tuner {
    private static final long CHECKING_WORK = 3_000_000;
    private static final int MAX_FIRST_ROUTES = 3;

    private final Model model;
    private final Run run;
    private final Aim aim;
    private final long maxWork;
    private final Trial trial;

    /** @param maxWork for each search, in steps of about a nanosecond */
    public Tuner(Model model, Run run, Aim aim, long maxWork, BitSet revealed, boolean withProbes) {
        this.model = model;
        this.run = run;
        this.aim = aim;
        this.maxWork = maxWork;
        trial = new Trial(model, run, revealed, withProbes);
    }

    public Verdict<BitSet> sensors(SensorBudget budget, BitSet start) {
        Function<List<Integer>, BitSet> revealed = added -> Sets.with(
                budget.existing(), added.stream().mapToInt(Integer::intValue).toArray());
        Picker<Integer> picker = new Picker<>(
                Sets.minus(trial.candidates(), budget.existing()).stream()
                        .boxed()
                        .toList(),
                budget.count(),
                false,
                added -> budget.allows(revealed.apply(added))
                        ? trial.score(aim, trial.ofSensors(revealed.apply(added)))
                        : Double.POSITIVE_INFINITY,
                allowance());
        picker.improve(Arrays.stream(budget.added(start)).boxed().toList());
        picker.improve(List.of());
        boolean proven = trial.days().exact() && picker.tryAll();
        return new Verdict<>(
                best(List.of(start, revealed.apply(picker.best())), Deployment::ofSensors, proven), proven);
    }

    /** The best routes that do not depend on reports. */
    public Verdict<List<Route>> probes(List<Route> start, ProbeLimits limits, boolean inTurn) {
        Menu menu = Menu.of(model, trial, limits, start);
        Picker<Route> picker = new Picker<>(
                menu.routes(),
                start.size(),
                true,
                probes -> trial.score(aim, trial.ofProbes(probes, inTurn)),
                allowance());
        picker.improve(start);
        picker.improve(Collections.nCopies(start.size(), new Route(model, model.cheapestProbe())));
        boolean proven = menu.complete() && picker.tryAll();
        return new Verdict<>(
                best(
                        List.of(start, picker.best()),
                        probes -> Deployment.ofProbes(Policy.fixed(probes), inTurn),
                        proven),
                proven);
    }

    /** A policy that does better than sending these routes in turn, or else just that. */
    public Policy policy(List<Route> plan, ProbeLimits limits) {
        List<Route> menu = Menu.of(model, trial, limits, plan).routes();
        double threshold = aim.threshold(trial.days(), trial.ofProbes(plan, true));
        List<Policy> policies = new ArrayList<>(List.of(Policy.fixed(plan)));
        for (Route first : plan.stream().distinct().limit(MAX_FIRST_ROUTES).toList()) {
            List<Route> order = new ArrayList<>(plan);
            order.remove(first);
            order.add(0, first);
            policies.add(new PolicyLearner(model.graph(), trial, aim, menu, threshold, allowance()).learn(order));
        }
        return best(policies, policy -> Deployment.ofProbes(policy, true), false);
    }

    private BooleanSupplier allowance() {
        long limit = trial.work() + maxWork;
        return () -> trial.work() > limit || run.stopped();
    }

    /** A search flatters what it finds, so its plans meet the first on the graph and on fresh days. The last may be proven. */
    private <P> P best(List<P> plans, Function<P, Deployment> deploy, boolean lastIsProven) {
        if (lastIsProven) {
            return plans.get(plans.size() - 1);
        }
        List<P> distinct = plans.stream().distinct().toList();
        P best = plans.get(0);
        if (distinct.size() == 1 || run.stopped()) {
            return best;
        }
        BitSet sights =
                distinct.stream().map(plan -> deploy.apply(plan).sights()).reduce(new BitSet(), Sets::union);
        Model narrowed = model.limitedTo(sights);
        Days days = Replay.daysFor(
                narrowed, run, Deployment.ofSensors(sights), run.seed("evacuation check"), CHECKING_WORK);
        double bestValue = Double.POSITIVE_INFINITY;
        for (P plan : distinct) {
            double value;
            try {
                value = aim.value(days, new Replay(narrowed, run, deploy.apply(plan), days).ledger())
                        .value();
            } catch (CancellationException stopped) {
                return best;
            }
            if (value + 100 * Graph.slack(value) < bestValue) {
                best = plan;
                bestValue = value;
            }
        }
        return best;
    }
}
