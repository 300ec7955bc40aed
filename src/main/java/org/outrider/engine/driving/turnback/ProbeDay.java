package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Timeline;
import org.outrider.engine.belief.Day;
import org.outrider.engine.driving.Trace;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;
import org.outrider.risk.Risks;

/** What a plan's probes radio on one day, and when. */
final class ProbeDay {
    private final Day today;
    private final Map<Integer, Double> heardAt = new HashMap<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private double lastCheckpoint;

    /**
     * Drives them. Sent in turn, each leaves when the one before has done its checkpoints.
     *
     * @param traces null unless their drives are wanted
     */
    ProbeDay(Drivers drivers, Deployment plan, BitSet awaited, Day today, @Nullable List<Trace> traces) {
        this.today = today;
        int count = plan.probes().firstRoutes().size();
        for (int probe = 0; probe < count; probe++) {
            double departure = plan.inTurn() ? lastCheckpoint : 0;
            Day earlier = by(departure);
            Route route = plan.probes().routesOn(earlier).get(probe);
            Driver driver = drivers.probe(route, plan.inTurn() && probe > 0 ? awaited : new BitSet());
            Trace trace = traces == null ? null : new Trace(route.journey(), 1, departure);
            Radio radio = new Radio(drivers, departure, trace);
            double time = driver.drive(driver.depart(earlier), today, earlier, radio);
            double done = radio.finish(route);
            routes.add(route);
            times.add(drivers.hasDepot() && route.checkpoints().length > 0 ? done - departure : time);
            if (traces != null && trace != null) {
                traces.add(trace);
                if (Double.isNaN(time)) {
                    trace.giveUp();
                }
            }
        }
        if (traces == null) {
            heardAt.values().removeIf(time -> time > lastCheckpoint);
        }
    }

    /** A road's state is seen from its near end. */
    private final class Radio implements Driver.Observer {
        private final RoadGraph roads;
        private final double departure;
        private final @Nullable Trace trace;
        private final @Nullable TraceWriter writer;
        private final Map<Integer, Double> sent = new HashMap<>();
        private final double turnRound;
        private double before;
        private double lastTurn;

        Radio(Drivers drivers, double departure, @Nullable Trace trace) {
            this.departure = departure;
            this.trace = trace;
            roads = drivers.model().roads();
            turnRound = drivers.turnRound();
            writer = trace == null ? null : new TraceWriter(drivers, trace);
        }

        @Override
        public void drove(int arc, double minutes, boolean backward, double clock) {
            send(arc, before);
            before = clock;
            if (writer != null) {
                writer.drove(arc, minutes, backward, clock);
            }
        }

        @Override
        public void metClosure(int arc, Leg next, double clock) {
            send(arc, clock);
            lastTurn = clock;
            before = clock + turnRound;
            if (writer != null) {
                writer.metClosure(arc, next, clock);
            }
        }

        private void send(int arc, double clock) {
            int cause = roads.revealedBy(arc);
            if (cause != Risks.NO_CAUSE && sent.putIfAbsent(cause, departure + clock) == null && trace != null) {
                trace.note(Timeline.Kind.REPORTS, cause);
            }
        }

        /** Returns when it has done its checkpoints. It has given up on one that it never reached by its last turn. */
        double finish(Route route) {
            double done = departure;
            for (int cause : route.checkpoints()) {
                double known = Math.min(
                        sent.getOrDefault(cause, departure + lastTurn), heardAt.getOrDefault(cause, Double.MAX_VALUE));
                lastCheckpoint = Math.max(lastCheckpoint, known);
                done = Math.max(done, known);
            }
            sent.forEach((cause, time) -> heardAt.merge(cause, time, Math::min));
            return done;
        }
    }

    /** The reports that are in by some time. */
    Day by(double time) {
        return cause -> heardAt.getOrDefault(cause, Double.MAX_VALUE) <= time ? today.state(cause) : Day.UNKNOWN;
    }

    /** When a cause is reported, or else when no probe is left to report it. */
    double settledAt(int cause) {
        return Math.min(lastCheckpoint, heardAt.getOrDefault(cause, lastCheckpoint));
    }

    Set<Integer> heard() {
        return heardAt.keySet();
    }

    Route route(int probe) {
        return routes.get(probe);
    }

    /** NaN if it found no way. From a depot, it is the time until it has done its checkpoints. */
    double time(int probe) {
        return times.get(probe);
    }
}
