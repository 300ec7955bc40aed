package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.ListedDays;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.Departures;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.driving.Simulator;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/**
 * Nobody enters a closed road. A driver finds it closed at its start, loses the time to turn round, and goes on by the best
 * way given all that is now known, back along their trail if need be. Whether a way exists does not depend on the plan, so
 * times are means over the days on which one does.
 */
public final class TurnBack implements DrivingModel {
    /** The days of the baseline, and those that decide who waits, are the same for every seed. */
    private static final long COMMON_SEED = 1;

    private static final int MAX_DAYS = 1 << 15;
    private static final int MAX_LISTED_DAYS = 4096;
    private static final int PILOT_DAYS = 128;
    /** Work is counted in nodes settled: so many for a drive along known legs, and for a search. */
    private static final int DRIVE_WORK = 4;

    private static final int SEARCH_WORK = 800;
    /** Where causes are tied, each search first gives all their arcs new costs, this many to a unit of work. */
    private static final int LINKED_ARCS_PER_WORK = 4;

    private static final long BASELINE_WORK = 8_000_000;
    /** The pilot's days overstate how often later ones need a search. */
    private static final int GENEROSITY = 4;
    /** A road further out of the way than this share of a trip is not worth a search for its own price. */
    private static final double NEARBY = 0.6;

    private final ProblemGraph problem;
    private final FastModel open;
    private final BitSet uncertain;
    private final Drivers drivers;
    private final Waits waits;
    private @Nullable FastModel fast;
    private volatile double workPerDay;
    private volatile @Nullable Baseline baseline;

    public TurnBack(ProblemGraph problem) {
        this.problem = problem;
        Driving driving = problem.problem().driving();
        open = problem.build();
        uncertain = open.roads().uncertainCauses();
        drivers = new Drivers(
                open, driving.turnRoundMinutes(), driving.depot() == null ? -1 : problem.junction(driving.depot()));
        waits = new Waits(drivers, days(MAX_LISTED_DAYS, RunContext.mix(COMMON_SEED + 1), 512));
    }

    /** A closure costs its price to the journey that it is least out of the way of. */
    @Override
    public synchronized FastModel fast() {
        if (fast == null) {
            RoadGraph roads = open.roads();
            Graph graph = roads.graph();
            int[] entries =
                    IntStream.range(0, graph.arcCount()).filter(roads::isEntry).toArray();
            double[] aside = new double[graph.arcCount()];
            int[] nearest = new int[graph.arcCount()];
            Arrays.fill(aside, PathSearch.UNREACHED);
            PathTree from = PathTree.forward(graph);
            for (int index = 0; entries.length > 0 && index < open.journeys().size(); index++) {
                Journey journey = open.journey(index);
                from.grow(graph.meanCosts(), journey.origin());
                for (int arc : entries) {
                    double share =
                            (from.distance(graph.tail(arc)) + graph.mean(arc) + drivers.toGo(index)[graph.head(arc)])
                                            / journey.usualCost()
                                    - 1;
                    nearest[arc] = share < aside[arc] ? index : nearest[arc];
                    aside[arc] = Math.min(aside[arc], share);
                }
            }
            double[] prices = new double[graph.arcCount()];
            Arrays.stream(entries)
                    .boxed()
                    .sorted(Comparator.comparingInt(arc -> nearest[arc]))
                    .forEachOrdered(arc -> prices[arc] = aside[arc] <= NEARBY
                            ? drivers.price(nearest[arc], arc)
                            : drivers.turnRound()
                                    + NEARBY * open.journey(nearest[arc]).usualCost());
            fast = problem.build(roads.withClosuresPriced(prices));
        }
        return fast;
    }

    @Override
    public Set<Assumption> assumptions() {
        return Assumption.metBy(open.roads());
    }

    @Override
    public Route usualRoute(int journey) {
        return drivers.follower(journey, new BitSet()).depart(Day.UNREPORTED).route();
    }

    @Override
    public Baseline baseline(RunContext run) {
        Baseline known = baseline;
        if (known == null) {
            known = PlanPlayer.evenIfStopped(() -> baselineOf(withoutInformation(run)));
            baseline = known;
        }
        return known;
    }

    @Override
    public OptionalInt depot() {
        return drivers.depot();
    }

    /** As many days as some work allows, judged by a pilot so that it does not depend on what has been played before. */
    private int dayCount(long work, int sensors, int most, RunContext run) {
        int searchWork = SEARCH_WORK
                + Arrays.stream(open.graph().chances().linked())
                                .map(cause -> open.roads().arcsRevealing(cause).length)
                                .sum()
                        / LINKED_ARCS_PER_WORK;
        if (workPerDay == 0 && !run.stopped()) {
            Days pilot = DrawnDays.of(open.graph(), COMMON_SEED, PILOT_DAYS, RareStates.NONE);
            workPerDay = run
                    .map(
                            open.journeys().size(),
                            journey -> DRIVE_WORK + (run.stopped() ? 0 : searchWork * drivers.novelty(journey, pilot)))
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        }
        double forReports =
                (double) open.journeys().size() * searchWork * Math.min(1, (double) sensors / Driver.MAX_LAZY_CAUSES);
        return run.stopped()
                ? TurnBackPlayer.HASTY_DAYS
                : DrawnDays.sizeNear((long) (GENEROSITY * work / (workPerDay + forReports)), 128, most);
    }

    private Outcomes withoutInformation(RunContext run) {
        int size = dayCount(BASELINE_WORK, 0, MAX_DAYS, run);
        return new TurnBackPlayer(drivers, waits, days(listable(run), RunContext.mix(COMMON_SEED), size), run, null)
                .play(Deployment.NOTHING);
    }

    /** Of a trip that had a way on none of the days, nothing is known but its time with every road open. */
    private Baseline baselineOf(Outcomes outcomes) {
        Days days = outcomes.days();
        Estimate total = days.mean(outcomes.plusFleet(new double[days.size()], Outcomes.OfJourney::expected));
        List<Estimate> costs = new ArrayList<>();
        for (int journey = 0; journey < open.journeys().size(); journey++) {
            Outcomes.OfJourney driven = outcomes.journeys().get(journey);
            boolean unknown = days.share(driven::hasWay) == 0;
            double ifOpen = open.journey(journey).usualCost();
            costs.add(unknown ? new Estimate(ifOpen, ifOpen) : days.mean(driven.expected()));
            total = unknown ? total.plus(costs.get(journey).times(driven.vehicles())) : total;
        }
        return new Baseline(
                total,
                IntStream.range(0, costs.size()).mapToObj(this::usualRoute).toList(),
                costs,
                outcomes);
    }

    private long listable(RunContext run) {
        boolean small = IntStream.range(0, open.journeys().size()).allMatch(drivers::drivesBest);
        return small ? MAX_DAYS : run.stopped() ? TurnBackPlayer.HASTY_DAYS : MAX_LISTED_DAYS / 4;
    }

    private Days days(long maxListed, long seed, int size) {
        return days(new BitSet(), maxListed, seed, size);
    }

    /** @param reports besides the uncertain causes, what listed days must tell apart */
    private Days days(BitSet reports, long maxListed, long seed, int size) {
        BitSet readings = Sets.of(
                reports.stream().filter(open.graph().chances()::isReading).toArray());
        return ListedDays.of(open.graph(), Sets.union(uncertain, readings), maxListed)
                .orElseGet(() -> DrawnDays.of(open.graph(), seed, size, RareStates.NONE));
    }

    @Override
    public PlanPlayer player(List<Deployment> plans, DayRequest request, RunContext run) {
        int reports = plans.stream()
                .mapToInt(plan -> plan.sensors().cardinality()
                        + 8 * plan.probes().firstRoutes().size())
                .max()
                .orElse(0);
        int size = dayCount(request.work(), reports, request.need() == DayRequest.Need.DRAWS ? 1 << 12 : MAX_DAYS, run);
        return new TurnBackPlayer(
                drivers,
                waits,
                days(
                        plans.stream()
                                .map(plan -> plan.readings(open.graph().chances()))
                                .reduce(new BitSet(), Sets::union),
                        request.need() == DayRequest.Need.DRAWS ? 0 : listable(run),
                        request.seed(),
                        size),
                run,
                null);
    }

    @Override
    public PlanPlayer trialPlayer(
            List<List<Route>> likelyRoutes, boolean withProbes, long maxListedDays, RunContext run) {
        Days days = withProbes && maxListedDays > 0
                ? waits.days()
                : days(
                        open.graph().chances().readings(uncertain),
                        Math.min(maxListedDays, listable(run)),
                        run.seed("trial"),
                        dayCount(BASELINE_WORK / 16, 4, 2048, run));
        CauseChances chances = open.graph().chances();
        boolean small = days.exact() && open.graph().arcCount() <= BestPolicy.MAX_ARCS;
        return new TurnBackPlayer(
                drivers,
                waits,
                days,
                run,
                small
                        ? null
                        : likelyRoutes.stream()
                                .map(routes -> Sets.with(Route.sightsOf(routes), chances.linked()))
                                .map(causes -> Sets.union(causes, chances.readings(causes)))
                                .toList());
    }

    @Override
    public Simulator simulator(Deployment plan, Departures departures) {
        return new TurnBackSimulator(drivers, waits, plan, departures);
    }
}
