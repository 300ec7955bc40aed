package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.belief.Day;
import org.outrider.engine.driving.DriveEvents;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Risks;

/**
 * Drives one journey on any day, remembering its choices as a tree of legs.
 *
 * <p>A lazy driver hopes that every cause that might be reported is at its best, and looks only at the reports on the route
 * that this gives, until one holds up. So days share their searches, and the reports looked at are those that it needs.
 */
final class Driver {
    /** With more causes than this, hardly two days bring the same reports. */
    static final int MAX_LAZY_CAUSES = 64;
    /** Past this many, over all drivers, legs are used once and not kept. Each takes a kilobyte or two. */
    static final int MAX_LEGS = 80_000;

    private final FastModel model;
    private final RoadGraph roads;
    private final int journey;
    private final double turnRound;
    private final Wayfinder wayfinder;
    private final BitSet sights;
    private final boolean lazy;
    private final AtomicLong legsMade;
    private @Nullable Leg root;

    /** Is told of each step of a drive. Times count from its start. */
    interface Observer {
        void drove(int arc, double minutes, boolean backward, double clock);

        /** Before the time to turn round. */
        void metClosure(int arc, Leg next, double clock);
    }

    Driver(
            FastModel model,
            int journey,
            double turnRound,
            Wayfinder wayfinder,
            BitSet sights,
            boolean lazy,
            AtomicLong legsMade) {
        this.model = model;
        this.journey = journey;
        this.turnRound = turnRound;
        this.wayfinder = wayfinder;
        this.sights = sights;
        this.lazy = lazy;
        this.legsMade = legsMade;
        roads = model.roads();
    }

    /** The leg that it leaves on. */
    synchronized Leg depart(Day reports) {
        if (root == null) {
            root = lazy || sights.isEmpty()
                    ? plan(Knowledge.NOTHING, new int[0], false)
                    : new Leg(
                            Knowledge.NOTHING,
                            new int[0],
                            Optional.empty(),
                            model.route(journey, new int[0]),
                            sights.stream().toArray());
        }
        return settle(root, reports, false);
    }

    private Leg settle(Leg first, Day reports, boolean mayGoBack) {
        Leg leg = first;
        while (leg.asks().length > 0) {
            // Two sets of answers share a key about once in 2^64.
            long key = 0;
            for (int cause : leg.asks()) {
                key = RunContext.mix(key + reports.state(cause));
            }
            Leg answered = leg.next().get(key);
            if (answered == null) {
                answered = plan(leg.known().hearing(leg.asks(), reports), leg.trailBefore(), mayGoBack);
                if (lazy || leg.asks().length <= MAX_LAZY_CAUSES) {
                    keep(leg, key, answered);
                }
            }
            leg = answered;
        }
        return leg;
    }

    private void keep(Leg leg, long key, Leg next) {
        if (legsMade.incrementAndGet() <= MAX_LEGS) {
            leg.next().put(key, next);
        }
    }

    private Leg plan(Knowledge known, int[] trail, boolean mayGoBack) {
        Optional<Wayfinder.Move> move = wayfinder.plan(known, trail, mayGoBack);
        int[] arcs = move.map(Wayfinder.Move::arcs).orElse(new int[0]);
        return new Leg(
                known,
                trail,
                move,
                model.route(journey, arcs),
                Arrays.stream(arcs)
                        .map(roads::revealedBy)
                        .filter(cause -> cause != Risks.NO_CAUSE
                                && sights.get(cause)
                                && !known.reports().containsKey(cause))
                        .distinct()
                        .toArray());
    }

    /** The time from leaving to arriving, or NaN if it learns that no way is left. */
    synchronized double drive(Leg first, Day today, Day reports, @Nullable Observer observer) {
        Graph graph = roads.graph();
        double clock = 0;
        for (Leg leg = first; leg.hasWay(); ) {
            for (int arc : leg.back()) {
                double minutes = graph.cost(arc, state(arc, today));
                clock += minutes;
                if (observer != null) {
                    observer.drove(arc, minutes, true, clock);
                }
            }
            int[] arcs = leg.route().arcs();
            int step = 0;
            for (; step < arcs.length; step++) {
                int state = state(arcs[step], today);
                if (roads.closes(arcs[step], state)) {
                    break;
                }
                double minutes = graph.cost(arcs[step], state);
                clock += minutes;
                if (observer != null) {
                    observer.drove(arcs[step], minutes, false, clock);
                }
            }
            if (step == arcs.length && leg.isLast()) {
                return clock;
            }
            leg = after(leg, step, reports);
            if (step < arcs.length) {
                if (observer != null) {
                    observer.metClosure(arcs[step], leg, clock);
                }
                clock += turnRound;
            }
        }
        return Double.NaN;
    }

    /** The first closure on a leg, and what follows it; null if there is none. */
    synchronized DriveEvents.@Nullable Turn firstTurn(Leg leg, Day today, Day reports) {
        int[] arcs = leg.route().arcs();
        for (int step = 0; step < arcs.length; step++) {
            if (roads.closes(arcs[step], state(arcs[step], today))) {
                Leg next = after(leg, step, reports);
                return new DriveEvents.Turn(arcs[step], Ints.key(next.back()), next.route());
            }
        }
        return null;
    }

    private Leg after(Leg leg, int step, Day reports) {
        Leg next = leg.next().get((long) step);
        if (next == null) {
            next = plan(leg.known().driving(roads, leg.route().arcs(), step), leg.trailAfter(step), true);
            keep(leg, step, next);
        }
        return settle(next, reports, true);
    }

    /** A cause that listed days leave open changes nothing, so any state will do. */
    private int state(int arc, Day today) {
        int cause = roads.revealedBy(arc);
        return cause == Risks.NO_CAUSE ? 0 : Math.max(0, today.state(cause));
    }
}
