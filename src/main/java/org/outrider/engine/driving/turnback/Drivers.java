package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.run.RunContext;

/** Makes the drivers of one problem, and keeps them while memory allows. Safe to share. */
final class Drivers {

    private record FollowerKey(int journey, BitSet sights, boolean best) {}

    private record ProbeKey(Route route, BitSet sights) {}

    private final FastModel model;
    private final RoadGraph roads;
    private final double turnRound;
    private final int depot;
    private final double[] leastCosts;
    private final BitSet spread;
    private final List<Goal> goals;
    private final Map<Integer, Optional<BestPolicy>> bestPolicies = new ConcurrentHashMap<>();
    private final Map<Integer, Goal> checkpoints = new ConcurrentHashMap<>();
    private final Map<Object, Driver> drivers = new ConcurrentHashMap<>();
    private final List<Replanner> idle = new ArrayList<>();
    private final AtomicLong legs = new AtomicLong();
    private final AtomicLong work = new AtomicLong();

    /** @param depot the node that probes start from; −1 for their trips' origins */
    Drivers(FastModel model, double turnRound, int depot) {
        this.model = model;
        this.turnRound = turnRound;
        this.depot = depot;
        roads = model.roads();
        spread = Replanner.spreadCauses(roads);
        leastCosts = new double[roads.graph().arcCount()];
        Arrays.setAll(leastCosts, roads.graph()::best);
        List<Corridor> corridors = Corridor.guided(roads.graph(), model.journeys(), leastCosts);
        List<double[]> ways = roads.graph().chances().independent()
                ? Collections.nCopies(corridors.size(), new double[0])
                : CutOffRisk.chancesOfWay(model, 0);
        goals = IntStream.range(0, corridors.size())
                .mapToObj(journey -> new Goal(corridors.get(journey), ways.get(journey)))
                .toList();
    }

    /** On the times of open roads. */
    FastModel model() {
        return model;
    }

    double turnRound() {
        return turnRound;
    }

    OptionalInt depot() {
        return depot < 0 ? OptionalInt.empty() : OptionalInt.of(depot);
    }

    boolean hasDepot() {
        return depot >= 0;
    }

    /** In nodes settled. */
    long work() {
        return work.get();
    }

    /** Call it between plans, so that what is forgotten does not depend on timing. */
    void forgetIfFull() {
        if (legs.get() > Driver.MAX_LEGS / 2) {
            drivers.clear();
            legs.set(0);
        }
    }

    /** How many legs a further day brings that the days before it did not, for a driver with no information. */
    double novelty(int journey, Days days) {
        Driver driver = follower(journey, new BitSet());
        Set<Long> met = new HashSet<>();
        long[] closures = new long[1];
        Driver.Observer noting = new Driver.Observer() {
            @Override
            public void drove(int arc, double minutes, boolean backward, double clock) {}

            @Override
            public void metClosure(int arc, Leg next, double clock) {
                closures[0] = RunContext.mix(closures[0] + arc);
                met.add(closures[0]);
            }
        };
        int byHalfWay = 0;
        for (int day = 0; day < days.size(); day++) {
            byHalfWay = day == days.size() / 2 ? met.size() : byHalfWay;
            closures[0] = 0;
            driver.drive(driver.depart(Day.UNREPORTED), days.stored(day), Day.UNREPORTED, noting);
        }
        return 2.0 * (met.size() - byHalfWay) / days.size();
    }

    boolean drivesBest(int journey) {
        return bestPolicy(journey).isPresent();
    }

    private Optional<BestPolicy> bestPolicy(int journey) {
        return bestPolicies.computeIfAbsent(
                journey, any -> BestPolicy.find(roads, goals.get(journey).corridor(), turnRound));
    }

    /** A journey has one policy, whatever is reported, since a poorer one without reports would flatter every plan. */
    Driver follower(int journey, BitSet sights) {
        return drivesBest(journey) || sights.cardinality() > Driver.MAX_LAZY_CAUSES || !canBeLazy(sights)
                ? drivers.computeIfAbsent(
                        new FollowerKey(journey, sights, true),
                        any -> new Driver(model, journey, turnRound, wayfinder(journey), sights, false, legs))
                : lazyFollower(journey, sights);
    }

    /** A report from off the route can be passed over only if it is about its own roads alone. */
    private boolean canBeLazy(BitSet sights) {
        CauseChances chances = roads.graph().chances();
        return sights.stream().noneMatch(number -> chances.isReading(number) || chances.isLinked(number));
    }

    /** One that shows which reports the journey needs. */
    Driver lazyFollower(int journey, BitSet sights) {
        if (!canBeLazy(sights)) {
            return follower(journey, sights);
        }
        return drivers.computeIfAbsent(
                new FollowerKey(journey, sights, false),
                any -> new Driver(model, journey, turnRound, replanning(journey, sights), sights, true, legs));
    }

    /** For a driver who has looked at every report. */
    Wayfinder wayfinder(int journey) {
        return bestPolicy(journey).map(Wayfinder.class::cast).orElseGet(() -> replanning(journey, new BitSet()));
    }

    private Wayfinder replanning(int journey, BitSet hopeful) {
        Goal goal = goals.get(journey);
        return (known, trail, mayGoBack) -> with(
                goal,
                planner -> planner.plan(goal, hopeful, known, goal.corridor().origin(), trail, mayGoBack));
    }

    /** A probe keeps to its route until that is closed. It then makes for its next checkpoint, and at last its destination. */
    Driver probe(Route route, BitSet earlierReports) {
        Wayfinder wayfinder = (known, trail, mayGoBack) -> {
            if (!mayGoBack && Arrays.stream(route.arcs()).noneMatch(arc -> known.isReportedClosed(roads, arc))) {
                return Optional.of(new Wayfinder.Move(0, route.arcs(), true));
            }
            return Arrays.stream(route.checkpoints())
                    .filter(cause -> !known.hasSeen(roads, cause))
                    .mapToObj(cause -> toCheckpoint(cause, route, known, trail, mayGoBack))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .or(() -> hasDepot()
                            ? Optional.of(new Wayfinder.Move(0, new int[0], true))
                            : wayfinder(route.journey()).plan(known, trail, mayGoBack));
        };
        return drivers.computeIfAbsent(
                new ProbeKey(route, earlierReports),
                any -> new Driver(model, route.journey(), turnRound, wayfinder, earlierReports, false, legs));
    }

    private Optional<Wayfinder.Move> toCheckpoint(
            int cause, Route route, Knowledge known, int[] trail, boolean mayGoBack) {
        Graph graph = roads.graph();
        int start = hasDepot() ? depot : model.journey(route.journey()).origin();
        int[] arcs = roads.arcsRevealing(cause);
        Goal goal = checkpoints.computeIfAbsent(cause, any -> {
            Journey there = new Journey(0, Arrays.stream(arcs).map(graph::tail).toArray(), 1, new int[0], 0);
            return new Goal(Corridor.guided(graph, List.of(there), leastCosts).get(0), new double[0]);
        });
        return with(goal, planner -> planner.plan(goal, new BitSet(), known, start, trail, mayGoBack))
                .map(move -> {
                    int[] driven = Ints.concat(Arrays.copyOf(trail, trail.length - move.back()), move.arcs());
                    int end = driven.length == 0 ? start : graph.head(driven[driven.length - 1]);
                    int[] onto = Arrays.stream(arcs)
                            .filter(arc -> graph.tail(arc) == end)
                            .limit(1)
                            .toArray();
                    return new Wayfinder.Move(move.back(), Ints.concat(move.arcs(), onto), false);
                });
    }

    /** What meeting an arc closed costs a journey. */
    double price(int journey, int arc) {
        return with(goals.get(journey), planner -> planner.price(goals.get(journey), arc));
    }

    /** For each node, a lower bound on the rest of a journey. */
    double[] toGo(int journey) {
        return goals.get(journey).corridor().bestCaseToGo();
    }

    private <T> T with(Goal goal, Function<Replanner, T> task) {
        Replanner planner = borrow(goal);
        long before = planner.work();
        T result = task.apply(planner);
        work.addAndGet(planner.work() - before);
        synchronized (idle) {
            idle.add(planner);
        }
        return result;
    }

    private Replanner borrow(Goal goal) {
        synchronized (idle) {
            for (int at = idle.size() - 1; at >= 0; at--) {
                if (at == 0 || idle.get(at).isSetFor(goal)) {
                    return idle.remove(at);
                }
            }
        }
        return new Replanner(roads, turnRound, spread, goal);
    }
}
