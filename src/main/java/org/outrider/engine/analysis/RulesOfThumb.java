package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.risk.Risks;

/** The two placements of section 5.3: sensors on the links whose cost varies most, anywhere or on the usual route. */
final class RulesOfThumb {
    private RulesOfThumb() {}

    static List<Analysis.RuleOfThumb> of(FastModel model, PlanPricing pricing, SensorBudget budget) {
        Graph graph = model.graph();
        double[] variances = IntStream.range(0, graph.arcCount())
                .mapToDouble(arc -> variance(graph, arc))
                .toArray();
        double[] onUsualRoutes = new double[variances.length];
        model.journeys()
                .forEach(journey ->
                        IntStream.of(journey.usualRoute()).forEach(arc -> onUsualRoutes[arc] = variances[arc]));
        int[] anywhere = Ints.top(variances, variances.length);
        return List.of(
                place(model, pricing, budget, anywhere, false),
                place(model, pricing, budget, Ints.concat(Ints.top(onUsualRoutes, variances.length), anywhere), true));
    }

    private static double variance(Graph graph, int arc) {
        double variance = 0;
        if (graph.cause(arc) != Risks.NO_CAUSE) {
            double[] chances = graph.chances(graph.cause(arc));
            for (int state = 0; state < chances.length; state++) {
                variance += chances[state] * Math.pow(graph.cost(arc, state) - graph.mean(arc), 2);
            }
        }
        return variance;
    }

    private static Analysis.RuleOfThumb place(
            FastModel model, PlanPricing pricing, SensorBudget budget, int[] rankedArcs, boolean onUsualRoute) {
        BitSet revealed = budget.existing();
        double room = budget.room(revealed);
        Ints arcs = new Ints();
        List<Deployment> prefixes = new ArrayList<>();
        for (int at = 0; at < rankedArcs.length && room >= 0; at++) {
            int cause = model.graph().cause(rankedArcs[at]);
            if (!revealed.get(cause) && budget.prices()[cause] <= room) {
                revealed = Sets.with(revealed, cause);
                room = budget.room(revealed);
                arcs.add(rankedArcs[at]);
                prefixes.add(Deployment.ofSensors(revealed));
            }
        }
        return new Analysis.RuleOfThumb(
                onUsualRoute,
                model.roads().linkIds(arcs.toArray()),
                pricing.savings(prefixes).stream().map(pricing::expectedCost).toList());
    }
}
