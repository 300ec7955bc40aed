package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.engine.routing.Sets;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * Plays a script on one day after another. Probes keep to their routes and followers report nothing, so no event queue
 * is needed: the probes are driven first, and then each group of followers against the times of their reports. For one
 * thread.
 */
public final class Simulator {
    private final Script script;
    private final RoadGraph roads;
    private final Graph graph;
    private final boolean reroute;
    private final int batches;
    private final double interval;
    private final Navigator navigator;
    /** The arcs' costs as the vehicle being driven sees them. Between drives they are the means. */
    private final double[] cost;

    private IntUnaryOperator states = cause -> 0;
    private long steps;

    /** A day that has been played. */
    public record Played(List<Trace> probes, List<Trace> followers) {
        public double followerCost() {
            return followers.stream().mapToDouble(Trace::cost).sum();
        }

        public double totalCost() {
            return followerCost() + probes.stream().mapToDouble(Trace::cost).sum();
        }

        /** When the last vehicle arrives, be it a probe. */
        public double clearance() {
            return probes.stream().mapToDouble(Trace::clock).reduce(fleetClearance(), Math::max);
        }

        public double fleetClearance() {
            return followers.stream().mapToDouble(Trace::clock).max().orElseThrow();
        }
    }

    /** Batches, and the interval between them, are for parallel scripts. */
    public Simulator(Script script, boolean reroute, int batches, double interval) {
        this.script = script;
        this.reroute = reroute;
        this.batches = script.parallel() ? batches : 1;
        this.interval = interval;
        roads = script.model().roads();
        graph = roads.graph();
        navigator = new Navigator(graph);
        cost = graph.meanCosts();
    }

    /** In nodes settled and arcs driven. */
    public long work() {
        return steps + navigator.work();
    }

    public Played play(IntUnaryOperator stateOfCause) {
        states = stateOfCause;
        Deployment deployment = script.deployment();
        List<Trace> probes = new ArrayList<>();
        double lastIn = 0;
        for (Route route : deployment.probes().routesOn(states)) {
            Trace probe = driveProbe(route, deployment.inTurn() ? lastIn : 0);
            lastIn = Math.max(lastIn, probe.clock());
            probes.add(probe);
        }
        List<Trace.Moment> news = news(deployment.sensors(), probes);
        List<Trace> followers = new ArrayList<>();
        for (int journey = 0; journey < script.model().journeys().size(); journey++) {
            int vehicles = script.model().journey(journey).vehicles();
            for (int batch = 0; batch < Math.min(batches, vehicles); batch++) {
                int size = vehicles / batches + (batch < vehicles % batches ? 1 : 0);
                Trace trace = new Trace(journey, size, script.parallel() ? batch * interval : lastIn);
                new Drive(trace, news).toTheEnd();
                followers.add(trace);
            }
        }
        return new Played(probes, followers);
    }

    private Trace driveProbe(Route route, double departure) {
        Trace trace = new Trace(route.journey(), 1, departure);
        BitSet seen = new BitSet();
        for (int arc : route.drive().arcs()) {
            int cause = roads.revealedBy(arc);
            boolean reports = script.parallel() && cause != Risks.NO_CAUSE && !seen.get(cause);
            // A closure is seen from its near end, and anything else by driving it.
            boolean closed = costOf(arc).closed();
            if (reports && closed) {
                trace.note(Trace.Kind.REPORTS, cause);
            }
            advance(trace, arc);
            if (reports && !closed) {
                trace.note(Trace.Kind.REPORTS, cause);
            }
            if (reports) {
                seen.set(cause);
            }
        }
        if (!script.parallel()) {
            route.sights().stream().forEach(cause -> trace.note(Trace.Kind.REPORTS, cause));
        }
        return trace;
    }

    private static List<Trace.Moment> news(BitSet sensors, List<Trace> probes) {
        return Stream.concat(
                        sensors.stream().mapToObj(cause -> new Trace.Moment(0, Trace.Kind.REPORTS, cause)),
                        probes.stream().flatMap(probe -> probe.moments().stream()))
                .filter(moment -> moment.kind() == Trace.Kind.REPORTS)
                .sorted(Comparator.comparingDouble(Trace.Moment::time))
                .toList();
    }

    private int stateOf(int arc) {
        return roads.revealedBy(arc) == Risks.NO_CAUSE ? 0 : states.applyAsInt(roads.revealedBy(arc));
    }

    private Cost costOf(int arc) {
        return roads.risks().costs(roads.link(arc)).get(stateOf(arc));
    }

    private void advance(Trace trace, int arc) {
        Cost today = costOf(arc);
        double delay = Math.max(0, graph.cost(arc, stateOf(arc)) - today.minutes());
        if (today.closed() && delay > Graph.slack(today.minutes())) {
            trace.note(Trace.Kind.WAITS, roads.revealedBy(arc));
        }
        trace.drive(arc, delay, today.minutes(), false);
        steps++;
    }

    /** One group of followers, from its origin to a destination. */
    private final class Drive {
        private final Trace trace;
        private final List<Trace.Moment> news;
        private final BitSet targets;
        private final BitSet known = new BitSet();
        /** The arcs that it could drive back along, which end at the last closure that it passed. */
        private final Ints trail = new Ints();

        private int heard;
        private int[] route;
        private int next;

        Drive(Trace trace, List<Trace.Moment> news) {
            this.trace = trace;
            this.news = news;
            Journey journey = script.model().journey(trace.journey());
            targets = Sets.of(journey.targets());
            route = journey.usualRoute();
        }

        void toTheEnd() {
            if (listen() != Risks.NO_CAUSE) {
                replan(0);
            }
            while (next < route.length) {
                int arc = route[next];
                int cause = roads.revealedBy(arc);
                int report = reroute ? listen() : Risks.NO_CAUSE;
                if (report != Risks.NO_CAUSE) {
                    int blocked = closureAhead();
                    if (blocked == Risks.NO_CAUSE) {
                        replan(0).ifPresent(back -> trace.note(Trace.Kind.REROUTES, report));
                    } else {
                        avoid(blocked);
                    }
                } else if (reroute && costOf(arc).closed() && !known.get(cause)) {
                    meetClosure(cause);
                } else {
                    advance(trace, arc);
                    trail.add(arc);
                    if (costOf(arc).closed()) {
                        trail.clear();
                    }
                    next++;
                }
            }
            known.stream().forEach(cause -> graph.setMean(cost, cause));
        }

        /** Takes in the reports made so far, and returns the last cause that was news. */
        private int listen() {
            int last = Risks.NO_CAUSE;
            for (; heard < news.size() && news.get(heard).time() <= trace.clock(); heard++) {
                int cause = news.get(heard).cause();
                if (!known.get(cause)) {
                    known.set(cause);
                    graph.setState(cost, cause, states.applyAsInt(cause));
                    last = cause;
                }
            }
            return last;
        }

        private void meetClosure(int cause) {
            known.set(cause);
            int state = states.applyAsInt(cause);
            for (int arc : graph.arcsByCause().of(cause)) {
                cost[arc] = Math.max(cost[arc], graph.cost(arc, state));
            }
            avoid(cause);
        }

        /** The first cause that is known to close the rest of the route. */
        private int closureAhead() {
            return Arrays.stream(route, next, route.length)
                    .filter(arc -> roads.revealedBy(arc) != Risks.NO_CAUSE
                            && known.get(roads.revealedBy(arc))
                            && costOf(arc).closed())
                    .map(roads::revealedBy)
                    .findFirst()
                    .orElse(Risks.NO_CAUSE);
        }

        /** A closure is the only reason to drive back, against one-way roads if need be. */
        private void avoid(int cause) {
            boolean there = roads.revealedBy(route[next]) == cause;
            replan(trail.size()).ifPresent(back -> {
                trace.note(there || back > 0 ? Trace.Kind.TURNS_BACK : Trace.Kind.REROUTES, cause);
                for (int step = 0; step < back; step++) {
                    int arc = trail.removeLast();
                    trace.drive(arc, 0, costOf(arc).minutes(), true);
                }
            });
        }

        /** Takes a better way if there is one, and returns how many arcs it must first drive back. */
        private OptionalInt replan(int mayGoBack) {
            int[] starts = new int[mayGoBack + 1];
            double[] startCosts = new double[mayGoBack + 1];
            starts[0] = graph.tail(route[next]);
            for (int back = 1; back <= mayGoBack; back++) {
                int arc = trail.get(trail.size() - back);
                starts[back] = graph.tail(arc);
                startCosts[back] = startCosts[back - 1] + costOf(arc).minutes();
            }
            double toBeat = Graph.sum(cost, Arrays.copyOfRange(route, next, route.length));
            Optional<Navigator.Way> way =
                    navigator.find(cost, starts, startCosts, targets, script.toGo(trace.journey()), toBeat);
            if (way.isEmpty()) {
                return OptionalInt.empty();
            }
            route = way.get().arcs();
            next = 0;
            return OptionalInt.of(way.get().start());
        }
    }
}
