package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.ListedDays;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Sets;
import org.outrider.risk.Risks;

/**
 * The Canadian traveller's best policy for one journey on a small network, by dynamic programming. What a driver knows
 * is a set of days, and only days with a way count, so it makes the mean over those least.
 *
 * <p>Where every road is the same in both directions, driving back is ordinary driving and the trail does not matter.
 * Elsewhere the trail is part of the state, which makes far more of them.
 */
final class BestPolicy implements Wayfinder {
    static final int MAX_ARCS = 300;
    private static final int MAX_DAYS = 20_000;
    private static final long MAX_STEPS = 3_000_000;

    private final RoadGraph roads;
    private final Graph graph;
    private final Corridor corridor;
    private final double turnRound;
    private final Days days;
    private final boolean twoWay;
    private final BitSet withWay = new BitSet();
    private final BitSet[] closedOn;
    private final Map<State, Choice> chosen = new HashMap<>();
    private long stepsLeft = MAX_STEPS;

    /** By day, its chance times that of the fallible readings that the driver left with. */
    private final double[] weights;

    private Map<Integer, Integer> readings = Map.of();

    private record State(Map<Integer, Integer> readings, BitSet days, List<Integer> place, boolean mayGoBack) {}

    /** @param arcs they end at a target, or with an arc that may be closed */
    private record Choice(double value, int back, int[] arcs) {}

    private BestPolicy(RoadGraph roads, Corridor corridor, double turnRound, Days days) {
        this.roads = roads;
        this.corridor = corridor;
        this.turnRound = turnRound;
        this.days = days;
        graph = roads.graph();
        weights = IntStream.range(0, days.size()).mapToDouble(days::weight).toArray();
        twoWay = IntStream.range(0, graph.arcCount()).allMatch(this::canBeUndone);
        closedOn = new BitSet[graph.arcCount()];
        Arrays.setAll(
                closedOn,
                arc -> Sets.of(IntStream.range(0, roads.mayClose(arc) ? days.size() : 0)
                        .filter(day -> closes(arc, day))
                        .toArray()));
        PathTree tree = PathTree.forward(graph);
        double[] cost = new double[graph.arcCount()];
        for (int day = 0; day < days.size(); day++) {
            int today = day;
            Arrays.setAll(cost, arc -> closedOn[arc].get(today) ? PathSearch.UNREACHED : 0);
            withWay.set(day, tree.grow(cost, corridor.origin()).reaches(tree.nearest(corridor.targets())));
        }
    }

    /** Nothing if the journey with no information, which is the hardest, takes too much work. */
    static Optional<BestPolicy> find(RoadGraph roads, Corridor corridor, double turnRound) {
        if (roads.graph().arcCount() > MAX_ARCS) {
            return Optional.empty();
        }
        return ListedDays.of(roads.graph(), roads.uncertainCauses(), MAX_DAYS)
                .map(days -> new BestPolicy(roads, corridor, turnRound, days))
                .filter(BestPolicy::isWithinReach);
    }

    private boolean isWithinReach() {
        best(withWay, new int[0], false);
        boolean finished = stepsLeft > 0;
        stepsLeft = Long.MAX_VALUE;
        return finished;
    }

    /** Whether another arc leads back at the same cost in every state, to a node with the same ways on. */
    private boolean canBeUndone(int arc) {
        int cause = roads.revealedBy(arc);
        int states = cause == Risks.NO_CAUSE ? 1 : graph.chances(cause).length;
        int from = graph.head(arc);
        return IntStream.range(0, states)
                        .allMatch(state -> roads.cost(arc, state).closed()
                                || roads.cost(arc, state).delayMinutes() == 0)
                && IntStream.range(graph.firstArc(from), graph.firstArc(from + 1))
                        .anyMatch(other -> roads.revealedBy(other) == cause
                                && roads.junction(graph.head(other)) == roads.junction(graph.tail(arc))
                                && exits(graph.head(other)) == exits(roads.junction(graph.tail(arc)))
                                && IntStream.range(0, states)
                                        .allMatch(state ->
                                                roads.cost(other, state).equals(roads.cost(arc, state))));
    }

    private int exits(int node) {
        return node < graph.nodeCount() ? graph.firstArc(node + 1) - graph.firstArc(node) : -1;
    }

    private int state(int arc, int day) {
        return roads.revealedBy(arc) == Risks.NO_CAUSE ? 0 : Math.max(0, days.states(roads.revealedBy(arc))[day]);
    }

    private boolean closes(int arc, int day) {
        return roads.closes(arc, state(arc, day));
    }

    @Override
    public synchronized Optional<Move> plan(Knowledge known, int[] trail, boolean mayGoBack) {
        BitSet possible = (BitSet) withWay.clone();
        Map<Integer, Integer> sure = new HashMap<>(known.reports());
        sure.keySet().removeIf(graph.chances()::isReading);
        weighBy(known.reports().entrySet().stream()
                .filter(report -> !sure.containsKey(report.getKey()))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        sure.forEach((cause, state) -> {
            byte[] states = days.states(cause);
            for (int day = possible.nextSetBit(0);
                    state != Day.UNKNOWN && day >= 0;
                    day = possible.nextSetBit(day + 1)) {
                possible.set(day, states[day] == state || states[day] == Day.UNKNOWN);
            }
        });
        Arrays.stream(known.open()).forEach(arc -> possible.andNot(closedOn[arc]));
        Arrays.stream(known.closed()).forEach(arc -> possible.and(closedOn[arc]));
        if (possible.isEmpty()) {
            return Optional.empty();
        }
        Choice first = best(possible, trail, mayGoBack);
        int kept = trail.length - first.back();
        int[] driven = Ints.concat(Arrays.copyOf(trail, kept), first.arcs());
        while (!corridor.isTarget(nodeAfter(driven))) {
            possible.andNot(closedOn[driven[driven.length - 1]]);
            driven = Ints.concat(driven, best(possible, driven, false).arcs());
        }
        return Optional.of(new Move(first.back(), Arrays.copyOfRange(driven, kept, driven.length), true));
    }

    private void weighBy(Map<Integer, Integer> said) {
        if (!said.equals(readings)) {
            readings = said;
            Arrays.setAll(weights, days::weight);
            said.forEach((number, state) -> {
                int cause = graph.chances().causeOf(number);
                byte[] truths = days.states(cause);
                Arrays.setAll(
                        weights,
                        day -> weights[day]
                                * (truths[day] == Day.UNKNOWN
                                        ? 1
                                        : graph.chances().chanceOfReading(cause, state, truths[day])));
            });
        }
    }

    private int nodeAfter(int[] trail) {
        return trail.length == 0 ? corridor.origin() : graph.head(trail[trail.length - 1]);
    }

    /** Its value is the rest of the time, summed over the days with their chances. */
    private Choice best(BitSet possible, int[] trail, boolean mayGoBack) {
        State state = new State(
                readings,
                (BitSet) possible.clone(),
                twoWay ? List.of(nodeAfter(trail)) : Ints.key(trail),
                mayGoBack && !twoWay);
        Choice known = chosen.get(state);
        if (known == null) {
            known = new Search(state.days()).from(trail, state.mayGoBack() ? trail.length : 0);
            chosen.put(state, known);
        }
        return known;
    }

    private double weigh(BitSet some, IntToDoubleFunction byDay) {
        double sum = 0;
        for (int day = some.nextSetBit(0); day >= 0; day = some.nextSetBit(day + 1)) {
            sum += weights[day] * byDay.applyAsDouble(day);
        }
        stepsLeft -= 1 + some.cardinality() / 16;
        return sum;
    }

    private double time(BitSet some, int arc) {
        return weigh(some, day -> graph.cost(arc, state(arc, day)));
    }

    /** Tries every way over roads known to be open, to a target or to a road that may not be. */
    private final class Search {
        private final BitSet possible;
        private final double weight;
        private final double[] nearest = new double[graph.nodeCount()];
        private Choice best = new Choice(PathSearch.UNREACHED, 0, new int[0]);
        private int back;
        private int kept;

        Search(BitSet possible) {
            this.possible = possible;
            weight = weigh(possible, day -> 1);
            Arrays.fill(nearest, PathSearch.UNREACHED);
        }

        Choice from(int[] trail, int mostBack) {
            double soFar = 0;
            for (back = 0; back <= mostBack; back++) {
                kept = trail.length - back;
                soFar += back == 0 ? 0 : time(possible, trail[kept]);
                extend(Arrays.copyOf(trail, kept), soFar);
            }
            return best;
        }

        private void extend(int[] trail, double soFar) {
            int node = nodeAfter(trail);
            if (corridor.isTarget(node)) {
                offer(soFar, trail);
                return;
            }
            double before = nearest[node];
            if (soFar >= before || --stepsLeft <= 0) {
                return;
            }
            nearest[node] = soFar;
            for (int arc : mostHopefulFirst(node)) {
                if (soFar + weight * atBest(arc) < best.value()) {
                    tryArc(trail, arc, soFar);
                }
            }
            nearest[node] = twoWay ? soFar : before;
        }

        private void tryArc(int[] trail, int arc, double soFar) {
            BitSet closed = Sets.common(possible, closedOn[arc]);
            int[] longer = Ints.concat(trail, new int[] {arc});
            if (closed.isEmpty()) {
                extend(longer, soFar + time(possible, arc));
            } else if (!closed.equals(possible)) {
                BitSet open = Sets.minus(possible, closed);
                offer(
                        soFar
                                + time(open, arc)
                                + best(open, longer, false).value()
                                + weigh(closed, day -> turnRound)
                                + best(closed, trail, true).value(),
                        longer);
            }
        }

        private void offer(double value, int[] trail) {
            if (value + Graph.slack(value) < best.value()) {
                best = new Choice(value, back, Arrays.copyOfRange(trail, kept, trail.length));
            }
        }

        /** No way on by this arc takes less. One that may be closed need not be driven, and a driver may yet turn back. */
        private double atBest(int arc) {
            double onward = graph.best(arc) + corridor.bestCaseToGo()[graph.head(arc)];
            return !twoWay ? 0 : roads.mayClose(arc) ? corridor.bestCaseToGo()[graph.tail(arc)] : onward;
        }

        private int[] mostHopefulFirst(int node) {
            return IntStream.range(graph.firstArc(node), graph.firstArc(node + 1))
                    .filter(arc -> corridor.bestCaseToGo()[graph.head(arc)] < PathSearch.UNREACHED)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            arc -> graph.mean(arc) + corridor.bestCaseToGo()[graph.head(arc)]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }
}
