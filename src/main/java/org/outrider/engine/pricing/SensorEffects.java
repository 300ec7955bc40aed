package org.outrider.engine.pricing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;

/** What each cause of a plan adds to the others, found by planning the same days with it and without it. */
public final class SensorEffects {
    private static final int BATCHES = 12;

    /** Nodes settled, over all journeys. */
    private static final double WORK = 4e6;

    /** In some state of the cause, vehicles change from one route to another. Both are in the model's arcs. */
    public record Switch(int state, List<Integer> from, List<Integer> to) {}

    /**
     * What one cause adds.
     *
     * @param loss to all vehicles together, if this cause alone were hidden
     * @param switches the expected number of vehicles that its report sends another way
     */
    public record Effect(Figure loss, Figure switches, Map<Switch, Double> vehiclesBySwitch) {
        private static final Effect NONE = new Effect(Figure.ZERO, Figure.ZERO, Map.of());

        Effect plus(Effect other) {
            Map<Switch, Double> both = new LinkedHashMap<>(vehiclesBySwitch);
            other.vehiclesBySwitch.forEach((change, vehicles) -> both.merge(change, vehicles, Double::sum));
            return new Effect(loss.plus(other.loss), switches.plus(other.switches), both);
        }

        public Optional<Switch> findCommonestSwitch() {
            return vehiclesBySwitch.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
        }
    }

    private final Corridor corridor;
    private final Graph graph;
    private final Router router;
    private final int vehicles;
    private final Run run;
    private final Map<Switch, Double> vehiclesBySwitch = new LinkedHashMap<>();

    private SensorEffects(Corridor corridor, int vehicles, Run run) {
        this.corridor = corridor;
        this.vehicles = vehicles;
        this.run = run;
        graph = corridor.graph();
        router = new Router(corridor);
    }

    /** One for each of {@code causes}. They mean nothing if the run is stopped meanwhile. */
    public static List<Effect> of(Model model, Run run, BitSet plan, int[] causes) {
        int journeys = model.journeys().size();
        List<Corridor> corridors = run.map(journeys, journey -> model.corridor(journey, plan));
        return run.map(causes.length, at -> {
            Effect total = Effect.NONE;
            for (int journey = 0; journey < journeys && !run.stopped(); journey++) {
                Corridor corridor = corridors.get(journey);
                if (corridor.graph().arcsByCause().count(causes[at]) > 0) {
                    double days = WORK
                            / Math.sqrt((double) journeys * causes.length)
                            / (20 + 2 * corridor.graph().arcCount());
                    SensorEffects effects =
                            new SensorEffects(corridor, model.journey(journey).vehicles(), run);
                    total = total.plus(effects.measure(causes[at], days, run.seed("effects", journey)));
                }
            }
            return total;
        });
    }

    private Effect measure(int cause, double affordableDays, long seed) {
        Days days = new Days(corridor);
        if (days.count() <= Math.max(100, affordableDays)) {
            double[] sums = new double[2];
            days.enumerate((day, weight, states, cost) -> compare(cause, weight, states[cause], cost, sums));
            return new Effect(new Figure(sums[0], 0), new Figure(sums[1], 0), vehiclesBySwitch);
        }
        int size = Draws.sizeNear((long) (affordableDays / BATCHES), 8, 256);
        List<double[]> batches = new ArrayList<>();
        for (int batch = 0; batch < BATCHES; batch++) {
            double[] sums = new double[2];
            days.sample(
                    new Draws(Draws.mix(seed + batch), size),
                    (day, weight, states, cost) -> compare(cause, weight, states[cause], cost, sums));
            batches.add(sums);
        }
        vehiclesBySwitch.replaceAll((change, count) -> count / BATCHES);
        return new Effect(
                Figure.meanOf(batches.stream().mapToDouble(sums -> sums[0]).toArray()),
                Figure.meanOf(batches.stream().mapToDouble(sums -> sums[1]).toArray()),
                vehiclesBySwitch);
    }

    /** Sums over the cause's own states, whichever was drawn, so that rare ones count in full. */
    private boolean compare(int cause, double weight, int drawn, double[] cost, double[] sums) {
        graph.setMean(cost, cause);
        int[] blind = router.improve(cost, corridor.usualRoute());
        double[] chances = graph.chances(cause);
        for (int state = 0; state < chances.length; state++) {
            graph.setState(cost, cause, state);
            int[] informed = chances[state] > 0 ? router.improve(cost, blind) : blind;
            double gain = Graph.sum(cost, blind) - Graph.sum(cost, informed);
            if (gain > 0) {
                double moved = weight * chances[state] * vehicles;
                sums[0] += moved * gain;
                sums[1] += moved;
                vehiclesBySwitch.merge(
                        new Switch(
                                state, Ints.key(corridor.toModelArcs(blind)), Ints.key(corridor.toModelArcs(informed))),
                        moved,
                        Double::sum);
            }
        }
        graph.setState(cost, cause, drawn);
        return !run.stopped();
    }
}
