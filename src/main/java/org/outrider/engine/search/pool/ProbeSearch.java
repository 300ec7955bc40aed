package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;

/**
 * Routes for probes that make the followers' saving, less the probes' own cost, as high as can be.
 *
 * @param fleetScale what the followers' numbers are multiplied by
 *
 */
record ProbeSearch(FastModel model, ProbeLimits limits, double fleetScale, ProbeRoads probeRoads)
        implements LocalSearch<List<Route>> {

    @Override
    public BitSet revealed(List<Route> plan) {
        return Route.sightsOf(plan);
    }

    @Override
    public double value(List<Route> plan, PoolScorer scorer) {
        return fleetScale * scorer.saving(revealed(plan)) - Route.totalCost(plan);
    }

    /** Even a few causes take some searching of the roads between them. */
    @Override
    public long work(int causes) {
        return 2_500_000L * (causes + Math.min(40, model.graph().arcCount() / 400));
    }

    @Override
    public void beginRound() {
        probeRoads.share();
    }

    @Override
    public List<Route> complete(List<Route> start, SearchAttempt attempt) {
        return new ProbeAnnealing(this, attempt, start).spreadOut();
    }

    @Override
    public List<Route> improve(List<Route> start, SearchAttempt attempt) {
        return new ProbeAnnealing(this, attempt, start).improve();
    }

    /** Searches from one start mostly mend different stretches, so each stretch of theirs is tried in the best plan. */
    @Override
    public List<Route> combine(List<List<Route>> plans, PoolScorer scorer) {
        List<Route> best = plans.get(0);
        for (List<Route> other : plans.subList(1, plans.size())) {
            for (int index = 0; index < best.size(); index++) {
                best = borrow(best, index, other.get(index), scorer);
            }
        }
        return best;
    }

    private List<Route> borrow(List<Route> start, int index, Route donor, PoolScorer scorer) {
        List<Route> plan = better(start, index, Optional.of(donor), scorer);
        if (donor.journey() != plan.get(index).journey()) {
            return plan;
        }
        EditableRoute edited = new EditableRoute(model, limits, plan.get(index));
        int parted = 0;
        int partedAt = model.journey(donor.journey()).origin();
        for (int step = 0; step < donor.arcs().length; step++) {
            int node = model.graph().head(donor.arcs()[step]);
            int from = edited.findStop(partedAt);
            int to = edited.findStop(node);
            if (to > from && from >= 0) {
                int[] stretch = Arrays.copyOfRange(donor.arcs(), parted, step + 1);
                if (!Arrays.equals(stretch, edited.arcs(from, to))) {
                    plan = better(plan, index, edited.splice(from, to, stretch), scorer);
                    edited = new EditableRoute(model, limits, plan.get(index));
                }
                parted = step + 1;
                partedAt = node;
            }
        }
        return plan;
    }

    /** The plan with one route replaced, if that is an improvement, and otherwise the very same plan. */
    List<Route> better(List<Route> plan, int index, Optional<Route> route, PoolScorer scorer) {
        if (route.isEmpty()) {
            return plan;
        }
        List<Route> changed = replaced(plan, index, route.get());
        return isBetter(changed, plan, scorer) ? changed : plan;
    }

    boolean isBetter(List<Route> plan, List<Route> other, PoolScorer scorer) {
        return value(plan, scorer) > value(other, scorer) + fleetScale * scorer.noise();
    }

    static List<Route> replaced(List<Route> plan, int index, Route route) {
        List<Route> changed = new ArrayList<>(plan);
        changed.set(index, route);
        return changed;
    }
}
