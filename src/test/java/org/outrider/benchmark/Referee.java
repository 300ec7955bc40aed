package org.outrider.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.Engine;
import org.outrider.engine.Estimate;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Router;
import org.outrider.engine.run.RunContext;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** Prices the plans for a one-trip problem on the same draws, which no run has seen. */
final class Referee {
    private static final long SEED = -1;
    private static final int BATCHES = 20;
    private static final int BATCH_SIZE = 512;

    private final Risks risks;
    private final Network network;
    private final RoadGraph roads;
    private final Journey journey;

    Referee(Problem problem) {
        risks = problem.risks();
        network = problem.network();
        roads = new ProblemGraph(problem).roads();
        int[] links = links(Engine.usualRoutes(problem).get(0));
        int origin = network.link(links[0]).from();
        int[] usual = roads.findArcs(origin, links).orElseThrow();
        int[] targets = roads.nodesAt(network.link(links[links.length - 1]).to());
        journey = new Journey(
                origin,
                targets,
                problem.trips().get(0).vehicles(),
                usual,
                roads.graph().meanCost(usual));
    }

    /** A given plan's system saving in each batch of draws. */
    double[] savings(Question plan) {
        List<String> seen = new ArrayList<>(plan instanceof Question.GivenSensors given ? given.links() : List.of());
        double detours = 0;
        for (Question.Itinerary probe :
                plan instanceof Question.GivenProbes given ? given.probes() : List.<Question.Itinerary>of()) {
            seen.addAll(probe.links());
            detours += roads.graph()
                            .meanCost(roads.findArcs(journey.origin(), links(probe.links()))
                                    .orElseThrow())
                    - journey.usualCost();
        }
        BitSet revealed = new BitSet();
        Arrays.stream(links(seen))
                .map(risks::causeOf)
                .filter(cause -> cause != Risks.NO_CAUSE)
                .forEach(revealed::set);
        Corridor corridor = Corridor.whole(roads.graph(), journey).narrow(revealed);
        double extra = detours;
        return IntStream.range(0, BATCHES)
                .parallel()
                .mapToDouble(batch -> journey.vehicles() * saving(corridor, batch) - extra)
                .toArray();
    }

    /** One plan's saving over another's, with the margin of their paired difference. */
    static Estimate ratio(double[] savings, double[] others) {
        double base = Margins.meanOf(others).value();
        return Margins.meanOf(IntStream.range(0, BATCHES)
                .mapToDouble(batch -> 1 + (savings[batch] - others[batch]) / base)
                .toArray());
    }

    private static double saving(Corridor corridor, int batch) {
        Graph graph = corridor.graph();
        Router router = new Router(corridor);
        Belief belief = Belief.independent(graph);
        double[] cost = belief.expectedTimes();
        double[] gains = new double[BATCH_SIZE];
        new DrawnDays(graph, RunContext.mix(SEED - batch), 1, BATCH_SIZE, RareStates.NONE)
                .show(graph.causes(), belief, draw -> {
                    gains[draw] = Graph.sum(cost, corridor.usualRoute())
                            - Graph.sum(cost, router.improve(cost, corridor.usualRoute()));
                    return true;
                });
        return Arrays.stream(gains).sum() / BATCH_SIZE;
    }

    private int[] links(List<String> ids) {
        return ids.stream().mapToInt(network::getLink).toArray();
    }
}
