package org.outrider.engine.conditioning;

import java.util.List;
import java.util.Optional;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Posterior;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.Router;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/** The exact saving from each cause when it alone is revealed. */
public final class SingleSensors {
    private SingleSensors() {}

    /** The savings by cause, or nothing if the run was stopped. */
    public static Optional<double[]> findSavings(FastModel model, RunContext run) {
        return findSavings(model, run, Long.MAX_VALUE);
    }

    /** Also gives up once it has settled {@code maxWork} nodes for any journey. */
    public static Optional<double[]> findSavings(FastModel model, RunContext run, long maxWork) {
        List<Optional<double[]>> byJourney = run.map(
                model.journeys().size(),
                journey -> run.stopped() ? Optional.empty() : findSavings(model.wideCorridor(journey), run, maxWork));
        if (byJourney.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        double[] total = new double[model.graph().causeCount()];
        for (int journey = 0; journey < byJourney.size(); journey++) {
            double[] savings = byJourney.get(journey).orElseThrow();
            for (int cause = 0; cause < savings.length; cause++) {
                total[cause] += model.journey(journey).vehicles() * savings[cause];
            }
        }
        return Optional.of(total);
    }

    private static Optional<double[]> findSavings(Corridor corridor, RunContext run, long maxWork) {
        if (!corridor.graph().chances().independent()
                || corridor.graph().chances().accuracy() < 1) {
            return byInference(corridor, run, maxWork);
        }
        Graph graph = corridor.graph();
        double[] cost = graph.meanCosts();
        PathTree from = PathTree.forward(graph).grow(cost, corridor.origin());
        PathTree to = PathTree.backward(graph).grow(cost, corridor.targets());
        PathTree changed = PathTree.forward(graph);
        double usualCost = corridor.usualCost();
        double[] savings = new double[graph.causeCount()];
        for (int cause : graph.causes()) {
            if (changed.work() > maxWork || run.stopped()) {
                return Optional.empty();
            }
            // A cause is worthless if no route over it could catch up with the usual one, even with all its arcs at
            // their best. Causes on the usual route have nothing to catch up, so they always pass.
            double through = PathSearch.UNREACHED;
            double drop = 0;
            for (int arc : graph.arcsByCause().of(cause)) {
                through = Math.min(through, from.distance(graph.tail(arc)) + cost[arc] + to.distance(graph.head(arc)));
                drop += cost[arc] - graph.best(arc);
            }
            if (through - drop > usualCost + Graph.slack(usualCost)) {
                continue;
            }
            double[] chances = graph.chances(cause);
            for (int state = 0; state < chances.length; state++) {
                if (chances[state] > 0) {
                    graph.setState(cost, cause, state);
                    savings[cause] += chances[state] * gain(corridor, cause, cost, changed, to);
                }
            }
            graph.setMean(cost, cause);
        }
        return Optional.of(savings);
    }

    /** Where a report moves other causes too, or may be wrong, each thing that it can say takes a search. */
    private static Optional<double[]> byInference(Corridor corridor, RunContext run, long maxWork) {
        Graph graph = corridor.graph();
        CauseChances chances = graph.chances();
        Posterior prior = new Posterior(chances);
        Belief belief = new Belief(graph);
        Router router = new Router(corridor);
        double[] savings = new double[graph.causeCount()];
        for (int number : chances.readings(Sets.with(Sets.of(graph.causes()), chances.linked())).stream()
                .toArray()) {
            if (router.work() > maxWork || run.stopped()) {
                return Optional.empty();
            }
            for (int state = 0; state < chances.of(chances.causeOf(number)).length; state++) {
                double chance = prior.chance(number, state);
                if (chance > 0) {
                    belief.hear(number, state);
                    double[] cost = belief.expectedTimes();
                    savings[chances.causeOf(number)] += chance
                            * (Graph.sum(cost, corridor.usualRoute())
                                    - Graph.sum(cost, router.improve(cost, corridor.usualRoute())));
                }
            }
            belief.hear(number, Day.UNKNOWN);
        }
        return Optional.of(savings);
    }

    /** The rest of a route costs at least its mean, less all that the cause's arcs have fallen, which keeps the search narrow. */
    private static double gain(Corridor corridor, int cause, double[] cost, PathTree tree, PathTree meanToGo) {
        Graph graph = corridor.graph();
        double fall = 0;
        for (int arc : graph.arcsByCause().of(cause)) {
            fall += Math.max(0, graph.mean(arc) - cost[arc]);
        }
        double usual = Graph.sum(cost, corridor.usualRoute());
        if (fall == 0 && usual <= corridor.usualCost()) {
            return 0;
        }
        tree.grow(cost, new int[] {corridor.origin()}, usual + fall + Graph.slack(usual), meanToGo.distances());
        double gain = usual - tree.distance(tree.nearest(corridor.targets()));
        return gain > Graph.slack(usual) ? gain : 0;
    }
}
