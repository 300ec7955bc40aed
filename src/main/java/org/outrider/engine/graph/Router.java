package org.outrider.engine.graph;

import java.util.Optional;

/** A* to the end of a corridor, guided by its best-case distances. */
public final class Router extends PathSearch {
    private Corridor corridor;

    /**
     * A way on.
     *
     * @param back how many arcs of the trail to drive back along first
     */
    public record Way(int back, int[] arcs) {}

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

    /** As below, with nothing to beat. */
    public Optional<Way> findWay(double[] cost, int start, int[] trail, int mostBack, double[] backTimes) {
        return findWay(cost, start, trail, mostBack, backTimes, UNREACHED);
    }

    /**
     * The cheapest way on, if that beats {@code toBeat}, for a vehicle that may first drive back along its trail.
     *
     * @param start where it is if the trail is empty
     * @param backTimes by arc, the time to drive back along it
     */
    public Optional<Way> findWay(
            double[] cost, int start, int[] trail, int mostBack, double[] backTimes, double toBeat) {
        reset();
        int node = trail.length == 0 ? start : graph.head(trail[trail.length - 1]);
        double time = 0;
        for (int back = 0; back <= mostBack; back++) {
            if (back > 0) {
                node = graph.tail(trail[trail.length - back]);
                time += backTimes[trail[trail.length - back]];
            }
            if (time + corridor.bestCaseToGo()[node] < limit(toBeat)) {
                start(node, -1 - back, time, time + corridor.bestCaseToGo()[node]);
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
