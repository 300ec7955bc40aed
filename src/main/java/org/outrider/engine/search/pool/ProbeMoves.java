package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.risk.Risks;

/** Random changes to a plan for probes. Any of them may come to nothing. */
final class ProbeMoves {
    /** The share of the work that goes on searching the whole network. */
    private static final double EXPLORING = 0.25;

    /** The most work that goes on keeping prizes up to date. */
    private static final double PRICING = 0.25;

    private final ProbeSearch search;
    private final FastModel model;
    private final ProbeRoads probeRoads;
    private final SearchAttempt attempt;
    private final SplittableRandom random;
    private final RerouteMoves reroutes;
    private final DetourMoves detours;
    private final ArcSubset nearby;
    private final int[] pooled;
    private final List<EditableRoute> editable = new ArrayList<>();
    private List<Route> plan = List.of();
    private BitSet revealed = new BitSet();
    private BitSet priced = new BitSet();
    private double[] prizes;
    private long exploringWork;
    private long pricingWork;

    ProbeMoves(ProbeSearch search, SearchAttempt attempt, List<Route> start) {
        this.search = search;
        this.attempt = attempt;
        model = search.model();
        probeRoads = search.probeRoads();
        random = attempt.random();
        reroutes = new RerouteMoves(model, search.limits(), attempt);
        detours = new DetourMoves(model, search.limits(), attempt);
        nearby = probeRoads.nearby();
        pooled = attempt.coarse().pooled().stream().toArray();
        start.forEach(probe -> editable.add(new EditableRoute(model, search.limits(), probe)));
        start.forEach(this::learn);
        moveTo(start);
        prizes = prizesGiven(revealed);
    }

    void moveTo(List<Route> other) {
        plan = other;
        revealed = Route.sightsOf(other);
        for (int index = 0; index < other.size(); index++) {
            if (!editable.get(index).probe().equals(other.get(index))) {
                editable.set(index, new EditableRoute(model, search.limits(), other.get(index)));
                attempt.spend(model.graph().nodeCount() / 2);
            }
        }
    }

    Optional<List<Route>> any() {
        int index = random.nextInt(plan.size());
        EditableRoute edited = editable.get(index);
        attempt.spend(3000 + 60L * plan.size() * edited.lastStop());
        int kind = random.nextInt(40);
        if (kind == 0) {
            return pooledRoute(index);
        }
        if (kind == 1) {
            return swapEnds(index, random.nextInt(plan.size()));
        }
        // As many short stretches as long ones, on a log scale.
        int stops = edited.lastStop();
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
        ArcSubset area = exploring ? probeRoads.whole() : nearby;
        Optional<Route> route = kind < 18
                ? detour(area, edited, kept)
                : reroutes.suggest(
                        area,
                        edited,
                        from,
                        from + span,
                        probeRoads.distances(edited.probe().journey()),
                        kept);
        if (exploring) {
            exploringWork += attempt.work() - before;
            route.ifPresent(this::learn);
        }
        return route.map(found -> ProbeSearch.replaced(plan, index, found));
    }

    Optional<List<Route>> wholeRoute(int index) {
        EditableRoute edited = editable.get(index);
        BitSet kept = revealedWithout(index, 0, edited.lastStop());
        if (!kept.equals(priced)) {
            prizes = prizesGiven(kept);
        }
        return reroutes.suggest(
                        nearby,
                        edited,
                        0,
                        edited.lastStop(),
                        probeRoads.distances(edited.probe().journey()),
                        kept)
                .map(found -> ProbeSearch.replaced(plan, index, found));
    }

    /** A route that followers might take, on any journey. */
    Optional<List<Route>> pooledRoute(int index) {
        int journey = random.nextInt(probeRoads.pools().size());
        List<int[]> routes = probeRoads.pools().get(journey).routes();
        Route probe = model.route(journey, random.nextInt(4) == 0 ? routes.get(0) : attempt.pick(routes));
        return search.limits().allows(model, probe)
                ? Optional.of(ProbeSearch.replaced(plan, index, probe))
                : Optional.empty();
    }

    /** Two probes trade routes from where they meet. That changes no score, but opens up other moves. */
    private Optional<List<Route>> swapEnds(int first, int second) {
        EditableRoute one = editable.get(first);
        EditableRoute other = editable.get(second);
        for (int stop = 1 + random.nextInt(one.lastStop()); first != second && stop < one.lastStop(); stop++) {
            int meeting = other.findStop(one.node(stop));
            if (meeting > 0 && one.probe().journey() == other.probe().journey()) {
                Optional<Route> theirs = other.splice(meeting, other.lastStop(), one.arcs(stop, one.lastStop()));
                return one.splice(stop, one.lastStop(), other.arcs(meeting, other.lastStop()))
                        .flatMap(mine -> theirs.map(
                                route -> ProbeSearch.replaced(ProbeSearch.replaced(plan, first, mine), second, route)));
            }
        }
        return Optional.empty();
    }

    private Optional<Route> detour(ArcSubset area, EditableRoute edited, BitSet kept) {
        // A cause that is worthless now may pay together with the next, so every one gets some chance.
        boolean blindly = random.nextInt(10) == 0;
        double[] weights = new double[pooled.length];
        for (int at = 0; at < pooled.length; at++) {
            weights[at] = revealed.get(pooled[at]) ? 0 : blindly ? 1 : prizes[pooled[at]];
        }
        int picked = attempt.pick(weights);
        return picked < 0 ? Optional.empty() : detours.suggest(area, edited, pooled[picked], prizes, kept);
    }

    private void learn(Route route) {
        probeRoads.discover(route.arcs());
        for (int arc : route.arcs()) {
            nearby.add(arc);
        }
    }

    private double[] prizesGiven(BitSet known) {
        long before = attempt.work();
        double[] values = attempt.coarse().marginals(known);
        for (int cause : pooled) {
            values[cause] *= search.fleetScale();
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
