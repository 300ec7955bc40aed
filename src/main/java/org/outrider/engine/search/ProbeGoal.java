package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;

/**
 * Routes for probes that make the followers' saving, less the probes' own cost, as high as can be.
 *
 * @param fleetScale what the followers' numbers are multiplied by
 *
 */
record ProbeGoal(Model model, ProbeLimits limits, double fleetScale, Terrain terrain)
        implements Goal<List<ProbeRoute>> {

    @Override
    public BitSet revealed(List<ProbeRoute> plan) {
        return model.revealedBy(plan);
    }

    @Override
    public double value(List<ProbeRoute> plan, Scorer scorer) {
        return fleetScale * scorer.saving(revealed(plan)) - ProbeRoute.totalCost(plan);
    }

    /** Even a few causes take some searching of the roads between them. */
    @Override
    public long work(int causes) {
        return 2_500_000L * (causes + Math.min(40, model.graph().arcCount() / 400));
    }

    @Override
    public void beginRound() {
        terrain.share();
    }

    @Override
    public List<ProbeRoute> complete(List<ProbeRoute> start, Attempt attempt) {
        return new ProbeWalk(this, attempt, start).spreadOut();
    }

    @Override
    public List<ProbeRoute> improve(List<ProbeRoute> start, Attempt attempt) {
        return new ProbeWalk(this, attempt, start).improve();
    }

    /** Searches from one start mostly mend different stretches, so each stretch of theirs is tried in the best plan. */
    @Override
    public List<ProbeRoute> combine(List<List<ProbeRoute>> plans, Scorer scorer) {
        List<ProbeRoute> best = plans.get(0);
        for (List<ProbeRoute> other : plans.subList(1, plans.size())) {
            for (int index = 0; index < best.size(); index++) {
                best = borrow(best, index, other.get(index), scorer);
            }
        }
        return best;
    }

    private List<ProbeRoute> borrow(List<ProbeRoute> start, int index, ProbeRoute donor, Scorer scorer) {
        List<ProbeRoute> plan = better(start, index, Optional.of(donor), scorer);
        if (donor.journey() != plan.get(index).journey()) {
            return plan;
        }
        Course course = new Course(model, limits, plan.get(index));
        int parted = 0;
        int partedAt = model.journey(donor.journey()).origin();
        for (int step = 0; step < donor.arcs().length; step++) {
            int node = model.graph().head(donor.arcs()[step]);
            int from = course.findStop(partedAt);
            int to = course.findStop(node);
            if (to > from && from >= 0) {
                int[] stretch = Arrays.copyOfRange(donor.arcs(), parted, step + 1);
                if (!Arrays.equals(stretch, course.arcs(from, to))) {
                    plan = better(plan, index, course.splice(from, to, stretch), scorer);
                    course = new Course(model, limits, plan.get(index));
                }
                parted = step + 1;
                partedAt = node;
            }
        }
        return plan;
    }

    /** The plan with one route replaced, if that is an improvement, and otherwise the very same plan. */
    List<ProbeRoute> better(List<ProbeRoute> plan, int index, Optional<ProbeRoute> route, Scorer scorer) {
        if (route.isEmpty()) {
            return plan;
        }
        List<ProbeRoute> changed = replaced(plan, index, route.get());
        return isBetter(changed, plan, scorer) ? changed : plan;
    }

    boolean isBetter(List<ProbeRoute> plan, List<ProbeRoute> other, Scorer scorer) {
        return value(plan, scorer) > value(other, scorer) + fleetScale * scorer.noise();
    }

    static List<ProbeRoute> replaced(List<ProbeRoute> plan, int index, ProbeRoute route) {
        List<ProbeRoute> changed = new ArrayList<>(plan);
        changed.set(index, route);
        return changed;
    }
}
