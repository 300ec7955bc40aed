package org.outrider.engine.routing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.outrider.network.Adjacency;

/** Dijkstra's shortest paths from some roots, or to them. One tree can be grown again and again. */
public final class Tree {
    public static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final Graph graph;
    private final boolean backward;
    private final double[] distance;
    private final int[] via;
    private final boolean[] settled;
    private final Ints order = new Ints();
    private final Heap heap = new Heap();
    private long work;

    private Tree(Graph graph, boolean backward) {
        this.graph = graph;
        this.backward = backward;
        distance = new double[graph.nodeCount()];
        Arrays.fill(distance, UNREACHED);
        via = new int[graph.nodeCount()];
        settled = new boolean[graph.nodeCount()];
    }

    public static Tree forward(Graph graph) {
        return new Tree(graph, false);
    }

    public static Tree backward(Graph graph) {
        return new Tree(graph, true);
    }

    public Tree grow(double[] cost, int... roots) {
        return grow(cost, roots, Double.MAX_VALUE, null);
    }

    /** Leaves out the arcs of infinite cost, and the nodes whose distance, plus their {@code beyond}, passes the limit. */
    public Tree grow(double[] cost, int[] roots, double limit, double @Nullable [] beyond) {
        for (int at = 0; at < order.size(); at++) {
            distance[order.get(at)] = UNREACHED;
            settled[order.get(at)] = false;
        }
        order.clear();
        for (int root : roots) {
            distance[root] = 0;
            via[root] = -1;
            heap.push(root, 0);
        }
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (!settled[node]) {
                settle(node, cost, limit, beyond);
            }
        }
        return this;
    }

    private void settle(int node, double[] cost, double limit, double @Nullable [] beyond) {
        settled[node] = true;
        order.add(node);
        work++;
        Adjacency incoming = graph.incoming();
        int end = backward ? incoming.end(node) : graph.firstArc(node + 1);
        for (int at = backward ? incoming.start(node) : graph.firstArc(node); at < end; at++) {
            int arc = backward ? incoming.item(at) : at;
            int next = backward ? graph.tail(arc) : graph.head(arc);
            double reached = distance[node] + cost[arc];
            if (reached < distance[next] && reached + (beyond == null ? 0 : beyond[next]) <= limit) {
                distance[next] = reached;
                via[next] = arc;
                heap.push(next, reached);
            }
        }
    }

    /** The nodes settled over all its growths. */
    public long work() {
        return work;
    }

    public double distance(int node) {
        return distance[node];
    }

    /** Not a copy. */
    public double[] distances() {
        return distance;
    }

    public boolean reaches(int node) {
        return settled[node];
    }

    /** The nodes reached, nearest first. Not a copy. */
    public Ints order() {
        return order;
    }

    /** The arc that joins a reached node to the tree, or −1 for a root. */
    public int via(int node) {
        return via[node];
    }

    /** Whichever of the nodes is nearest; it may still be unreached. */
    public int nearest(int[] nodes) {
        int nearest = nodes[0];
        for (int node : nodes) {
            nearest = distance[node] < distance[nearest] ? node : nearest;
        }
        return nearest;
    }

    /** The arcs between a root and a reached node, in driving order. */
    public int[] path(int node) {
        Ints arcs = new Ints();
        for (int at = node; via[at] >= 0; at = backward ? graph.head(via[at]) : graph.tail(via[at])) {
            arcs.add(via[at]);
        }
        return backward ? arcs.toArray() : arcs.toReversedArray();
    }
}
