package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.risk.Risks;

/** Random changes to a plan for probes. Any of them may come to nothing. */
final class ProbeMoves {
    /** The share of the work that goes on searching the whole network. */
    private static final double EXPLORING = 0.25;

    /** The most work that goes on keeping prizes up to date. */
    private static final double PRICING = 0.25;

    private final ProbeGoal goal;
    private final Model model;
    private final Terrain terrain;
    private final Attempt attempt;
    private final SplittableRandom random;
    private final Reroutes reroutes;
    private final Detours detours;
    private final Area nearby;
    private final int[] pooled;
    private final List<Course> courses = new ArrayList<>();
    private List<ProbeRoute> plan = List.of();
    private BitSet revealed = new BitSet();
    private BitSet priced = new BitSet();
    private double[] prizes;
    private long exploringWork;
    private long pricingWork;

    ProbeMoves(ProbeGoal goal, Attempt attempt, List<ProbeRoute> start) {
        this.goal = goal;
        this.attempt = attempt;
        model = goal.model();
        terrain = goal.terrain();
        random = attempt.random();
        reroutes = new Reroutes(model, goal.limits(), attempt);
        detours = new Detours(model, goal.limits(), attempt);
        nearby = terrain.nearby();
        pooled = attempt.coarse().pooled().stream().toArray();
        start.forEach(probe -> courses.add(new Course(model, goal.limits(), probe)));
        start.forEach(this::learn);
        moveTo(start);
        prizes = prizesGiven(revealed);
    }

    void moveTo(List<ProbeRoute> other) {
        plan = other;
        revealed = model.revealedBy(other);
        for (int index = 0; index < other.size(); index++) {
            if (!courses.get(index).probe().equals(other.get(index))) {
                courses.set(index, new Course(model, goal.limits(), other.get(index)));
                attempt.spend(model.graph().nodeCount() / 2);
            }
        }
    }

    Optional<List<ProbeRoute>> any() {
        int index = random.nextInt(plan.size());
        Course course = courses.get(index);
        attempt.spend(3000 + 60L * plan.size() * course.lastStop());
        int kind = random.nextInt(40);
        if (kind == 0) {
            return pooledRoute(index);
        }
        if (kind == 1) {
            return swapEnds(index, random.nextInt(plan.size()));
        }
        // As many short stretches as long ones, on a log scale.
        int stops = course.lastStop();
        int span = (int) Math.min(stops, Math.pow(1.5 * stops, random.nextDouble(0.25, 1)));
        int from = Math.max(0, Math.min(stops - span, random.nextInt(-span / 2, stops - span / 2 + 1)));
        BitSet kept = kind < 18 ? revealedWithout(index, 0, stops) : revealedWithout(index, from, from + span);
        // Prizes worked out as if a stretch were gone see what could stand in for it.
        BitSet basis = kind >= 37 ? kept : revealed;
        if (!basis.equals(priced) && pricingWork <= PRICING * attempt.work()) {
            prizes = prizesGiven(basis);
        }
        long before = attempt.work();
        boolean exploring = exploringWork <= EXPLORING * before;
        Area area = exploring ? terrain.whole() : nearby;
        Optional<ProbeRoute> route = kind < 18
                ? detour(area, course, kept)
                : reroutes.suggest(
                        area,
                        course,
                        from,
                        from + span,
                        terrain.bearings(course.probe().journey()),
                        kept);
        if (exploring) {
            exploringWork += attempt.work() - before;
            route.ifPresent(this::learn);
        }
        return route.map(found -> ProbeGoal.replaced(plan, index, found));
    }

    Optional<List<ProbeRoute>> wholeRoute(int index) {
        Course course = courses.get(index);
        BitSet kept = revealedWithout(index, 0, course.lastStop());
        if (!kept.equals(priced)) {
            prizes = prizesGiven(kept);
        }
        return reroutes.suggest(
                        nearby,
                        course,
                        0,
                        course.lastStop(),
                        terrain.bearings(course.probe().journey()),
                        kept)
                .map(found -> ProbeGoal.replaced(plan, index, found));
    }

    /** A route that followers might take, on any journey. */
    Optional<List<ProbeRoute>> pooledRoute(int index) {
        int journey = random.nextInt(terrain.pools().size());
        List<int[]> routes = terrain.pools().get(journey).routes();
        ProbeRoute probe = model.probe(journey, random.nextInt(4) == 0 ? routes.get(0) : attempt.pick(routes));
        return goal.limits().allows(model, probe)
                ? Optional.of(ProbeGoal.replaced(plan, index, probe))
                : Optional.empty();
    }

    /** Two probes trade routes from where they meet. That changes no score, but opens up other moves. */
    private Optional<List<ProbeRoute>> swapEnds(int first, int second) {
        Course one = courses.get(first);
        Course other = courses.get(second);
        for (int stop = 1 + random.nextInt(one.lastStop()); first != second && stop < one.lastStop(); stop++) {
            int meeting = other.findStop(one.node(stop));
            if (meeting > 0 && one.probe().journey() == other.probe().journey()) {
                Optional<ProbeRoute> theirs = other.splice(meeting, other.lastStop(), one.arcs(stop, one.lastStop()));
                return one.splice(stop, one.lastStop(), other.arcs(meeting, other.lastStop()))
                        .flatMap(mine -> theirs.map(
                                route -> ProbeGoal.replaced(ProbeGoal.replaced(plan, first, mine), second, route)));
            }
        }
        return Optional.empty();
    }

    private Optional<ProbeRoute> detour(Area area, Course course, BitSet kept) {
        // A cause that is worthless now may pay together with the next, so every one gets some chance.
        boolean blindly = random.nextInt(10) == 0;
        double[] weights = new double[pooled.length];
        for (int at = 0; at < pooled.length; at++) {
            weights[at] = revealed.get(pooled[at]) ? 0 : blindly ? 1 : prizes[pooled[at]];
        }
        int picked = attempt.pick(weights);
        return picked < 0 ? Optional.empty() : detours.suggest(area, course, pooled[picked], prizes, kept);
    }

    private void learn(ProbeRoute route) {
        terrain.discover(route.arcs());
        for (int arc : route.arcs()) {
            nearby.add(arc);
        }
    }

    private double[] prizesGiven(BitSet known) {
        long before = attempt.work();
        double[] values = attempt.coarse().marginals(known);
        for (int cause : pooled) {
            values[cause] *= goal.fleetScale();
        }
        reroutes.setPrizes(values);
        priced = known;
        pricingWork += attempt.work() - before;
        return values;
    }

    private BitSet revealedWithout(int index, int from, int to) {
        BitSet kept = new BitSet(model.graph().causeCount());
        for (int probe = 0; probe < plan.size(); probe++) {
            int[] arcs = plan.get(probe).arcs();
            for (int step = 0; step < arcs.length; step++) {
                int cause = model.roads().revealedBy(arcs[step]);
                if (cause != Risks.NO_CAUSE && (probe != index || step < from || step >= to)) {
                    kept.set(cause);
                }
            }
        }
        return kept;
    }
}
