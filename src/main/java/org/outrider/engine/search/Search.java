package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;

/**
 * Searches for good plans on networks of any size, with no proof.
 *
 * <p>It works in rounds. Each adds to the pools the routes that the plans so far would use, ranks those plans on fresh
 * draws, and improves the best of them by local searches side by side: at first many briefly, and at last one at
 * length. Fresh draws stop a plan from fitting one batch's luck. The pools stay for later questions about the model.
 */
public final class Search {
    /** For each round, the number of local searches, and the number of different plans that they start from. */
    private static final int[] ATTEMPTS = {6, 4, 2, 2};

    private static final int[] STARTS = {1, 3, 2, 1};

    /** The most work for one question, in {@link Scorer#work}'s steps. */
    private static final long MAX_WORK = 5_000_000_000L;

    private final Model model;
    private final Run run;
    private final Pools pools;
    private @Nullable Terrain terrain;

    public Search(Model model, Run run) {
        this.model = model;
        this.run = run;
        pools = new Pools(model, run);
    }

    /** Tells {@code progress} of each better plan, with the share of the search done. */
    public BitSet findSensors(SensorBudget budget, ObjDoubleConsumer<BitSet> progress) {
        return search(new SensorGoal(budget, pools.list()), budget.existing(), progress);
    }

    public List<ProbeRoute> findProbes(
            List<ProbeRoute> start, ProbeLimits limits, ObjDoubleConsumer<List<ProbeRoute>> progress) {
        return search(probeGoal(limits, 1), start, progress);
    }

    /** A short search from a plan for a similar question. Calls may run side by side once {@link #prepare} is done. */
    public BitSet adaptSensors(SensorBudget budget, BitSet start) {
        return adapt(new SensorGoal(budget, pools.list()), start);
    }

    /** Likewise for probes, with the followers' numbers multiplied by {@code fleetScale}. */
    public List<ProbeRoute> adaptProbes(List<ProbeRoute> start, ProbeLimits limits, double fleetScale) {
        return adapt(probeGoal(limits, fleetScale), start);
    }

    /** Fills the pools, unless a search has. */
    public void prepare(BitSet plan) {
        if (pools.generation() == 0) {
            pools.grow(List.of(plan), 128);
            pools.draw(1);
        }
    }

    /** The arcs of pooled routes. */
    public BitSet pooledArcs() {
        return pools.arcs();
    }

    private synchronized ProbeGoal probeGoal(ProbeLimits limits, double fleetScale) {
        if (terrain == null) {
            terrain = new Terrain(model, pools.list());
            terrain.share();
        }
        return new ProbeGoal(model, limits, fleetScale, terrain);
    }

    private <P> P adapt(Goal<P> goal, P start) {
        Attempt attempt = attempt(0, Math.max(allowance(goal) / 40, Math.min(allowance(goal) / 4, 50_000_000)));
        P completed = goal.complete(start, attempt);
        return goal.improve(completed, attempt);
    }

    private <P> P search(Goal<P> goal, P start, ObjDoubleConsumer<P> progress) {
        pools.grow(List.of(goal.revealed(start)), 16);
        pools.draw(1.0 / 16);
        goal.beginRound();
        List<P> plans = List.of(goal.complete(start, attempt(0, 0)));
        progress.accept(plans.get(0), 0.05);
        for (int round = 0; round < ATTEMPTS.length && !run.stopped(); round++) {
            pools.grow(plans.stream().map(goal::revealed).toList(), (int) (48 + allowance(goal) / 50_000_000));
            pools.draw(1);
            goal.beginRound();
            List<P> starts = rank(goal, plans).stream().limit(STARTS[round]).toList();
            progress.accept(starts.get(0), (round + 0.5) / ATTEMPTS.length);
            plans = improve(goal, starts, round == 0 ? start : null, ATTEMPTS[round]);
        }
        return rank(goal, plans).get(0);
    }

    /** Returns the best start, then what came of each attempt. */
    private <P> List<P> improve(Goal<P> goal, List<P> starts, @Nullable P scratch, int attempts) {
        long allowance = allowance(goal) / ATTEMPTS.length / attempts;
        List<P> found = new ArrayList<>(List.of(starts.get(0)));
        found.addAll(run.map(attempts, index -> {
            if (run.stopped()) {
                return starts.get(0);
            }
            Attempt attempt = attempt(index, allowance);
            return goal.improve(
                    scratch == null || index == 0 ? starts.get(index % starts.size()) : goal.complete(scratch, attempt),
                    attempt);
        }));
        return found.stream().distinct().toList();
    }

    /** The best first, and before it a blend of them if that is better still. */
    private <P> List<P> rank(Goal<P> goal, List<P> plans) {
        if (plans.size() == 1) {
            return plans;
        }
        Scorer judge = run.stopped()
                ? pools.fine()
                : pools.judge(plans.stream().map(goal::revealed).toList());
        Comparator<P> bestFirst = Comparator.comparingDouble(plan -> -goal.value(plan, judge));
        List<P> ranked = new ArrayList<>(plans);
        ranked.sort(bestFirst);
        P blend = run.stopped()
                ? ranked.get(0)
                : goal.combine(ranked.subList(0, Math.min(3, ranked.size())), pools.fine());
        if (bestFirst.compare(blend, ranked.get(0)) < 0) {
            ranked.set(0, blend);
        }
        return ranked;
    }

    private Attempt attempt(int index, long allowance) {
        return new Attempt(
                run, pools.coarse(), pools.fine(), run.seed("attempt", pools.generation(), index), allowance);
    }

    private long allowance(Goal<?> goal) {
        return (long) Math.min(
                MAX_WORK,
                goal.work(pools.causeCount()) * Math.sqrt(model.journeys().size()));
    }
}
