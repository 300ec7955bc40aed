package org.outrider.engine.driving.fixedroutes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.outrider.engine.Timeline;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.driving.Departures;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.driving.Trace;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Router;
import org.outrider.engine.plan.Deployment;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * In series, probes report when they arrive and the fleet leaves after the last. Probes keep to their routes and followers report nothing, so no event queue
 * is needed: the probes are driven first, and then each group of followers against the times of their reports.
 */
final class FixedRoutesSimulator implements Simulator {
    private final FastModel model;
    private final List<Corridor> corridors;
    private final Deployment plan;
    private final Departures departures;
    private final RoadGraph roads;
    private final Graph graph;
    private final Router router;
    private final double[] backTimes;
    /** That of the vehicles being driven. Between drives it knows nothing. */
    private final Belief belief;

    private final BitSet readings;

    private Day day = cause -> 0;
    private long steps;

    FixedRoutesSimulator(FastModel model, List<Corridor> corridors, Deployment plan, Departures departures) {
        this.model = model;
        this.corridors = corridors;
        this.plan = plan;
        this.departures = departures;
        roads = model.roads();
        graph = roads.graph();
        router = new Router(corridors.get(0));
        belief = new Belief(graph);
        readings = plan.readings(graph.chances());
        backTimes = new double[graph.arcCount()];
    }

    @Override
    public long work() {
        return steps + router.work();
    }

    @Override
    public Played play(Day today) {
        day = today;
        List<Trace> probes = new ArrayList<>();
        double lastIn = 0;
        for (Route route : plan.probes().routesOn(day)) {
            Trace probe = driveProbe(route, plan.inTurn() ? lastIn : 0);
            lastIn = Math.max(lastIn, probe.clock());
            probes.add(probe);
        }
        List<Trace.Moment> news = Trace.news(plan.sensors(), probes);
        double wait = lastIn;
        List<Trace> followers = departures.followers(model.journeys(), journey -> wait);
        followers.forEach(trace -> new Drive(trace, news).toTheEnd());
        return new Played(probes, followers);
    }

    private Trace driveProbe(Route route, double departure) {
        Trace trace = new Trace(route.journey(), 1, departure);
        BitSet seen = new BitSet();
        for (int arc : route.arcs()) {
            int cause = roads.revealedBy(arc);
            boolean reports = departures.parallel() && cause != Risks.NO_CAUSE && !seen.get(cause);
            // A closure is seen from its near end, and anything else by driving it.
            boolean closed = costOf(arc).closed();
            if (reports && closed) {
                trace.note(Timeline.Kind.REPORTS, cause);
            }
            advance(trace, arc);
            if (reports && !closed) {
                trace.note(Timeline.Kind.REPORTS, cause);
            }
            if (reports) {
                seen.set(cause);
            }
        }
        if (!departures.parallel()) {
            route.sights().stream().forEach(cause -> trace.note(Timeline.Kind.REPORTS, cause));
        }
        return trace;
    }

    /** The number under which a cause is reported. */
    private int reportOn(int cause) {
        return readings.get(cause + graph.causeCount()) ? cause + graph.causeCount() : cause;
    }

    private int stateOf(int arc) {
        return roads.revealedBy(arc) == Risks.NO_CAUSE ? 0 : day.state(roads.revealedBy(arc));
    }

    private Cost costOf(int arc) {
        return roads.cost(arc, stateOf(arc));
    }

    private void advance(Trace trace, int arc) {
        Cost today = costOf(arc);
        double delay = Math.max(0, graph.cost(arc, stateOf(arc)) - today.minutes());
        if (today.closed() && delay > Graph.slack(today.minutes())) {
            trace.note(Timeline.Kind.WAITS, roads.revealedBy(arc));
        }
        trace.drive(arc, delay, today.minutes(), false);
        steps++;
    }

    /** One group of followers, from its origin to a destination. */
    private final class Drive {
        private final Trace trace;
        private final List<Trace.Moment> news;

        private final BitSet known = new BitSet();
        /** The arcs that it could drive back along, which end at the last closure that it passed. */
        private final Ints trail = new Ints();

        private int heard;
        private int[] route;
        private int next;

        Drive(Trace trace, List<Trace.Moment> news) {
            this.trace = trace;
            this.news = news;
            router.follow(corridors.get(trace.journey()));
            route = model.journey(trace.journey()).usualRoute();
        }

        void toTheEnd() {
            if (listen() != Risks.NO_CAUSE) {
                replan(0);
            }
            while (next < route.length) {
                int arc = route[next];
                int cause = roads.revealedBy(arc);
                int report = departures.reroute() ? listen() : Risks.NO_CAUSE;
                if (report != Risks.NO_CAUSE) {
                    int blocked = closureAhead();
                    if (blocked == Risks.NO_CAUSE) {
                        replan(0).ifPresent(back -> trace.note(Timeline.Kind.REROUTES, report));
                    } else {
                        avoid(blocked);
                    }
                } else if (departures.reroute() && costOf(arc).closed() && !known.get(cause)) {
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
            known.stream().forEach(cause -> belief.see(cause, Day.UNKNOWN));
        }

        /** Takes in the reports made so far, and returns the last cause that was news. */
        private int listen() {
            int last = Risks.NO_CAUSE;
            for (; heard < news.size() && news.get(heard).time() <= trace.clock(); heard++) {
                int cause = news.get(heard).cause();
                if (!known.get(cause)) {
                    known.set(cause);
                    belief.hear(reportOn(cause), day.state(reportOn(cause)));
                    last = cause;
                }
            }
            return last;
        }

        private void meetClosure(int cause) {
            known.set(cause);
            int arc = route[next];
            belief.learn(cause, state -> roads.cost(arc, state).closed() ? 1 : 0);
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
                trace.note(there || back > 0 ? Timeline.Kind.TURNS_BACK : Timeline.Kind.REROUTES, cause);
                for (int step = 0; step < back; step++) {
                    int arc = trail.removeLast();
                    trace.drive(arc, 0, costOf(arc).minutes(), true);
                }
            });
        }

        /** Takes a better way if there is one, and returns how many arcs it must first drive back. */
        private OptionalInt replan(int mayGoBack) {
            int[] driven = trail.toArray();
            Arrays.stream(driven).forEach(arc -> backTimes[arc] = costOf(arc).minutes());
            double[] cost = belief.expectedTimes();
            double toBeat = Graph.sum(cost, Arrays.copyOfRange(route, next, route.length));
            Optional<Router.Way> way =
                    router.findWay(cost, graph.tail(route[next]), driven, mayGoBack, backTimes, toBeat);
            if (way.isEmpty()) {
                return OptionalInt.empty();
            }
            route = way.get().arcs();
            next = 0;
            return OptionalInt.of(way.get().back());
        }
    }
}
