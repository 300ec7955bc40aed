package org.outrider.engine.routing;

import java.util.Arrays;

/** A* along one corridor, guided by best-case distances. Each thread needs its own. */
public final class Router {
    private final Corridor corridor;
    private final Graph graph;
    private final double[] toGo;
    private final double[] distance;
    private final int[] via;
    private final boolean[] settled;
    private final Ints touched = new Ints();
    private final Ints arcs = new Ints();
    private final Heap heap = new Heap();
    private long work;

    public Router(Corridor corridor) {
        this.corridor = corridor;
        graph = corridor.graph();
        toGo = corridor.bestCaseToGo();
        distance = new double[graph.nodeCount()];
        Arrays.fill(distance, Tree.UNREACHED);
        via = new int[graph.nodeCount()];
        settled = new boolean[graph.nodeCount()];
    }

    /** The cheapest route. Returns {@code known} itself unless another beats it by more than rounding error. */
    public int[] improve(double[] cost, int[] known) {
        double knownCost = Graph.sum(cost, known);
        double limit = knownCost == Tree.UNREACHED ? Double.MAX_VALUE : knownCost - Graph.slack(knownCost);
        reach(corridor.origin(), -1, 0);
        int[] route = known;
        work++;
        while (!heap.isEmpty()) {
            int node = heap.pop();
            if (corridor.isTarget(node)) {
                route = pathTo(node);
                break;
            }
            if (!settled[node]) {
                settle(node, cost, limit);
            }
        }
        heap.clear();
        while (touched.size() > 0) {
            int node = touched.removeLast();
            distance[node] = Tree.UNREACHED;
            settled[node] = false;
        }
        return route;
    }

    /** The nodes settled so far: a measure of time that is the same on every machine. */
    public long work() {
        return work;
    }

    private void settle(int node, double[] cost, double limit) {
        settled[node] = true;
        work++;
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            int next = graph.head(arc);
            double reached = distance[node] + cost[arc];
            if (reached < distance[next] && reached + toGo[next] < limit && !settled[next]) {
                reach(next, arc, reached);
            }
        }
    }

    private void reach(int node, int arc, double reached) {
        touched.add(node);
        distance[node] = reached;
        via[node] = arc;
        heap.push(node, reached + toGo[node]);
    }

    private int[] pathTo(int target) {
        arcs.clear();
        for (int node = target; via[node] >= 0; node = graph.tail(via[node])) {
            arcs.add(via[node]);
        }
        return arcs.toReversedArray();
    }
}
