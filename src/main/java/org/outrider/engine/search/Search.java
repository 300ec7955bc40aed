package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjDoubleConsumer;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.routing.Sets;

/**
 * Searches for good plans on networks of any size, with no proof.
 *
 * <p>It works in rounds. Each adds to the pools the routes that the best plans so far would use, makes fresh draws,
 * picks the best plan on those, and improves it by several local searches side by side. Fresh draws stop a plan from
 * fitting one batch's luck. The pools stay for later questions about the same model.
 */
public final class Search {
    private static final int ROUNDS = 4;
    private static final int ATTEMPTS = 2;

    /** Work for each cause on a pooled route, and the most for one question, in {@link Scorer#work}'s steps. */
    private static final long WORK_PER_CAUSE = 2_500_000;

    private static final long MAX_WORK = 6_000_000_000L;

    /** Edges times draws in the fine panels, which bounds their memory to a few times four bytes this many. */
    private static final int MAX_LANES = 1_500_000;

    private final Model model;
    private final Run run;
    private final List<RoutePool> pools = new ArrayList<>();
    private final Map<Integer, Bearings> bearings = new ConcurrentHashMap<>();
    private List<Mesh> meshes = List.of();
    private List<Panel> coarse = List.of();
    private List<Panel> fine = List.of();
    private int pooledCauses;
    private int growths;

    public Search(Model model, Run run) {
        this.model = model;
        this.run = run;
        model.journeys().forEach(journey -> pools.add(new RoutePool(model.graph(), journey)));
    }

    /** Tells {@code progress} of each better plan, with the share of the search done. */
    public BitSet findSensors(SensorBudget budget, ObjDoubleConsumer<BitSet> progress) {
        return search(new SensorGoal(budget, pools), budget.existing(), progress);
    }

    public List<ProbeRoute> findProbes(
            List<ProbeRoute> start, ProbeLimits limits, ObjDoubleConsumer<List<ProbeRoute>> progress) {
        return search(probeGoal(limits, 1), start, progress);
    }

    /** A short search from a plan for a similar question. Calls may run side by side once {@link #prepare} is done. */
    public BitSet adaptSensors(SensorBudget budget, BitSet start) {
        return adapt(new SensorGoal(budget, pools), start);
    }

    /** Likewise for probes, with the followers' numbers multiplied by {@code fleetScale}. */
    public List<ProbeRoute> adaptProbes(List<ProbeRoute> start, ProbeLimits limits, double fleetScale) {
        return adapt(probeGoal(limits, fleetScale), start);
    }

    /** Fills the pools, unless a search has. */
    public void prepare(BitSet plan) {
        if (growths == 0) {
            grow(List.of(plan), 64);
            draw(MAX_LANES);
        }
    }

    /** The arcs of pooled routes. */
    public BitSet pooledArcs() {
        BitSet arcs = new BitSet();
        pools.forEach(pool -> pool.routes().forEach(route -> arcs.or(Sets.of(route))));
        return arcs;
    }

    private ProbeGoal probeGoal(ProbeLimits limits, double fleetScale) {
        return new ProbeGoal(
                model,
                limits,
                fleetScale,
                pools,
                journey ->
                        bearings.computeIfAbsent(journey, any -> Bearings.of(model.graph(), model.journey(journey))));
    }

    private <P> P adapt(Goal<P> goal, P start) {
        Attempt attempt = attempt(-1, allowance() / 40);
        return goal.improve(goal.complete(start, attempt), attempt);
    }

    private <P> P search(Goal<P> goal, P start, ObjDoubleConsumer<P> progress) {
        grow(List.of(goal.revealed(start)), 16);
        draw(MAX_LANES / 16);
        List<P> plans = List.of(goal.complete(start, attempt(0, 0)));
        progress.accept(plans.get(0), 0.05);
        for (int round = 1; round <= ROUNDS && !run.stopped(); round++) {
            grow(plans.stream().map(goal::revealed).toList(), 64);
            draw(MAX_LANES);
            P best = choose(goal, plans);
            progress.accept(best, (round - 0.5) / ROUNDS);
            long allowance = allowance() / ROUNDS / ATTEMPTS;
            List<P> found = new ArrayList<>(List.of(best));
            found.addAll(run.map(ATTEMPTS, index -> goal.improve(best, attempt(index, allowance))));
            plans = found.stream().distinct().toList();
        }
        if (plans.size() > 1 && !run.stopped()) {
            grow(plans.stream().map(goal::revealed).toList(), 32);
            draw(2 * MAX_LANES);
        }
        return choose(goal, plans);
    }

    private <P> P choose(Goal<P> goal, List<P> plans) {
        if (plans.size() == 1) {
            return plans.get(0);
        }
        Scorer scorer = new Scorer(model, fine);
        List<P> ranked = plans.stream()
                .sorted(Comparator.comparingDouble(plan -> -goal.value(plan, scorer)))
                .toList();
        return run.stopped() ? ranked.get(0) : goal.combine(ranked, scorer);
    }

    private Attempt attempt(int index, long allowance) {
        return new Attempt(model, run, coarse, fine, run.seed("attempt", growths, index), allowance);
    }

    private long allowance() {
        return (long) Math.min(MAX_WORK, WORK_PER_CAUSE * pooledCauses * Math.sqrt(pools.size()));
    }

    private void grow(List<BitSet> plans, int draws) {
        int growth = ++growths;
        int batches = pools.size() == 1 ? 4 : 1;
        int each = Math.max(8, (int) (draws / Math.sqrt(pools.size()))) / batches;
        List<List<int[]>> found = run.map(
                pools.size() * batches,
                task -> run.stopped()
                        ? List.of()
                        : new Winners(model.wideCorridor(task / batches), run.seed("winners", growth, task))
                                .find(plans.get(plans.size() - 1 - task % plans.size()), each, run));
        meshes = run.map(pools.size(), journey -> {
            found.subList(journey * batches, (journey + 1) * batches)
                    .forEach(routes -> routes.forEach(pools.get(journey)::add));
            return new Mesh(pools.get(journey));
        });
        BitSet pooled = new BitSet();
        meshes.forEach(mesh -> pooled.or(Sets.of(mesh.causes())));
        pooledCauses = pooled.cardinality();
    }

    private void draw(int lanes) {
        long edges = meshes.stream().mapToLong(Mesh::edgeCount).sum();
        // Many journeys average out each other's luck, and a few causes have few states to meet.
        int most = Math.min(lanes / 1000, 32 << Math.min(8, pooledCauses));
        int size = run.stopped() ? 32 : Draws.sizeNear(lanes / edges, 64, most);
        List<Panel> panels = run.map(2 * meshes.size(), task -> {
            int count = task < meshes.size() ? size : Math.max(32, size / 8);
            return new Panel(meshes.get(task % meshes.size()), new Draws(run.seed("panel", growths, task), count));
        });
        fine = panels.subList(0, meshes.size());
        coarse = panels.subList(meshes.size(), panels.size());
    }
}
