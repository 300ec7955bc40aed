package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;

/**
 * How long trips wait for probes. A trip waits for the checkpoints that its choice of route turns on, and for no others.
 * One that would lose by that on average leaves at once. Safe to share.
 */
final class Waits {
    private static final int MAX_REMEMBERED = 10_000;

    private final Drivers drivers;
    private final Days days;
    private final Map<Deployment, BitSet> waiting = new ConcurrentHashMap<>();

    /** @param days on which to decide who waits, so that it is the same wherever a plan is played */
    Waits(Drivers drivers, Days days) {
        this.drivers = drivers;
        this.days = days;
    }

    Days days() {
        return days;
    }

    static BitSet awaited(Deployment plan) {
        return plan.probes().routes().stream()
                .map(route -> Sets.of(route.checkpoints()))
                .reduce(new BitSet(), Sets::union);
    }

    /** The leg that a trip would leave on if it waited for all that it needs. */
    Leg needs(int journey, BitSet awaited, ProbeDay probes) {

        return drivers.lazyFollower(journey, awaited)
                .depart(cause -> probes.by(probes.settledAt(cause)).state(cause));
    }

    static double time(Leg needs, ProbeDay probes) {
        double wait = 0;
        for (int cause : needs.known().reports().keySet()) {
            wait = Math.max(wait, probes.settledAt(cause));
        }
        return wait;
    }

    /** The journeys that wait under a plan. */
    BitSet journeys(Deployment plan) {
        if (waiting.size() > MAX_REMEMBERED) {
            waiting.clear();
        }
        return waiting.computeIfAbsent(plan, any -> {
            BitSet awaited = awaited(plan);
            int[] concerned = IntStream.range(0, drivers.model().journeys().size())
                    .filter(journey -> !drivers.lazyFollower(journey, awaited)
                            .depart(Day.UNREPORTED)
                            .known()
                            .reports()
                            .isEmpty())
                    .toArray();
            List<ProbeDay> probes = IntStream.range(0, concerned.length == 0 ? 0 : days.size())
                    .mapToObj(day -> new ProbeDay(drivers, plan, awaited, days.stored(day), null))
                    .toList();
            return Sets.of(Arrays.stream(concerned)
                    .filter(journey -> gains(journey, awaited, probes))
                    .toArray());
        });
    }

    private boolean gains(int journey, BitSet awaited, List<ProbeDay> probes) {
        Driver blind = drivers.follower(journey, new BitSet());
        Driver informed = drivers.follower(journey, awaited);

        Estimate gain = days.mean(day -> {
            double wait = time(needs(journey, awaited, probes.get(day)), probes.get(day));
            Day reports = probes.get(day).by(wait);
            double without = blind.drive(blind.depart(Day.UNREPORTED), days.stored(day), Day.UNREPORTED, null);
            return Double.isNaN(without)
                    ? 0
                    : without - wait - informed.drive(informed.depart(reports), days.stored(day), reports, null);
        });
        return gain.value() > gain.marginOfError() / 2 + drivers.model().negligible();
    }
}
