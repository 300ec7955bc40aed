package org.outrider.engine.graph;

import java.util.Arrays;

/**
 * The bookkeeping of every heap search: each node is settled once, in the order of the keys that it was offered with.
 * The paths form a tree, so they are simple even where weights are negative. For one thread, and reusable.
 */
public class PathSearch {
    public static final double UNREACHED = Double.POSITIVE_INFINITY;

    protected final Graph graph;
    protected final boolean backward;
    private final double[] distance;
    private final int[] via;
    private final boolean[] settled;
    private final boolean[] root;
    private final Ints touched = new Ints();
    private final IntHeap heap = new IntHeap();
    private long work;

    public PathSearch(Graph graph, boolean backward) {
        this.graph = graph;
        this.backward = backward;
        distance = new double[graph.nodeCount()];
        Arrays.fill(distance, UNREACHED);
        via = new int[graph.nodeCount()];
        settled = new boolean[graph.nodeCount()];
        root = new boolean[graph.nodeCount()];
    }

    public final void reset() {
        heap.clear();
        while (touched.size() > 0) {
            int node = touched.removeLast();
            distance[node] = UNREACHED;
            settled[node] = false;
        }
    }

    /** Offers a node as the start of paths. They include {@code arc}, unless that is negative. */
    public final boolean start(int node, int arc, double weight, double key) {
        boolean taken = offer(node, arc, weight, key);
        root[node] |= taken;
        return taken;
    }

    /** Offers a node a path that ends with an arc, and returns whether that was the best yet. */
    public final boolean offer(int node, int arc, double weight, double key) {
        if (weight >= distance[node] || settled[node]) {
            return false;
        }
        touched.add(node);
        distance[node] = weight;
        via[node] = arc;
        root[node] = false;
        heap.push(node, key);
        return true;
    }

    /** Settles the node with the lowest key; −1 when none is left. */
    public final int next() {
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (!settled[node]) {
                settled[node] = true;
                work++;
                return node;
            }
        }
        return -1;
    }

    public final int offersWaiting() {
        return heap.size();
    }

    /** The nodes settled over all its searches: a measure of time that is the same on every machine. */
    public final long work() {
        return work;
    }

    public final boolean isBackward() {
        return backward;
    }

    /** The end of an arc that the search comes to last. */
    public final int far(int arc) {
        return backward ? graph.tail(arc) : graph.head(arc);
    }

    public final double distance(int node) {
        return distance[node];
    }

    /** Not a copy. */
    public final double[] distances() {
        return distance;
    }

    public final boolean reaches(int node) {
        return settled[node];
    }

    /** The arc that a reached node was offered with. */
    public final int via(int node) {
        return via[node];
    }

    /** The arcs between a start and a reached node, in driving order. */
    public final int[] path(int end) {
        Ints arcs = new Ints();
        int node = end;
        for (; !root[node]; node = backward ? graph.head(via[node]) : graph.tail(via[node])) {
            arcs.add(via[node]);
        }
        if (via[node] >= 0) {
            arcs.add(via[node]);
        }
        return backward ? arcs.toArray() : arcs.toReversedArray();
    }
}
