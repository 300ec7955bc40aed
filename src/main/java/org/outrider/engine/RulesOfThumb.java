package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.routing.Sets;
import org.outrider.risk.Risks;

/** The two placements of section 5.3: sensors on the links whose cost varies most, anywhere or on the usual route. */
final class RulesOfThumb {
    private RulesOfThumb() {}

    static List<Analysis.RuleOfThumb> of(Model model, Appraiser appraiser, SensorBudget budget) {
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
                place(model, appraiser, budget, anywhere, false),
                place(
                        model,
                        appraiser,
                        budget,
                        Ints.concat(Ints.top(onUsualRoutes, variances.length), anywhere),
                        true));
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
            Model model, Appraiser appraiser, SensorBudget budget, int[] rankedArcs, boolean onUsualRoute) {
        BitSet revealed = budget.existing();
        double room = budget.room(revealed);
        Ints arcs = new Ints();
        List<BitSet> prefixes = new ArrayList<>();
        for (int at = 0; at < rankedArcs.length && room >= 0; at++) {
            int cause = model.graph().cause(rankedArcs[at]);
            if (!revealed.get(cause) && budget.prices()[cause] <= room) {
                revealed = Sets.with(revealed, cause);
                room = budget.room(revealed);
                arcs.add(rankedArcs[at]);
                prefixes.add(revealed);
            }
        }
        return new Analysis.RuleOfThumb(
                onUsualRoute,
                model.roads().linkIds(arcs.toArray()),
                appraiser.savings(prefixes).stream()
                        .map(appraiser::expectedCost)
                        .toList());
    }
}
