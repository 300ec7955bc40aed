package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Router;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Risks;

/** Finds routes for a pool: those that win in random states of the world. */
public final class WinningRoutes {
    /** The shares of the causes outside a plan that are revealed too, in turn, to find what a better plan would use. */
    private static final double[] SHARES = {1, 0.1, 0.4, 0};

    private final Corridor corridor;
    private final Graph graph;
    private final Router router;
    private final SplittableRandom random;
    private final Belief belief;
    private final double[] cost;

    public WinningRoutes(Corridor corridor, long seed) {
        this.corridor = corridor;
        graph = corridor.graph();
        router = new Router(corridor);
        random = new SplittableRandom(seed);
        belief = Belief.independent(graph);
        cost = belief.expectedTimes();
    }

    /** Up to two routes for each draw, in the model's arcs. */
    public List<int[]> find(List<BitSet> plans, int draws, RunContext run) {
        List<int[]> routes = new ArrayList<>();
        for (int draw = 0; draw < draws && !run.stopped(); draw++) {
            double share = SHARES[draw % SHARES.length];
            BitSet plan = plans.get(random.nextInt(plans.size()));
            CauseChances chances = graph.chances();
            // Every other draw is in one scenario, taken evenly so that the ways round a rare storm are found too.
            int scenario = chances.independent() || random.nextBoolean()
                    ? -1
                    : random.nextInt(chances.scenarioWeights().length);
            for (int cause : graph.causes()) {
                double uniform = plan.get(cause) ? random.nextDouble() : random.nextDouble() / share;
                double[] odds = scenario < 0 ? chances.of(cause) : chances.in(scenario, cause);
                belief.see(cause, uniform < 1 ? DrawnDays.stateAt(uniform, odds) : Day.UNKNOWN);
                if (scenario >= 0 && !(uniform < 1)) {
                    graph.setExpected(cost, cause, odds);
                }
            }
            int[] route = router.improve(cost, corridor.usualRoute());
            routes.add(corridor.toModelArcs(route));
            if (share < 0.2 && spoil(route)) {
                routes.add(corridor.toModelArcs(router.improve(cost, route)));
            }
        }
        return routes;
    }

    /** Puts a cause on the route at its worst, so that the way round is found however rare that state is. */
    private boolean spoil(int[] route) {
        double[] urges = new double[route.length];
        for (int step = 0; step < route.length; step++) {
            urges[step] = Math.sqrt(graph.downside(route[step])) / -Math.log(random.nextDouble());
        }
        int[] picked = Ints.top(urges, 1);
        int cause = picked.length == 0 ? Risks.NO_CAUSE : graph.cause(route[picked[0]]);
        if (cause != Risks.NO_CAUSE) {
            for (int arc : graph.arcsByCause().of(cause)) {
                cost[arc] = graph.worst(arc);
            }
        }
        return cause != Risks.NO_CAUSE;
    }
}
