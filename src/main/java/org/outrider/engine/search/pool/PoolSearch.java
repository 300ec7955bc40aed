package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.run.RunContext;

/**
 * Searches for good plans on networks of any size, with no proof.
 *
 * <p>It works in rounds. Each adds to the pools the routes that the plans so far would use, ranks those plans on fresh
 * draws, and improves the best of them by local searches side by side: at first many briefly, and at last one at
 * length. Fresh draws stop a plan from fitting one batch's luck. The pools stay for later questions about the model.
 */
public final class PoolSearch {
    /** For each round, the number of local searches, and the number of different plans that they start from. */
    private static final int[] ATTEMPTS = {6, 4, 2, 2};

    private static final int[] STARTS = {1, 3, 2, 1};

    /** The most work for one question, in {@link PoolScorer#work}'s steps. */
    private static final long MAX_WORK = 5_000_000_000L;

    private final FastModel model;
    private final RunContext run;
    private final RoutePools pools;
    private @Nullable ProbeRoads probeRoads;

    public PoolSearch(FastModel model, RunContext run) {
        this.model = model;
        this.run = run;
        pools = new RoutePools(model, run);
    }

    /** Tells {@code progress} of each better plan, with the share of the search done. */
    public BitSet findSensors(SensorBudget budget, ObjDoubleConsumer<BitSet> progress) {
        return search(new SensorSearch(budget, pools.list()), budget.existing(), progress);
    }

    public List<Route> findProbes(List<Route> start, ProbeLimits limits, ObjDoubleConsumer<List<Route>> progress) {
        return search(probeGoal(limits, 1), start, progress);
    }

    /** A short search from a plan for a similar question. Calls may run side by side once {@link #prepare} is done. */
    public BitSet adaptSensors(SensorBudget budget, BitSet start) {
        return adapt(new SensorSearch(budget, pools.list()), start);
    }

    /** Likewise for probes, with the followers' numbers multiplied by {@code fleetScale}. */
    public List<Route> adaptProbes(List<Route> start, ProbeLimits limits, double fleetScale) {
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

    private synchronized ProbeSearch probeGoal(ProbeLimits limits, double fleetScale) {
        if (probeRoads == null) {
            probeRoads = new ProbeRoads(model, pools.list());
            probeRoads.share();
        }
        return new ProbeSearch(model, limits, fleetScale, probeRoads);
    }

    private <P> P adapt(LocalSearch<P> search, P start) {
        SearchAttempt attempt =
                attempt(0, Math.max(allowance(search) / 40, Math.min(allowance(search) / 4, 50_000_000)));
        P completed = search.complete(start, attempt);
        return search.improve(completed, attempt);
    }

    private <P> P search(LocalSearch<P> search, P start, ObjDoubleConsumer<P> progress) {
        pools.grow(List.of(search.revealed(start)), 16);
        pools.draw(1.0 / 16);
        search.beginRound();
        List<P> plans = List.of(search.complete(start, attempt(0, 0)));
        progress.accept(plans.get(0), 0.05);
        for (int round = 0; round < ATTEMPTS.length && !run.stopped(); round++) {
            pools.grow(plans.stream().map(search::revealed).toList(), (int) (48 + allowance(search) / 50_000_000));
            pools.draw(1);
            search.beginRound();
            List<P> starts = rank(search, plans).stream().limit(STARTS[round]).toList();
            progress.accept(starts.get(0), (round + 0.5) / ATTEMPTS.length);
            plans = improve(search, starts, round == 0 ? start : null, ATTEMPTS[round]);
        }
        return rank(search, plans).get(0);
    }

    /** Returns the best start, then what came of each attempt. */
    private <P> List<P> improve(LocalSearch<P> search, List<P> starts, @Nullable P scratch, int attempts) {
        long allowance = allowance(search) / ATTEMPTS.length / attempts;
        List<P> found = new ArrayList<>(List.of(starts.get(0)));
        found.addAll(run.map(attempts, index -> {
            if (run.stopped()) {
                return starts.get(0);
            }
            SearchAttempt attempt = attempt(index, allowance);
            return search.improve(
                    scratch == null || index == 0
                            ? starts.get(index % starts.size())
                            : search.complete(scratch, attempt),
                    attempt);
        }));
        return found.stream().distinct().toList();
    }

    /** The best first, and before it a blend of them if that is better still. */
    private <P> List<P> rank(LocalSearch<P> search, List<P> plans) {
        if (plans.size() == 1) {
            return plans;
        }
        PoolScorer judge = run.stopped()
                ? pools.fine()
                : pools.judge(plans.stream().map(search::revealed).toList());
        Comparator<P> bestFirst = Comparator.comparingDouble(plan -> -search.value(plan, judge));
        List<P> ranked = new ArrayList<>(plans);
        ranked.sort(bestFirst);
        P blend = run.stopped()
                ? ranked.get(0)
                : search.combine(ranked.subList(0, Math.min(3, ranked.size())), pools.fine());
        if (bestFirst.compare(blend, ranked.get(0)) < 0) {
            ranked.set(0, blend);
        }
        return ranked;
    }

    private SearchAttempt attempt(int index, long allowance) {
        return new SearchAttempt(
                run, pools.coarse(), pools.fine(), run.seed("attempt", pools.generation(), index), allowance);
    }

    private long allowance(LocalSearch<?> search) {
        return (long) Math.min(
                MAX_WORK,
                search.work(pools.causeCount()) * Math.sqrt(model.journeys().size()));
    }
}
