package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.Timeline;
import org.outrider.engine.belief.Day;
import org.outrider.engine.driving.Departures;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.driving.Trace;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.risk.Risks;

/** Plays single days with the very drivers that plans are priced with. In parallel release, followers also listen on the way. */
final class TurnBackSimulator implements Simulator {
    private final Drivers drivers;
    private final Waits waits;
    private final Deployment plan;
    private final Departures departures;
    private final RoadGraph roads;
    private final BitSet awaited;
    private long work;

    TurnBackSimulator(Drivers drivers, Waits waits, Deployment plan, Departures departures) {
        this.drivers = drivers;
        this.waits = waits;
        this.plan = plan;
        this.departures = departures;
        roads = drivers.model().roads();
        awaited = Waits.awaited(plan);
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public Played play(Day day) {
        drivers.forgetIfFull();
        List<Trace> probes = new ArrayList<>();
        ProbeDay radio = new ProbeDay(drivers, plan, awaited, day, probes);
        BitSet waiting = probes.isEmpty() || departures.parallel() ? new BitSet() : waits.journeys(plan);
        List<Trace> followers = departures.followers(
                drivers.model().journeys(),
                journey -> waiting.get(journey) ? Waits.time(waits.needs(journey, awaited, radio), radio) : 0);
        for (Trace trace : followers) {
            boolean listens = departures.parallel() && !probes.isEmpty();
            Day reports = probes.isEmpty() ? day : radio.by(trace.departure());
            BitSet heard = waiting.get(trace.journey())
                    ? heardBy(radio, trace.departure())
                    : plan.readings(roads.graph().chances());
            if (!(listens ? driveListening(trace, day, radio) : drive(trace, heard, day, reports))) {
                trace.giveUp();
            }
            work += (listens ? 20L : 2L) * trace.steps().size();
        }
        return new Played(probes, followers);
    }

    private static BitSet heardBy(ProbeDay radio, double time) {
        return Sets.of(radio.heard().stream()
                .mapToInt(Integer::intValue)
                .filter(cause -> radio.by(time).state(cause) != Day.UNKNOWN)
                .toArray());
    }

    private boolean drive(Trace trace, BitSet heard, Day day, Day reports) {
        Driver driver = drivers.follower(trace.journey(), heard);
        return !Double.isNaN(driver.drive(driver.depart(reports), day, reports, new TraceWriter(drivers, trace)));
    }

    /** Chooses again at each closure that it meets, and on hearing of one on the road ahead. Returns whether it arrives. */
    private boolean driveListening(Trace trace, Day day, ProbeDay radio) {
        Knowledge known = Knowledge.NOTHING;
        int[] trail = new int[0];
        for (boolean turned = false; ; turned = true) {
            known = known.hearing(heardBy(radio, trace.clock()).stream().toArray(), day);
            Optional<Wayfinder.Move> move = drivers.wayfinder(trace.journey()).plan(known, trail, turned);
            if (move.isEmpty()) {
                return false;
            }
            for (int step = 1; step <= move.get().back(); step++) {
                int arc = trail[trail.length - step];
                trace.drive(arc, 0, roads.graph().cost(arc, state(arc, day)), true);
            }
            int[] arcs = move.get().arcs();
            int driven = follow(trace, arcs, day, radio);
            if (driven == arcs.length) {
                return true;
            }
            trail = Ints.concat(Arrays.copyOf(trail, trail.length - move.get().back()), Arrays.copyOf(arcs, driven));
            known = known.driving(
                    roads,
                    roads.closes(arcs[driven], state(arcs[driven], day)) ? arcs : Arrays.copyOf(arcs, driven),
                    driven);
        }
    }

    /** Returns how many of the arcs it drives. */
    private int follow(Trace trace, int[] arcs, Day day, ProbeDay radio) {
        int[] closedAhead = Arrays.stream(arcs)
                .filter(arc -> roads.closes(arc, state(arc, day)))
                .map(roads::revealedBy)
                .toArray();
        for (int step = 0; step < arcs.length; step++) {
            for (int cause : closedAhead) {
                if (radio.by(trace.clock()).state(cause) != Day.UNKNOWN) {
                    trace.note(Timeline.Kind.REROUTES, cause);
                    return step;
                }
            }
            if (roads.closes(arcs[step], state(arcs[step], day))) {
                trace.note(Timeline.Kind.TURNS_BACK, roads.revealedBy(arcs[step]));
                trace.stand(drivers.turnRound());
                return step;
            }
            trace.drive(arcs[step], 0, roads.graph().cost(arcs[step], state(arcs[step], day)), false);
        }
        return arcs.length;
    }

    private int state(int arc, Day day) {
        return roads.revealedBy(arc) == Risks.NO_CAUSE ? 0 : day.state(roads.revealedBy(arc));
    }
}
