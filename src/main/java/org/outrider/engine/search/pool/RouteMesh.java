package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.IntHeap;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;
import org.outrider.network.Adjacency;

/**
 * A frozen copy of a pool, with its chains merged into edges and its nodes numbered in driving order. Causes are
 * numbered afresh, as slots.
 */
final class RouteMesh {
    /** What one cause adds to one edge's mean cost, in each of its states. */
    record Term(int edge, int slot, float[] shifts) {}

    record Edge(int tail, int head, float mean, List<Term> terms) {}

    private final Graph graph;
    private final Journey journey;
    private final List<Edge> edges = new ArrayList<>();
    private final List<List<Term>> termsBySlot = new ArrayList<>();
    private final Map<Integer, Integer> slotOfCause = new HashMap<>();
    private final int[] causes;
    private final int nodeCount;
    private final Adjacency leaving;
    private final Adjacency entering;

    RouteMesh(RoutePool pool) {
        graph = pool.graph();
        journey = pool.journey();
        int[] forks = Arrays.stream(inDrivingOrder(pool))
                .filter(knot -> !isPlain(pool, knot))
                .toArray();
        nodeCount = forks.length;
        int[] nodeOfKnot = new int[pool.knotCount()];
        for (int node = 0; node < nodeCount; node++) {
            nodeOfKnot[forks[node]] = node;
        }
        for (int fork : forks) {
            for (RoutePool.Strand first : pool.leaving(fork)) {
                Ints arcs = new Ints();
                RoutePool.Strand last = first;
                arcs.add(last.arc());
                while (isPlain(pool, last.to())) {
                    last = pool.leaving(last.to()).get(0);
                    arcs.add(last.arc());
                }
                addEdge(nodeOfKnot[fork], nodeOfKnot[last.to()], arcs.toArray());
            }
        }
        causes = new int[slotOfCause.size()];
        slotOfCause.forEach((cause, slot) -> causes[slot] = cause);
        leaving = new Adjacency(nodeCount, edges.size(), edge -> edges.get(edge).tail());
        entering =
                new Adjacency(nodeCount, edges.size(), edge -> edges.get(edge).head());
    }

    private static boolean isPlain(RoutePool pool, int knot) {
        return pool.entries(knot) == 1 && pool.leaving(knot).size() == 1;
    }

    /** Of the topological orders, the one by distance keeps each cause's edges close together. */
    private int[] inDrivingOrder(RoutePool pool) {
        int[] seen = new int[pool.knotCount()];
        double[] distance = new double[pool.knotCount()];
        Ints order = new Ints();
        IntHeap ready = new IntHeap();
        ready.push(RoutePool.ORIGIN, 0);
        while (!ready.isEmpty()) {
            int knot = ready.pop();
            order.add(knot);
            for (RoutePool.Strand strand : pool.leaving(knot)) {
                int next = strand.to();
                double reached = distance[knot] + (strand.arc() == RoutePool.ARRIVAL ? 0 : graph.best(strand.arc()));
                distance[next] = seen[next] == 0 ? reached : Math.min(distance[next], reached);
                if (++seen[next] == pool.entries(next)) {
                    ready.push(next, distance[next]);
                }
            }
        }
        return order.toArray();
    }

    private void addEdge(int tail, int head, int[] strandArcs) {
        int[] arcs = strandArcs[strandArcs.length - 1] == RoutePool.ARRIVAL
                ? Arrays.copyOf(strandArcs, strandArcs.length - 1)
                : strandArcs;
        List<Term> terms = new ArrayList<>();
        graph.shiftsAlong(arcs).forEach((cause, shifts) -> {
            int slot = slotOfCause.computeIfAbsent(cause, any -> termsBySlot.size());
            if (slot == termsBySlot.size()) {
                termsBySlot.add(new ArrayList<>(1));
            }
            Term term = new Term(edges.size(), slot, narrowed(shifts));
            terms.add(term);
            termsBySlot.get(slot).add(term);
        });
        edges.add(new Edge(tail, head, (float) graph.meanCost(arcs), terms));
    }

    private static float[] narrowed(double[] values) {
        float[] floats = new float[values.length];
        for (int at = 0; at < values.length; at++) {
            floats[at] = (float) values[at];
        }
        return floats;
    }

    Graph graph() {
        return graph;
    }

    Journey journey() {
        return journey;
    }

    /** The origin is the first node, and the last is where every route ends. */
    int nodeCount() {
        return nodeCount;
    }

    int edgeCount() {
        return edges.size();
    }

    Edge edge(int index) {
        return edges.get(index);
    }

    Adjacency leaving() {
        return leaving;
    }

    Adjacency entering() {
        return entering;
    }

    /** The cause in each slot. Not a copy. */
    int[] causes() {
        return causes;
    }

    List<Term> terms(int slot) {
        return termsBySlot.get(slot);
    }

    /** The edges from a node or an earlier one to a later one. Every route takes exactly one of them. */
    int[] edgesPast(int node) {
        return IntStream.range(0, leaving.end(node))
                .filter(edge -> edges.get(edge).head() > node)
                .toArray();
    }
}
