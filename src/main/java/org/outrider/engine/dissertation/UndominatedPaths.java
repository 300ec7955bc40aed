package org.outrider.engine.dissertation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Router;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.run.RunContext;

/**
 * One journey's non-dominated paths (Algorithm 10). A path is dominated if, on reaching some node, it costs more at
 * best than another way there does at worst (equation 6.22). The least worst case at each node is found first, so no
 * path is listed only to be struck out.
 *
 * <p>A best probe may drive a dominated path, so a search among these proves nothing.
 */
final class UndominatedPaths {
    private static final int MAX_PATHS = 4096;
    private static final int MAX_STEPS = 2_000_000;

    private static final int DRAWS = 256;

    private final FastModel model;
    private final Graph graph;
    private final ProbeLimits limits;
    private final int index;
    private final Journey journey;

    private final double[] worstFrom;
    private final double[] bestToGo;
    private final double ceiling;

    private final List<Route> found = new ArrayList<>();
    private int stepsLeft;

    private UndominatedPaths(FastModel model, int index, ProbeLimits limits) {
        this.model = model;
        this.index = index;
        this.limits = limits;
        graph = model.graph();
        journey = model.journey(index);

        double[] cost = new double[graph.arcCount()];
        Arrays.setAll(cost, graph::worst);
        PathTree worst = PathTree.forward(graph).grow(cost, journey.origin());
        worstFrom = worst.distances();
        ceiling = worst.distance(worst.nearest(journey.targets()));
        Arrays.setAll(cost, graph::best);
        bestToGo = PathTree.backward(graph).grow(cost, journey.targets()).distances();
        stepsLeft = MAX_STEPS / model.journeys().size();
    }

    /**
     * The paths that the limits allow, and always the usual route. Where there are too many to list, it takes those that
     * are shortest in some drawn state, none of which is dominated.
     */
    static List<Route> list(FastModel model, int journey, ProbeLimits limits, RunContext run) {
        Route usual = model.usualRoute(journey);
        List<Route> routes = new ArrayList<>(List.of(usual));
        if (!run.stopped()) {
            UndominatedPaths paths = new UndominatedPaths(model, journey, limits);
            (paths.walk() ? paths.found : paths.winners(run))
                    .stream()
                            .filter(route -> limits.allows(model, route) && !Arrays.equals(route.arcs(), usual.arcs()))
                            .forEach(routes::add);
        }
        return routes;
    }

    /** Says whether it stayed within its limits. */
    private boolean walk() {
        return limits.walk(
                        model,
                        journey,
                        graph::best,
                        (node, atBest) ->
                                isAtMost(atBest, worstFrom[node]) && isAtMost(atBest + bestToGo[node], ceiling),
                        () -> --stepsLeft > 0
                                && found.size() <= MAX_PATHS / model.journeys().size())
                .list(journey.origin(), journey.targets(), arcs -> found.add(model.route(index, arcs)));
    }

    private static boolean isAtMost(double cost, double bound) {
        return cost <= bound + Graph.slack(bound);
    }

    private List<Route> winners(RunContext run) {
        Corridor corridor = model.wideCorridor(index);
        Graph narrow = corridor.graph();
        int size = DrawnDays.sizeNear(MAX_PATHS / model.journeys().size(), 8, DRAWS);
        Router router = new Router(corridor);
        Belief belief = Belief.independent(narrow);
        List<Route> winners = new ArrayList<>();
        new DrawnDays(narrow, run.seed("dissertation paths", index), 1, size, RareStates.NONE)
                .show(narrow.causes(), belief, draw -> {
                    winners.add(model.route(
                            index,
                            corridor.toModelArcs(router.improve(belief.expectedTimes(), corridor.usualRoute()))));
                    return !run.stopped();
                });
        return winners;
    }
}
