package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;

/**
 * The routes that one journey's followers have been seen to take, woven into an acyclic graph. Its paths include
 * every way of switching from one route to another where they meet, so a few hundred routes stand for millions.
 */
final class RoutePool {
    static final int ORIGIN = 0;
    static final int SINK = 1;

    /** The arc of a strand that only joins a route's end to the sink. */
    static final int ARRIVAL = -1;

    record Strand(int from, int to, int arc) {}

    private final Graph graph;
    private final Journey journey;
    private final Map<Integer, Integer> knotOfNode = new HashMap<>();
    private final List<List<Strand>> leaving = new ArrayList<>();
    private final List<List<Strand>> entering = new ArrayList<>();
    private final List<int[]> routes = new ArrayList<>();

    RoutePool(Graph graph, Journey journey) {
        this.graph = graph;
        this.journey = journey;
        knotOfNode.put(journey.origin(), addKnot());
        addKnot();
        add(journey.usualRoute());
    }

    /** Takes a route in the model's arcs. */
    void add(int[] route) {
        int knot = ORIGIN;
        boolean added = false;
        BitSet upstream = new BitSet();
        for (int step = 0; step <= route.length; step++) {
            int arc = step < route.length ? route[step] : ARRIVAL;
            int next = follow(knot, arc);
            if (next < 0) {
                next = arc == ARRIVAL ? SINK : knotFor(graph.head(arc), knot, upstream);
                Strand strand = new Strand(knot, next, arc);
                leaving.get(knot).add(strand);
                entering.get(next).add(strand);
                added = true;
            }
            knot = next;
        }
        if (added) {
            routes.add(route);
        }
    }

    private int follow(int knot, int arc) {
        for (Strand strand : leaving.get(knot)) {
            if (strand.arc() == arc) {
                return strand.to();
            }
        }
        return -1;
    }

    /** The node's knot, or a copy of it where going there from {@code from} would close a cycle. */
    private int knotFor(int node, int from, BitSet upstream) {
        Integer known = knotOfNode.get(node);
        if (known == null) {
            knotOfNode.put(node, leaving.size());
            return addKnot();
        }
        Ints open = new Ints();
        open.add(from);
        upstream.set(from);
        while (open.size() > 0) {
            for (Strand strand : entering.get(open.removeLast())) {
                if (!upstream.get(strand.from())) {
                    upstream.set(strand.from());
                    open.add(strand.from());
                }
            }
        }
        return upstream.get(known) ? addKnot() : known;
    }

    private int addKnot() {
        leaving.add(new ArrayList<>(2));
        entering.add(new ArrayList<>(2));
        return leaving.size() - 1;
    }

    Graph graph() {
        return graph;
    }

    Journey journey() {
        return journey;
    }

    int knotCount() {
        return leaving.size();
    }

    List<Strand> leaving(int knot) {
        return leaving.get(knot);
    }

    int entries(int knot) {
        return entering.get(knot).size();
    }

    /** The routes that each brought something new, the usual one first. */
    List<int[]> routes() {
        return routes;
    }
}
