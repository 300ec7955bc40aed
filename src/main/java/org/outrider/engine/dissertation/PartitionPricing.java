package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Router;
import org.outrider.engine.run.RunContext;

/**
 * Prices sets of revealed causes, journey by journey, and remembers the answers. Where partitioning would take too long
 * it samples, as section 6.5.1 suggests, on the same draws for every plan.
 */
final class PartitionPricing {
    /** Partitioning is not tried past this many states. It also keeps the levels of a partition under 64. */
    private static final double MAX_STATES = 1e12;

    private static final int DRAWS = 256;

    /** On a corridor of fewer arcs, narrowing it further costs more than it saves. */
    private static final int NARROW_ARCS = 300;

    private static final int NARROWING_WORK_PER_ARC = 4;

    /** Focused corridors are kept for a whole move, so only this many journeys get one. */
    private static final int MAX_FOCUSED = 32;

    private final FastModel model;
    private final RunContext run;
    private final long maxWork;
    private final double maxStates;
    private final DrawnDays draws;
    private final Map<List<Integer>, Evaluation> known = new HashMap<>();
    private List<Corridor> focused = List.of();
    private Evaluation spent = Evaluation.NOTHING;

    /** @param maxWork the most work to spend on partitioning one journey's states under one plan */
    PartitionPricing(FastModel model, RunContext run, long maxWork) {
        this.model = model;
        this.run = run;
        this.maxWork = maxWork;
        // A large network has so many rival routes that more states than work are seldom covered.
        maxStates = model.graph().arcCount() < NARROW_ARCS ? MAX_STATES : Math.min(MAX_STATES, (double) maxWork);
        draws = new DrawnDays(model.graph(), run.seed("dissertation draws"), 1, DRAWS, RareStates.NONE);
    }

    /** Promises that until the next call no plan reveals other causes than these, which makes pricing quicker. */
    void focus(BitSet causes) {
        focused = run.map(
                Math.min(MAX_FOCUSED, model.journeys().size()),
                journey -> run.stopped()
                        ? Corridor.whole(model.graph(), model.journey(journey))
                        : narrowed(model.wideCorridor(journey), causes));
    }

    List<Evaluation> evaluate(List<BitSet> plans) {
        List<List<Integer>> keys =
                plans.stream().map(plan -> Ints.key(plan.stream().toArray())).toList();
        int[] fresh = IntStream.range(0, keys.size())
                .filter(at -> !known.containsKey(keys.get(at)) && keys.indexOf(keys.get(at)) == at)
                .toArray();
        List<Evaluation> made = run.map(fresh.length, at -> price(plans.get(fresh[at])));
        for (int at = 0; at < fresh.length; at++) {
            if (!Double.isNaN(made.get(at).saving())) {
                known.put(keys.get(fresh[at]), made.get(at));
                spent = spent.plus(made.get(at));
            }
        }
        return keys.stream()
                .map(key -> known.getOrDefault(key, Evaluation.STOPPED))
                .toList();
    }

    int plansEvaluated() {
        return known.size();
    }

    /** The sum of all evaluations so far. */
    Evaluation spent() {
        return spent;
    }

    private Evaluation price(BitSet plan) {
        double states = stateCount(plan.stream());
        Evaluation total = Evaluation.NOTHING;
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            if (run.stopped()) {
                return Evaluation.STOPPED;
            }
            total = total.plus(price(journey, plan, states)
                    .forVehicles(model.journey(journey).vehicles()));
        }
        return total;
    }

    /** What the plan saves one vehicle of a journey. */
    private Evaluation price(int journey, BitSet plan, double states) {
        Corridor wide = journey < focused.size() ? focused.get(journey) : model.wideCorridor(journey);
        if (revealedOn(wide, plan).length == 0) {
            return new Evaluation(0, true, 0, states, 1);
        }
        if (wide.graph().arcCount() < NARROW_ARCS) {
            return partitionOrSample(wide, plan, states);
        }
        // Many plans need few shortest paths, so the corridor is narrowed only once they have cost as much as that
        // does.
        long narrowingWork = (long) NARROWING_WORK_PER_ARC * wide.graph().arcCount();
        Evaluation tried = partition(wide, plan, states, Math.min(maxWork, narrowingWork));
        return tried.states() > 0
                ? tried
                : tried.plus(new Evaluation(0, true, 0, 0, narrowingWork))
                        .plus(partitionOrSample(wide.narrow(plan), plan, states));
    }

    private Evaluation partitionOrSample(Corridor corridor, BitSet plan, double states) {
        Evaluation tried = partition(corridor, plan, states, maxWork);
        return tried.states() > 0 ? tried : tried.plus(sample(corridor, plan, states));
    }

    /** Covers all the states, or if it gives up, none. */
    private Evaluation partition(Corridor corridor, BitSet plan, double states, long workLimit) {
        int[] causes = revealedOn(corridor, plan);
        if (stateCount(Arrays.stream(causes)) > maxStates) {
            return Evaluation.NOTHING;
        }
        Partitioning partitioning = new Partitioning(corridor, causes, run);
        OptionalDouble cost = partitioning.findExpectedCost(workLimit);
        return new Evaluation(
                corridor.usualCost() - cost.orElse(corridor.usualCost()),
                true,
                partitioning.shortestPaths(),
                cost.isPresent() ? states : 0,
                partitioning.work());
    }

    private Evaluation sample(Corridor corridor, BitSet plan, double states) {
        Graph graph = corridor.graph();
        int[] causes = revealedOn(corridor, plan);
        int[] usual = corridor.usualRoute();
        Router router = new Router(corridor);
        Belief belief = Belief.independent(graph);
        double[] cost = belief.expectedTimes();
        double[] gains = new double[DRAWS];
        boolean finished = draws.show(causes, belief, draw -> {
            gains[draw] = Graph.sum(cost, usual) - Graph.sum(cost, router.improve(cost, usual));
            return !run.stopped();
        });
        return !finished
                ? Evaluation.STOPPED
                : new Evaluation(
                        Arrays.stream(gains).sum() / DRAWS,
                        false,
                        DRAWS,
                        Math.min(states, DRAWS),
                        router.work() + (long) DRAWS * causes.length);
    }

    private static Corridor narrowed(Corridor corridor, BitSet causes) {
        return corridor.graph().arcCount() < NARROW_ARCS ? corridor : corridor.narrow(causes);
    }

    private static int[] revealedOn(Corridor corridor, BitSet plan) {
        return plan.stream()
                .filter(cause -> corridor.graph().arcsByCause().count(cause) > 0)
                .toArray();
    }

    private double stateCount(IntStream causes) {
        return causes.mapToDouble(cause -> model.graph().possibleStates(cause).length)
                .reduce(1, (first, second) -> Math.min(Double.MAX_VALUE, first * second));
    }
}
