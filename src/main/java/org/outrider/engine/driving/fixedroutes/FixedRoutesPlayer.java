package org.outrider.engine.driving.fixedroutes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** Drives the probes to their ends, then routes each journey on what they saw. It remembers what plans have in common. */
final class FixedRoutesPlayer implements PlanPlayer {
    private static final int MAX_REMEMBERED_DAYS = 2_000_000;

    private record Heard(int journey, BitSet causes) {}

    private final CauseChances chances;
    private final Days days;
    private final RunContext run;
    private final List<JourneyRouting> routings;
    private final Map<Heard, Outcomes.OfJourney> driven = new ConcurrentHashMap<>();
    private final Map<Route, double[]> probeCosts = new HashMap<>();
    private long work;

    FixedRoutesPlayer(FastModel model, Days days, RunContext run, IntFunction<JourneyRouting> routing) {
        this.days = days;
        chances = model.graph().chances();
        this.run = run;
        routings = run.map(model.journeys().size(), routing);
    }

    @Override
    public Days days() {
        return days;
    }

    @Override
    public long work() {
        return work + routings.stream().mapToLong(JourneyRouting::work).sum();
    }

    @Override
    public Outcomes play(Deployment plan) {
        if ((long) (driven.size() + probeCosts.size()) * days.size() > MAX_REMEMBERED_DAYS) {
            driven.clear();
            probeCosts.clear();
        }
        double[] cost = new double[days.size()];
        double[] waiting = new double[days.size()];
        BitSet[] heard = null;
        if (plan.probes().isFixed()) {
            drive(plan.probes().firstRoutes(), 0, days.size(), cost, waiting);
        } else {
            heard = new BitSet[days.size()];
            Map<List<Route>, BitSet> sights = new HashMap<>();
            for (int day = 0; day < days.size(); day++) {
                List<Route> probes = plan.probes().routesOn(days.day(day));
                heard[day] = sights.computeIfAbsent(
                        probes, any -> Sets.union(plan.readings(chances), Route.sightsOf(probes)));
                drive(probes, day, day + 1, cost, waiting);
                work += 100;
            }
        }
        Reports reports = new Reports(days, plan.reports(chances), heard);
        work += 500 + (long) days.size() * (3 + routings.size());
        return new Outcomes(reports, route(reports), cost, plan.inTurn() ? cost : waiting, List.of());
    }

    private void drive(List<Route> probes, int from, int to, double[] total, double[] slowest) {
        for (Route probe : probes) {
            double[] costs = probeCosts.computeIfAbsent(probe, any -> Reports.realCosts(days, probe));
            for (int day = from; day < to; day++) {
                total[day] += costs[day];
                slowest[day] = Math.max(slowest[day], costs[day]);
            }
            work += 3L * (to - from);
        }
    }

    private List<Outcomes.OfJourney> route(Reports reports) {
        if (reports.byDay() != null) {
            return run.map(routings.size(), journey -> routings.get(journey).drive(reports));
        }
        List<Heard> keys = IntStream.range(0, routings.size())
                .mapToObj(journey -> new Heard(
                        journey,
                        Sets.common(reports.causes(), routings.get(journey).causes())))
                .toList();
        List<Heard> missing =
                keys.stream().filter(key -> !driven.containsKey(key)).toList();
        run.map(
                missing.size(),
                at -> driven.computeIfAbsent(
                        missing.get(at), key -> routings.get(key.journey()).drive(reports)));
        return keys.stream().map(driven::get).toList();
    }
}
