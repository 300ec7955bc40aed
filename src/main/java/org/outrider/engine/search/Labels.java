package org.outrider.engine.search;

import java.util.Arrays;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Heap;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Tree;

/**
 * The bookkeeping of a search that settles each node once, in any order it likes. Its paths form a tree, so they are
 * simple even where weights are negative.
 */
final class Labels {
    private final Graph graph;
    private final boolean backward;
    private final Attempt attempt;
    private final double[] weight;
    private final int[] via;
    private final boolean[] settled;
    private final boolean[] root;
    private final Ints touched = new Ints();
    private final Heap heap = new Heap();

    Labels(Graph graph, boolean backward, Attempt attempt) {
        this.attempt = attempt;
        this.graph = graph;
        this.backward = backward;
        weight = new double[graph.nodeCount()];
        Arrays.fill(weight, Tree.UNREACHED);
        via = new int[graph.nodeCount()];
        settled = new boolean[graph.nodeCount()];
        root = new boolean[graph.nodeCount()];
    }

    void reset() {
        heap.clear();
        while (touched.size() > 0) {
            int node = touched.removeLast();
            weight[node] = Tree.UNREACHED;
            settled[node] = false;
        }
    }

    /** Offers a path of one arc. */
    boolean start(int arc, double arcWeight, double key) {
        boolean taken = offer(arc, arcWeight, key);
        root[far(arc)] |= taken;
        return taken;
    }

    /** Offers the far end of an arc a path over it, and returns whether that was the best yet. */
    boolean offer(int arc, double pathWeight, double key) {
        int node = far(arc);
        if (settled[node] || pathWeight >= weight[node]) {
            return false;
        }
        touched.add(node);
        weight[node] = pathWeight;
        via[node] = arc;
        root[node] = false;
        heap.push(node, key);
        return true;
    }

    /** Settles the node with the lowest key; −1 when none is left. */
    int next() {
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (!settled[node]) {
                settled[node] = true;
                attempt.spend(60 + 3 * Math.min(40, heap.size()));
                return node;
            }
        }
        return -1;
    }

    boolean isBackward() {
        return backward;
    }

    int far(int arc) {
        return backward ? graph.tail(arc) : graph.head(arc);
    }

    double weight(int node) {
        return weight[node];
    }

    int via(int node) {
        return via[node];
    }

    /** In driving order. */
    int[] path(int end) {
        Ints arcs = new Ints();
        int node = end;
        arcs.add(via[node]);
        while (!root[node]) {
            node = backward ? graph.head(via[node]) : graph.tail(via[node]);
            arcs.add(via[node]);
        }
        return backward ? arcs.toArray() : arcs.toReversedArray();
    }
}
