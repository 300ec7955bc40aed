package org.outrider.engine.graph;

import org.jspecify.annotations.Nullable;
import org.outrider.network.Adjacency;

/** Dijkstra's shortest paths from some roots, or to them. One tree can be grown again and again. */
public final class PathTree extends PathSearch {
    private final Ints order = new Ints();

    private PathTree(Graph graph, boolean backward) {
        super(graph, backward);
    }

    public static PathTree forward(Graph graph) {
        return new PathTree(graph, false);
    }

    public static PathTree backward(Graph graph) {
        return new PathTree(graph, true);
    }

    public PathTree grow(double[] cost, int... roots) {
        return grow(cost, roots, Double.MAX_VALUE, null);
    }

    /** Leaves out the arcs of infinite cost, and the nodes whose distance, plus their {@code beyond}, passes the limit. */
    public PathTree grow(double[] cost, int[] roots, double limit, double @Nullable [] beyond) {
        reset();
        order.clear();
        for (int root : roots) {
            start(root, -1, 0, 0);
        }
        for (int node = next(); node >= 0; node = next()) {
            leave(node, cost, limit, beyond);
        }
        return this;
    }

    private void leave(int node, double[] cost, double limit, double @Nullable [] beyond) {
        order.add(node);
        Adjacency incoming = graph.incoming();
        int end = backward ? incoming.end(node) : graph.firstArc(node + 1);
        for (int at = backward ? incoming.start(node) : graph.firstArc(node); at < end; at++) {
            int arc = backward ? incoming.item(at) : at;
            int next = far(arc);
            double reached = distance(node) + cost[arc];
            if (reached < distance(next) && reached + (beyond == null ? 0 : beyond[next]) <= limit) {
                offer(next, arc, reached, reached);
            }
        }
    }

    /** The nodes reached, nearest first. Not a copy. */
    public Ints order() {
        return order;
    }

    /** Whichever of the nodes is nearest; it may still be unreached. */
    public int nearest(int[] nodes) {
        int nearest = nodes[0];
        for (int node : nodes) {
            nearest = distance(node) < distance(nearest) ? node : nearest;
        }
        return nearest;
    }
}
