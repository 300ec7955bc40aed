package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;
import org.outrider.risk.Risks;

/** Plays a deployment on some days, with the followers routed on the graph. */
public final class Replay {
    private static final long MAX_LISTED_DAYS = 1 << 15;
    private static final int HASTY_DAYS = 32;

    private final Model model;
    private final Days days;
    private final BitSet sights;
    private final BitSet[] revealed;
    private final List<Drives> drives;
    private final Ledger ledger;

    /** One journey's route on each day, with what it is expected to cost and what it does. */
    public record Drives(Route[] routes, double[] expected, double[] real) {}

    /** @throws CancellationException if the run is stopped while there are many draws to play */
    public Replay(Model model, Run run, Deployment deployment, Days days) {
        this.model = model;
        this.days = days;
        sights = deployment.sights();
        revealed = new BitSet[days.size()];
        ledger = new Ledger(new Fleet(days.size()));
        Map<List<Route>, BitSet> seen = new HashMap<>();
        Map<Route, double[]> costs = new HashMap<>();
        for (int day = 0; day < days.size(); day++) {
            List<Route> probes = deployment.probes().routesOn(days.on(day));
            revealed[day] =
                    seen.computeIfAbsent(probes, any -> Sets.union(deployment.sensors(), Route.sightsOf(probes)));
            for (Route probe : probes) {
                ledger.addProbe(day, costs.computeIfAbsent(probe, any -> probe.costs(days))[day], deployment.inTurn());
            }
        }
        drives = run.map(
                model.journeys().size(), journey -> sights.isEmpty() ? keepToUsual(journey) : drive(journey, run));
        for (int journey = 0; journey < drives.size(); journey++) {
            ledger.fleet()
                    .add(
                            model.journey(journey).vehicles(),
                            drives.get(journey).expected(),
                            drives.get(journey).real());
        }
    }

    /** Tries again if a stop cuts a replay short. {@link #daysFor} then gives so few days that none is. */
    public static <T> T evenIfStopped(Supplier<T> replaying) {
        try {
            return replaying.get();
        } catch (CancellationException stopped) {
            return replaying.get();
        }
    }

    /** The same vehicles, probes included, all leaving at once on their usual routes. */
    public static Ledger withoutInformation(Model model, Run run, Deployment deployment, Days days) {
        Replay blind = new Replay(model, run, Deployment.NOTHING, days);
        for (int day = 0; day < days.size(); day++) {
            for (Route probe : deployment.probes().routesOn(days.on(day))) {
                blind.ledger.probeCost()[day] += blind.drives(probe.journey()).real()[day];
            }
        }
        return blind.ledger;
    }

    /** Every day that can make a difference if there are few, and otherwise as many draws as some work allows. */
    public static Days daysFor(Model model, Run run, Deployment deployment, long seed, long work) {
        BitSet sights = deployment.sights();
        BitSet met = (BitSet) sights.clone();
        long workPerDay = 0;
        for (Corridor corridor : run.map(model.journeys().size(), journey -> model.corridor(journey, sights))) {
            workPerDay += 8 + corridor.graph().arcCount() / 6;
            met.or(causesOn(model, corridor));
        }
        long affordable = run.stopped() ? 0 : work / workPerDay;
        return Days.enumerate(model.graph(), met, Math.max(64, Math.min(MAX_LISTED_DAYS, affordable)))
                .orElseGet(() -> Days.sample(
                        model.graph(), seed, Draws.sizeNear(affordable, run.stopped() ? HASTY_DAYS : 256, 1 << 14)));
    }

    /** Every cause that a follower may meet on a corridor, revealed or not. */
    static BitSet causesOn(Model model, Corridor corridor) {
        BitSet causes = new BitSet();
        for (int arc : corridor.toModelArcs(
                IntStream.range(0, corridor.graph().arcCount()).toArray())) {
            if (model.graph().cause(arc) != Risks.NO_CAUSE) {
                causes.set(model.graph().cause(arc));
            }
        }
        return causes;
    }

    public Ledger ledger() {
        return ledger;
    }

    public Drives drives(int journey) {
        return drives.get(journey);
    }

    /** Whether a journey's route on a day crosses a road that was reported closed. */
    public boolean crossesReportedClosure(int journey, int day) {
        RoadGraph roads = model.roads();
        for (int arc : drives.get(journey).routes()[day].drive().arcs()) {
            int cause = roads.revealedBy(arc);
            if (cause != Risks.NO_CAUSE
                    && revealed[day].get(cause)
                    && roads.risks()
                            .costs(roads.link(arc))
                            .get(days.states(cause)[day])
                            .closed()) {
                return true;
            }
        }
        return false;
    }

    private Drives keepToUsual(int journey) {
        Route usual = Route.usual(model, journey);
        Route[] routes = new Route[days.size()];
        Arrays.fill(routes, usual);
        return new Drives(routes, usual.costs(days, new BitSet(), new double[days.size()]), usual.costs(days));
    }

    private Drives drive(int journey, Run run) {
        Corridor corridor = model.corridor(journey, sights);
        Graph graph = corridor.graph();
        Router router = new Router(corridor);
        int[] causes = graph.causes();
        byte[][] states = Arrays.stream(causes).mapToObj(days::states).toArray(byte[][]::new);
        double[] cost = graph.meanCosts();
        Map<List<Integer>, Route> known = new HashMap<>();
        Drives result = new Drives(new Route[days.size()], new double[days.size()], new double[days.size()]);
        for (int day = 0; day < days.size(); day++) {
            if (!days.exact() && days.size() > HASTY_DAYS && run.stopped()) {
                throw new CancellationException();
            }
            for (int at = 0; at < causes.length; at++) {
                if (revealed[day].get(causes[at])) {
                    graph.setState(cost, causes[at], states[at][day]);
                } else {
                    graph.setMean(cost, causes[at]);
                }
            }
            int[] arcs = router.improve(cost, corridor.usualRoute());
            Route route =
                    known.computeIfAbsent(Ints.key(arcs), any -> Route.of(model, journey, corridor.toModelArcs(arcs)));

            result.routes()[day] = route;
            result.expected()[day] = Graph.sum(cost, arcs);
            result.real()[day] = route.cost(days.on(day));
        }
        return result;
    }
}
