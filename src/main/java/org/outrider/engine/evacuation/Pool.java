package org.outrider.engine.evacuation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Router;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;

/** The routes that most often win on one journey. A search lets followers choose among these alone, which is quick. */
final class Pool {
    private static final int MAX_REMEMBERED_DAYS = 2_000_000;

    private final Days days;
    private final List<Route> routes;
    private final BitSet causes;
    private final double[][] real;
    private final int capacity;
    private final Map<BitSet, Trips> remembered = new HashMap<>();
    private long work;

    /** What one follower expects to pay on each day, and does. */
    record Trips(double[] expected, double[] real) {}

    /** The usual route comes first, and wins ties. */
    Pool(Model model, Days days, List<Route> routes) {
        this.days = days;
        this.routes = routes;
        causes = Route.sightsOf(routes);
        real = routes.stream().map(route -> route.costs(days)).toArray(double[][]::new);
        capacity = MAX_REMEMBERED_DAYS / days.size() / model.journeys().size();
    }

    /** The winners on days when everything is known, what a plan reveals, or that and half the rest; the commonest first. */
    static List<Route> winners(Model model, Run run, int journey, BitSet plan, int limit) {
        Corridor corridor = model.wideCorridor(journey);
        Graph graph = corridor.graph();
        Router router = new Router(corridor);
        SplittableRandom random = new SplittableRandom(run.seed("evacuation winners", journey));
        Map<Route, Integer> wins = new LinkedHashMap<>();
        wins.put(Route.usual(model, journey), Integer.MAX_VALUE / 2);
        double[] cost = graph.meanCosts();
        for (int draw = 0; draw < 12 * limit && !run.stopped(); draw++) {
            for (int cause : graph.causes()) {
                if (plan.get(cause) || random.nextInt(2) < draw % 3) {
                    graph.setState(cost, cause, Draws.stateAt(random.nextDouble(), graph.chances(cause)));
                } else {
                    graph.setMean(cost, cause);
                }
            }
            wins.merge(
                    Route.of(model, journey, corridor.toModelArcs(router.improve(cost, corridor.usualRoute()))),
                    1,
                    Integer::sum);
        }
        return wins.entrySet().stream()
                .sorted(Map.Entry.<Route, Integer>comparingByValue().reversed())
                .limit(limit)
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Route> routes() {
        return routes;
    }

    long work() {
        return work;
    }

    Trips drive(BitSet revealed) {
        if (remembered.size() > capacity) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(Sets.common(revealed, causes), this::choose);
    }

    private Trips choose(BitSet revealed) {
        double[] expected = routes.get(0).costs(days, revealed, new double[days.size()]);
        double[] paid = real[0].clone();
        double[] costs = new double[days.size()];
        for (int route = 1; route < routes.size(); route++) {
            routes.get(route).costs(days, revealed, costs);
            for (int day = 0; day < costs.length; day++) {
                if (costs[day] < expected[day] * (1 - 1e-11)) {
                    expected[day] = costs[day];
                    paid[day] = real[route][day];
                }
            }
            work += (2L + Sets.common(routes.get(route).sights(), revealed).cardinality()) * days.size();
        }
        return new Trips(expected, paid);
    }
}
