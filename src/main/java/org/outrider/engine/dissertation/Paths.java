package org.outrider.engine.dissertation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.routing.Tree;

/**
 * One journey's non-dominated paths (Algorithm 10). A path is dominated if, on reaching some node, it costs more at
 * best than another way there does at worst (equation 6.22). The least worst case at each node is found first, so no
 * path is listed only to be struck out.
 *
 * <p>A best probe may drive a dominated path, so a search among these proves nothing.
 */
final class Paths {
    private static final int MAX_PATHS = 4096;
    private static final int MAX_STEPS = 2_000_000;
    private static final int MAX_ARCS = 1000;
    private static final int DRAWS = 256;

    private final Model model;
    private final Graph graph;
    private final ProbeLimits limits;
    private final int index;
    private final Journey journey;
    private final BitSet targets;
    private final BitSet used;
    private final double[] worstFrom;
    private final double[] bestToGo;
    private final double ceiling;
    private final Ints path = new Ints();
    private final List<ProbeRoute> found = new ArrayList<>();
    private int stepsLeft;

    private Paths(Model model, int index, ProbeLimits limits) {
        this.model = model;
        this.index = index;
        this.limits = limits;
        graph = model.graph();
        journey = model.journey(index);
        targets = Sets.of(journey.targets());
        used = limits.marksAtStart(model.roads(), journey);
        double[] cost = new double[graph.arcCount()];
        Arrays.setAll(cost, graph::worst);
        Tree worst = Tree.forward(graph).grow(cost, journey.origin());
        worstFrom = worst.distances();
        ceiling = worst.distance(worst.nearest(journey.targets()));
        Arrays.setAll(cost, graph::best);
        bestToGo = Tree.backward(graph).grow(cost, journey.targets()).distances();
        stepsLeft = MAX_STEPS / model.journeys().size();
    }

    /**
     * The paths that the limits allow, and always the usual route. Where there are too many to list, it takes those that
     * are shortest in some drawn state, none of which is dominated.
     */
    static List<ProbeRoute> list(Model model, int journey, ProbeLimits limits, Run run) {
        ProbeRoute usual = model.probe(journey, model.journey(journey).usualRoute());
        List<ProbeRoute> routes = new ArrayList<>(List.of(usual));
        if (!run.stopped()) {
            Paths paths = new Paths(model, journey, limits);
            (paths.extend(model.journey(journey).origin(), 0) ? paths.found : paths.winners(run))
                    .stream()
                            .filter(route -> limits.allows(model, route) && !Arrays.equals(route.arcs(), usual.arcs()))
                            .forEach(routes::add);
        }
        return routes;
    }

    /** Lists every way on from a node, and says whether it stayed within its limits. */
    private boolean extend(int node, double atBest) {
        if (targets.get(node)) {
            found.add(model.probe(index, path.toArray()));
        }
        boolean within = --stepsLeft > 0
                && path.size() < MAX_ARCS
                && found.size() <= MAX_PATHS / model.journeys().size();
        for (int arc = graph.firstArc(node); within && arc < graph.firstArc(node + 1); arc++) {
            int mark = limits.mark(model.roads(), arc);
            int head = graph.head(arc);
            double reached = atBest + graph.best(arc);
            if (!used.get(mark) && isAtMost(reached, worstFrom[head]) && isAtMost(reached + bestToGo[head], ceiling)) {
                used.set(mark);
                path.add(arc);
                within = extend(head, reached);
                path.removeLast();
                used.clear(mark);
            }
        }
        return within;
    }

    private static boolean isAtMost(double cost, double bound) {
        return cost <= bound + Graph.slack(bound);
    }

    private List<ProbeRoute> winners(Run run) {
        Corridor corridor = model.wideCorridor(index);
        Graph narrow = corridor.graph();
        Draws draws = new Draws(
                run.seed("dissertation paths", index),
                Draws.sizeNear(MAX_PATHS / model.journeys().size(), 8, DRAWS));
        Router router = new Router(corridor);
        double[] cost = narrow.meanCosts();
        List<ProbeRoute> winners = new ArrayList<>();
        for (int draw = 0; draw < draws.size() && !run.stopped(); draw++) {
            for (int cause : narrow.causes()) {
                narrow.setState(cost, cause, draws.state(draws.key(cause), draw, narrow.chances(cause)));
            }
            winners.add(model.probe(index, corridor.toModelArcs(router.improve(cost, corridor.usualRoute()))));
        }
        return winners;
    }
}
