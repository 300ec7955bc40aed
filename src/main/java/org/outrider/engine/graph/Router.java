package org.outrider.engine.graph;

import java.util.Optional;

/** A* to the end of a corridor, guided by its best-case distances. */
public final class Router extends PathSearch {
    private Corridor corridor;

    /**
     * A way on.
     *
     * @param start an index into the nodes that it might have started from
     */
    public record Way(int start, int[] arcs) {}

    public Router(Corridor corridor) {
        super(corridor.graph(), false);
        this.corridor = corridor;
    }

    /** Turns to another corridor on the same graph. */
    public void follow(Corridor other) {
        corridor = other;
    }

    /** The cheapest route. Returns {@code known} itself unless another beats it by more than rounding error. */
    public int[] improve(double[] cost, int[] known) {
        reset();
        start(corridor.origin(), -1, 0, 0);
        int end = search(cost, Graph.sum(cost, known));
        return end < 0 ? known : path(end);
    }

    /** The cheapest way from any of some nodes, each with the cost of getting to it, if that beats {@code toBeat}. */
    public Optional<Way> findWay(double[] cost, int[] starts, double[] startCosts, double toBeat) {
        reset();
        for (int at = 0; at < starts.length; at++) {
            double atLeast = startCosts[at] + corridor.bestCaseToGo()[starts[at]];
            if (atLeast < limit(toBeat)) {
                start(starts[at], -1 - at, startCosts[at], atLeast);
            }
        }
        int end = search(cost, toBeat);
        if (end < 0) {
            return Optional.empty();
        }
        int[] arcs = path(end);
        return Optional.of(new Way(-1 - via(arcs.length == 0 ? end : graph.tail(arcs[0])), arcs));
    }

    private static double limit(double toBeat) {
        return toBeat == UNREACHED ? Double.MAX_VALUE : toBeat - Graph.slack(toBeat);
    }

    private int search(double[] cost, double toBeat) {
        double limit = limit(toBeat);
        double[] toGo = corridor.bestCaseToGo();
        int node = next();
        for (; node >= 0 && !corridor.isTarget(node); node = next()) {
            leave(node, cost, toGo, limit);
        }
        return node;
    }

    private void leave(int node, double[] cost, double[] toGo, double limit) {
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            int next = graph.head(arc);
            double reached = distance(node) + cost[arc];
            if (reached < distance(next) && reached + toGo[next] < limit) {
                offer(next, arc, reached, reached + toGo[next]);
            }
        }
    }
}
