package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;

/**
 * Prices sets of revealed causes, journey by journey, and remembers the answers. Where partitioning would take too long
 * it samples, as section 6.5.1 suggests, on the same draws for every plan.
 */
final class Evaluator {
    /** Partitioning is not tried past this many states. It also keeps the levels of a partition under 64. */
    private static final double MAX_STATES = 1e12;

    private static final int DRAWS = 256;

    /** On a corridor of fewer arcs, narrowing it further costs more than it saves. */
    private static final int NARROW_ARCS = 300;

    private static final int NARROWING_WORK_PER_ARC = 3;

    /** Focused corridors are kept for a whole move, so only this many journeys get one. */
    private static final int MAX_FOCUSED = 32;

    private final Model model;
    private final Run run;
    private final long maxWork;
    private final Draws draws;
    private final Map<List<Integer>, Evaluation> known = new HashMap<>();
    private List<Corridor> focused = List.of();
    private Evaluation spent = Evaluation.NOTHING;

    /** @param maxWork the most work to spend on partitioning one journey's states under one plan */
    Evaluator(Model model, Run run, long maxWork) {
        this.model = model;
        this.run = run;
        this.maxWork = maxWork;
        draws = new Draws(run.seed("dissertation draws"), DRAWS);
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
            total = total.plus(price(journey, plan, states));
        }
        return total;
    }

    private Evaluation price(int journey, BitSet plan, double states) {
        Corridor wide = journey < focused.size() ? focused.get(journey) : model.wideCorridor(journey);
        if (revealedOn(wide, plan).length == 0) {
            return new Evaluation(0, true, 0, states, 1);
        }
        Corridor corridor = narrowed(wide, plan);
        int[] causes = revealedOn(corridor, plan);
        int vehicles = model.journey(journey).vehicles();
        long work = (long) NARROWING_WORK_PER_ARC * wide.graph().arcCount();
        long shortestPaths = 0;
        if (stateCount(Arrays.stream(causes)) <= MAX_STATES) {
            Partitioning partitioning = new Partitioning(corridor, causes, run);
            OptionalDouble cost = partitioning.findExpectedCost(maxWork);
            work += partitioning.work();
            shortestPaths = partitioning.shortestPaths();
            if (cost.isPresent()) {
                return new Evaluation(
                        vehicles * (corridor.usualCost() - cost.getAsDouble()), true, shortestPaths, states, work);
            }
        }
        Router router = new Router(corridor);
        double saving = sampleSaving(corridor, causes, router);
        return new Evaluation(
                vehicles * saving,
                false,
                shortestPaths + DRAWS,
                Math.min(states, DRAWS),
                work + router.work() + (long) DRAWS * causes.length);
    }

    private double sampleSaving(Corridor corridor, int[] causes, Router router) {
        Graph graph = corridor.graph();
        double[] cost = graph.meanCosts();
        double sum = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            if (run.stopped()) {
                return Double.NaN;
            }
            for (int cause : causes) {
                graph.setState(cost, cause, draws.state(draws.key(cause), draw, graph.chances(cause)));
            }
            sum += Graph.sum(cost, corridor.usualRoute())
                    - Graph.sum(cost, router.improve(cost, corridor.usualRoute()));
        }
        return sum / DRAWS;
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
        return causes.mapToDouble(cause -> Arrays.stream(model.graph().chances(cause))
                        .filter(chance -> chance > 0)
                        .count())
                .reduce(1, (first, second) -> Math.min(Double.MAX_VALUE, first * second));
    }
}
