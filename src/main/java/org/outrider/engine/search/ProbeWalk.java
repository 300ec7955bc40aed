package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Sets;
import org.outrider.risk.Risks;

/**
 * Iterated local search over probes' routes. Each cause's marginal value serves as a prize that suggests moves, and a
 * move is kept only if the whole plan scores better, since prizes do not really add up.
 */
final class ProbeWalk {
    private static final int MAX_FRUITLESS_KICKS = 10;

    private final ProbeGoal goal;
    private final Model model;
    private final Attempt attempt;
    private final Reroutes reroutes;
    private final Detours detours;
    private List<ProbeRoute> plan;
    private double[] prizes = {};

    ProbeWalk(ProbeGoal goal, Attempt attempt, List<ProbeRoute> start) {
        this.goal = goal;
        this.attempt = attempt;
        model = goal.model();
        reroutes = new Reroutes(model, goal.limits(), attempt);
        detours = new Detours(model, goal.limits(), attempt);
        plan = start;
    }

    /** Gives each probe in turn a whole route that goes well with the others'. */
    List<ProbeRoute> spreadOut() {
        for (int index = 0; index < plan.size() && !attempt.stopped(); index++) {
            for (int tries = 0; tries < Math.min(6, 2 * model.journeys().size()); tries++) {
                offer(index, pooledRoute());
            }
            Course course = course(index);
            rebuild(index, course, 0, course.lastStop());
        }
        return plan;
    }

    List<ProbeRoute> improve() {
        descend();
        List<ProbeRoute> best = plan;
        int patience = Math.min(MAX_FRUITLESS_KICKS, attempt.fine().pooled().cardinality());
        for (int fruitless = 0; fruitless < patience && !attempt.spent(); fruitless++) {
            kick();
            descend();
            if (goal.isBetter(plan, best, attempt.fine())) {
                best = plan;
                fruitless = 0;
            }
            plan = best;
        }
        return best;
    }

    private void descend() {
        prizes = prizesGiven(model.revealedBy(plan));
        long worthSeeing = Arrays.stream(prizes).filter(prize -> prize > 0).count();
        for (int fruitless = 0; fruitless < 4 + plan.size() + worthSeeing / 2 && !attempt.spent(); fruitless++) {
            if (move(attempt.random().nextInt(plan.size()))) {
                prizes = prizesGiven(model.revealedBy(plan));
                fruitless = 0;
            }
        }
    }

    private boolean move(int index) {
        Course course = course(index);
        int kind = attempt.random().nextInt(20);
        if (kind < 8) {
            return offer(index, detour(index, course));
        }
        if (kind == 8) {
            return offer(index, pooledRoute());
        }
        // As many short stretches as long ones, on a log scale.
        int stops = course.lastStop();
        int span = (int) Math.min(stops, Math.pow(1.5 * stops, attempt.random().nextDouble(0.25, 1)));
        int from = Math.max(0, Math.min(stops - span, attempt.random().nextInt(-span / 2, stops - span / 2 + 1)));
        if (kind < 11) {
            return rebuild(index, course, from, from + span);
        }
        reroutes.setPrizes(prizes);
        return offer(index, reroute(course, from, from + span, revealedWithout(index, course, from, from + span)));
    }

    /** Reroutes a stretch with prizes worked out as if it were gone, which is dearer but sees its substitutes. */
    private boolean rebuild(int index, Course course, int from, int to) {
        BitSet kept = revealedWithout(index, course, from, to);
        reroutes.setPrizes(prizesGiven(kept));
        boolean improved = false;
        for (int tries = 0; tries < 3; tries++) {
            improved |= offer(index, reroute(course, from, to, kept));
        }
        return improved;
    }

    private Optional<ProbeRoute> reroute(Course course, int from, int to, BitSet kept) {
        return reroutes.suggest(
                course, from, to, goal.bearings().apply(course.probe().journey()), kept);
    }

    private Optional<ProbeRoute> detour(int index, Course course) {
        double[] unseen = prizes.clone();
        BitSet kept = revealedWithout(index, course, 0, course.lastStop());
        BitSet seen = model.revealedBy(plan);
        seen.stream().forEach(cause -> unseen[cause] = 0);
        int cause = attempt.pick(unseen);
        return cause < 0 ? Optional.empty() : detours.suggest(course, cause, prizes, kept);
    }

    private Optional<ProbeRoute> pooledRoute() {
        int journey = attempt.random().nextInt(goal.pools().size());
        List<int[]> routes = goal.pools().get(journey).routes();
        int[] arcs = attempt.random().nextInt(4) == 0 ? routes.get(0) : attempt.pick(routes);
        return Optional.of(model.probe(journey, arcs))
                .filter(probe -> goal.limits().allows(model, probe));
    }

    /** Forces a change or two, good or bad. */
    private void kick() {
        for (int changes = 1 + attempt.random().nextInt(2); changes > 0; changes--) {
            int index = attempt.random().nextInt(plan.size());
            Optional<ProbeRoute> route = attempt.random().nextBoolean() ? pooledRoute() : detourToAnyCause(index);
            route.ifPresent(forced -> plan = ProbeGoal.replaced(plan, index, forced));
        }
    }

    private Optional<ProbeRoute> detourToAnyCause(int index) {
        double[] weights = prizesGiven(attempt.coarse().pooled());
        int cause = attempt.pick(weights);
        return cause < 0 ? Optional.empty() : detours.suggest(course(index), cause, weights, Sets.of());
    }

    private boolean offer(int index, Optional<ProbeRoute> route) {
        ProbeRoute before = plan.get(index);
        plan = goal.better(plan, index, route, attempt.fine());
        return !plan.get(index).equals(before);
    }

    private Course course(int index) {
        attempt.spend(150L * plan.get(index).arcs().length);
        return new Course(model, goal.limits(), plan.get(index));
    }

    private double[] prizesGiven(BitSet revealed) {
        double[] values = attempt.coarse().marginals(revealed);
        attempt.coarse().pooled().stream().forEach(cause -> values[cause] *= goal.fleetScale());
        return values;
    }

    private BitSet revealedWithout(int index, Course course, int from, int to) {
        List<ProbeRoute> others = new ArrayList<>(plan);
        others.remove(index);
        BitSet kept = model.revealedBy(others);
        for (int step = 0; step < course.lastStop(); step++) {
            int cause = model.roads().revealedBy(course.probe().arcs()[step]);
            if (cause != Risks.NO_CAUSE && (step < from || step >= to)) {
                kept.set(cause);
            }
        }
        return kept;
    }
}
