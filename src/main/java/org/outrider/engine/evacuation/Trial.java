package org.outrider.engine.evacuation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;

/**
 * Scores many plans on the same days. Where the days are few it lists them all and routes followers on the graph, so
 * its scores are exact. Otherwise it draws days, and followers choose from a {@link Pool}. For one thread.
 */
final class Trial {
    private static final int MAX_LISTED_DAYS = 4096;
    private static final int MAX_REMEMBERED_DAYS = 1_500_000;

    private final Model model;
    private final Run run;
    private final Days days;
    private final List<Pool> pools;
    private final BitSet relevant;
    private final Map<BitSet, Fleet> fleets = new HashMap<>();
    private final Map<Route, double[]> probeCosts = new HashMap<>();
    private long work;

    /**
     * @param plan what a good plan reveals, so that the pools hold the routes that it leads to
     * @param withProbes whether causes that no follower meets count too
     */
    Trial(Model model, Run run, BitSet plan, boolean withProbes) {
        this.model = model;
        this.run = run;
        int journeys = model.journeys().size();
        relevant = model.relevantCauses(run);
        days = Days.enumerate(
                        model.graph(), withProbes ? Sets.of(model.graph().causes()) : causesMet(), MAX_LISTED_DAYS)
                .orElseGet(() -> Days.sample(
                        model.graph(), run.seed("evacuation trial"), Draws.sizeNear(20_000 / journeys, 256, 4096)));
        int size = (int) Math.max(8, 64 / Math.cbrt(journeys));
        pools = run.map(journeys, journey -> new Pool(model, days, Pool.winners(model, run, journey, plan, size)));
    }

    private BitSet causesMet() {
        BitSet met = new BitSet();
        for (int journey = 0; journey < model.journeys().size() && !run.stopped(); journey++) {
            met.or(Replay.causesOn(model, model.wideCorridor(journey)));
        }
        return run.stopped() ? model.allCauses() : met;
    }

    Days days() {
        return days;
    }

    /** The causes worth a sensor: all that matter if scores are exact, and otherwise those on pooled routes. */
    BitSet candidates() {
        return days.exact() ? relevant : Sets.common(relevant, Route.sightsOf(pooledRoutes(Integer.MAX_VALUE)));
    }

    /** The journeys' commonest routes, then their next commonest, and so on. */
    List<Route> pooledRoutes(int limit) {
        int longest =
                pools.stream().mapToInt(pool -> pool.routes().size()).max().orElseThrow();
        return IntStream.range(0, longest)
                .boxed()
                .flatMap(rank -> pools.stream()
                        .flatMap(pool -> pool.routes().stream().skip(rank).limit(1)))
                .limit(limit)
                .toList();
    }

    /** Steps of about a nanosecond. */
    long work() {
        return work + pools.stream().mapToLong(Pool::work).sum();
    }

    void spend(long steps) {
        work += steps;
    }

    double score(Aim aim, Ledger ledger) {
        work += (aim.worstShare() < 1 ? 80L : 6L) * days.size();
        return aim.value(days, ledger).value();
    }

    Ledger ofSensors(BitSet revealed) {
        return new Ledger(fleet(revealed));
    }

    Ledger ofProbes(List<Route> probes, boolean inTurn) {
        Ledger ledger = new Ledger(fleet(Route.sightsOf(probes)));
        if (probeCosts.size() * days.size() > MAX_REMEMBERED_DAYS) {
            probeCosts.clear();
        }
        for (Route probe : probes) {
            double[] costs = probeCosts.computeIfAbsent(probe, any -> probe.costs(days));
            for (int day = 0; day < costs.length; day++) {
                ledger.addProbe(day, costs[day], inTurn);
            }
        }
        work += 500 + 4L * days.size() * (1 + probes.size());
        return ledger;
    }

    private Fleet fleet(BitSet revealed) {
        if (fleets.size() * days.size() > MAX_REMEMBERED_DAYS) {
            fleets.clear();
        }
        return fleets.computeIfAbsent(Sets.common(revealed, relevant), this::drive);
    }

    private Fleet drive(BitSet revealed) {
        if (days.exact()) {
            work += pools.size() * (50_000 + 600L * days.size());
            return new Replay(model, run, Deployment.ofSensors(revealed), days)
                    .ledger()
                    .fleet();
        }
        Fleet fleet = new Fleet(days.size());
        for (int journey = 0; journey < pools.size(); journey++) {
            Pool.Trips trips = pools.get(journey).drive(revealed);
            fleet.add(model.journey(journey).vehicles(), trips.expected(), trips.real());
        }
        work += 3L * days.size() * pools.size();
        return fleet;
    }
}
