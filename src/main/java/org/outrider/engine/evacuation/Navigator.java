package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Heap;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Tree;

/** Finds a vehicle's way on from wherever it is, by A*. It may first drive back along its own trail. For one thread. */
final class Navigator {
    private final Graph graph;
    private final double[] distance;
    private final int[] via;
    private final Ints touched = new Ints();
    private final BitSet settled = new BitSet();
    private final Heap heap = new Heap();
    private long work;

    /**
     * A way on.
     *
     * @param start an index into the nodes that it might have started from
     */
    record Way(int start, int[] arcs) {}

    Navigator(Graph graph) {
        this.graph = graph;
        distance = new double[graph.nodeCount()];
        Arrays.fill(distance, Tree.UNREACHED);
        via = new int[graph.nodeCount()];
    }

    /** The nodes settled so far. */
    long work() {
        return work;
    }

    /**
     * The cheapest way to a target, if it beats {@code toBeat} by more than rounding error.
     *
     * @param startCosts what it costs to get to each of the {@code starts}
     * @param toGo for each node, a consistent lower bound on the rest of the way
     */
    Optional<Way> find(double[] cost, int[] starts, double[] startCosts, BitSet targets, double[] toGo, double toBeat) {
        double limit = toBeat - 100 * Graph.slack(toBeat);
        for (int start = 0; start < starts.length; start++) {
            offer(starts[start], -1 - start, startCosts[start], toGo, limit);
        }
        Optional<Way> found = Optional.empty();
        while (found.isEmpty() && !heap.isEmpty()) {
            int node = heap.pop();
            if (targets.get(node)) {
                found = Optional.of(wayTo(node));
            } else if (!settled.get(node)) {
                settled.set(node);
                work++;
                for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                    offer(graph.head(arc), arc, distance[node] + cost[arc], toGo, limit);
                }
            }
        }
        heap.clear();
        settled.clear();
        while (touched.size() > 0) {
            distance[touched.removeLast()] = Tree.UNREACHED;
        }
        return found;
    }

    private void offer(int node, int from, double reached, double[] toGo, double limit) {
        if (reached + toGo[node] < limit && reached < distance[node] && !settled.get(node)) {
            touched.add(node);
            distance[node] = reached;
            via[node] = from;
            heap.push(node, reached + toGo[node]);
        }
    }

    private Way wayTo(int target) {
        Ints arcs = new Ints();
        int step = via[target];
        for (; step >= 0; step = via[graph.tail(step)]) {
            arcs.add(step);
        }
        return new Way(-1 - step, arcs.toReversedArray());
    }
}
