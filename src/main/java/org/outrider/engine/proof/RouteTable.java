package org.outrider.engine.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/** A list of routes whose expected costs follow the reports as they are made and taken back. */
final class RouteTable {
    private final Graph graph;
    private final List<Route> routes;
    private final double[] cost;
    /** By cause and state, how far each route moves; and by cause, the least and the most that it can. */
    private final double[][][] shift;

    private final double[][] least;
    private final double[][] most;
    private final BitSet causes = new BitSet();
    private final int[][] live;
    private final double[][] costAt;
    private final double[][] fall;
    private final double[][] rise;
    private long work;

    RouteTable(Graph graph, List<Route> routes) {
        this.graph = graph;
        this.routes = routes;
        int count = routes.size();
        cost = routes.stream().mapToDouble(Route::meanCost).toArray();
        routes.forEach(route -> route.shifts().keySet().forEach(causes::set));
        shift = new double[graph.causeCount()][][];
        least = new double[graph.causeCount()][count];
        most = new double[graph.causeCount()][count];
        causes.stream().forEach(this::tabulate);
        int depths = causes.cardinality() + 1;
        live = new int[depths][count];
        costAt = new double[depths][count];
        fall = new double[depths][count];
        rise = new double[depths][count];
    }

    private void tabulate(int cause) {
        shift[cause] = new double[graph.chances(cause).length][cost.length];
        for (int state : graph.possibleStates(cause)) {
            for (int route = 0; route < cost.length; route++) {
                double[] shifts = routes.get(route).shifts().get(cause);
                double moved = shifts == null ? 0 : shifts[state];
                shift[cause][state][route] = moved;
                least[cause][route] = Math.min(least[cause][route], moved);
                most[cause][route] = Math.max(most[cause][route], moved);
            }
        }
    }

    /** The causes that some route's cost depends on. Not a copy. */
    BitSet causes() {
        return causes;
    }

    double cost(int route) {
        return cost[route];
    }

    /** Steps of about a nanosecond. */
    long work() {
        return work;
    }

    /** Takes in a report with the sign 1, and takes it back with −1. */
    void report(int cause, int state, int sign) {
        if (causes.get(cause)) {
            double[] moved = shift[cause][state];
            for (int route = 0; route < cost.length; route++) {
                cost[route] += sign * moved[route];
            }
            work += cost.length;
        }
    }

    /** The first of the cheapest routes. */
    Route best() {
        int best = 0;
        for (int route = 1; route < cost.length; route++) {
            best = cost[route] < cost[best] - 100 * Graph.slack(cost[best]) ? route : best;
        }
        work += cost.length;
        return routes.get(best);
    }

    /** The expected cost of the best route once some further causes are reported. */
    double expectedBest(BitSet reported) {
        int[] open = Sets.common(reported, causes).stream().toArray();
        Arrays.fill(fall[open.length], 0);
        Arrays.fill(rise[open.length], 0);
        for (int depth = open.length - 1; depth >= 0; depth--) {
            for (int route = 0; route < cost.length; route++) {
                fall[depth][route] = fall[depth + 1][route] + least[open[depth]][route];
                rise[depth][route] = rise[depth + 1][route] + most[open[depth]][route];
            }
        }
        Arrays.setAll(live[0], route -> route);
        System.arraycopy(cost, 0, costAt[0], 0, cost.length);
        work += 200 + (long) cost.length * (1 + open.length);
        return expectedBest(open, 0, cost.length);
    }

    /** Drops each route that loses at its best to another at its worst, and stops once one is left. */
    private double expectedBest(int[] open, int depth, int count) {
        int[] ids = live[depth];
        double[] costs = costAt[depth];
        int safest = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int at = 0; at < count; at++) {
            if (costs[at] + rise[depth][ids[at]] < ceiling) {
                ceiling = costs[at] + rise[depth][ids[at]];
                safest = at;
            }
        }
        work += 20 + 5L * count;
        if (depth == open.length) {
            return ceiling;
        }
        int kept = 0;
        for (int at = 0; at < count; at++) {
            if (at == safest || costs[at] + fall[depth][ids[at]] < ceiling) {
                ids[kept] = ids[at];
                costs[kept++] = costs[at];
            }
        }
        if (kept == 1) {
            return costs[0];
        }
        double[] chances = graph.chances(open[depth]);
        double mean = 0;
        for (int state = 0; state < chances.length; state++) {
            if (chances[state] > 0) {
                double[] moved = shift[open[depth]][state];
                for (int at = 0; at < kept; at++) {
                    live[depth + 1][at] = ids[at];
                    costAt[depth + 1][at] = costs[at] + moved[ids[at]];
                }
                mean += chances[state] * expectedBest(open, depth + 1, kept);
            }
        }
        return mean;
    }
}
