package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import org.outrider.risk.Risks;

/** Finds the arcs that a follower might use, by comparing best cases with worst cases. */
final class Narrowing {
    /** One search per terminal pays for itself only while there are far fewer terminals than later searches. */
    private static final int MAX_TERMINALS = 200;

    private final Corridor corridor;
    private final Graph graph;
    private final double[] best;
    private final double[] worst;
    private final boolean[] useful;
    private final PathTree bestFrom;
    private final PathTree bestTo;
    private final double ceiling;

    Narrowing(Corridor corridor, BitSet revealed) {
        this.corridor = corridor;
        graph = corridor.graph();
        best = graph.meanCosts();
        worst = graph.meanCosts();
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            if (graph.cause(arc) != Risks.NO_CAUSE && revealed.get(graph.cause(arc))) {
                best[arc] = graph.best(arc);
                worst[arc] = graph.worst(arc);
            }
        }
        int[] origin = {corridor.origin()};
        double usualAtWorst = widened(Graph.sum(worst, corridor.usualRoute()));
        bestTo = PathTree.backward(graph).grow(best, corridor.targets(), usualAtWorst, null);
        PathTree worstFrom = PathTree.forward(graph).grow(worst, origin, Double.MAX_VALUE, reachOf(bestTo));
        ceiling = widened(worstFrom.distance(worstFrom.nearest(corridor.targets())));
        bestFrom = PathTree.forward(graph).grow(best, origin, ceiling, bestTo.distances());
        PathTree worstTo =
                PathTree.backward(graph).grow(worst, corridor.targets(), Double.MAX_VALUE, reachOf(bestFrom));

        useful = new boolean[graph.arcCount()];
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            int tail = graph.tail(arc);
            int head = graph.head(arc);
            double toHead = bestFrom.distance(tail) + best[arc];
            // An arc is never used if, at its best, it loses to some other way at that way's worst: for the whole
            // journey, for the part up to its head, or for the part from its tail.
            useful[arc] = toHead + bestTo.distance(head) <= ceiling
                    && toHead <= widened(worstFrom.distance(head))
                    && best[arc] + bestTo.distance(head) <= widened(worstTo.distance(tail))
                    && !corridor.isTarget(tail)
                    && head != corridor.origin()
                    && head != tail;
        }
        keepOnlyWaysBetweenTerminals();
        for (int arc : corridor.usualRoute()) {
            useful[arc] = true;
        }
        dropDeadEnds();
    }

    boolean[] usefulArcs() {
        return useful;
    }

    double[] bestCaseToGo() {
        return bestTo.distances();
    }

    private static double widened(double cost) {
        return cost + Graph.slack(cost);
    }

    /** Keeps a later search to the nodes that this tree reached. */
    private double[] reachOf(PathTree tree) {
        double[] beyond = new double[graph.nodeCount()];
        for (int node = 0; node < beyond.length; node++) {
            beyond[node] = tree.reaches(node) ? 0 : PathSearch.UNREACHED;
        }
        return beyond;
    }

    private boolean varies(int arc) {
        return best[arc] < worst[arc];
    }

    /**
     * Between one varying arc and the next, a route runs on fixed arcs. That stretch can be swapped, at no loss in any
     * state, for the way between its ends that is shortest at worst, so only those ways need be kept.
     */
    private void keepOnlyWaysBetweenTerminals() {
        BitSet starts = new BitSet();
        BitSet ends = new BitSet();
        double[] cost = new double[graph.arcCount()];
        boolean[] kept = new boolean[graph.arcCount()];
        for (int arc = 0; arc < cost.length; arc++) {
            cost[arc] = useful[arc] ? worst[arc] : PathSearch.UNREACHED;
            if (useful[arc] && varies(arc)) {
                kept[arc] = true;
                ends.set(graph.tail(arc));
                starts.set(graph.head(arc), starts.get(graph.head(arc)) || hasFixedExit(graph.head(arc)));
            }
        }
        starts.set(corridor.origin());
        if (starts.cardinality() > MAX_TERMINALS) {
            return;
        }
        Arrays.stream(corridor.targets()).forEach(ends::set);
        PathTree tree = PathTree.forward(graph);
        boolean[] fixedWay = new boolean[graph.nodeCount()];
        boolean[] needed = new boolean[graph.nodeCount()];
        for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
            tree.grow(cost, new int[] {start}, ceiling - bestFrom.distance(start), bestTo.distances());
            keepFixedWays(tree, ends, fixedWay, needed, kept);
        }
        System.arraycopy(kept, 0, useful, 0, kept.length);
    }

    private boolean hasFixedExit(int node) {
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            if (useful[arc] && !varies(arc)) {
                return true;
            }
        }
        return false;
    }

    private void keepFixedWays(PathTree tree, BitSet ends, boolean[] fixedWay, boolean[] needed, boolean[] kept) {
        Ints order = tree.order();
        for (int at = 0; at < order.size(); at++) {
            int node = order.get(at);
            int arc = tree.via(node);
            fixedWay[node] = arc < 0 || (fixedWay[graph.tail(arc)] && !varies(arc));
            needed[node] = fixedWay[node] && ends.get(node);
        }
        for (int at = order.size() - 1; at > 0; at--) {
            if (needed[order.get(at)]) {
                int arc = tree.via(order.get(at));
                kept[arc] = true;
                needed[graph.tail(arc)] = true;
            }
        }
    }

    /** Drops the arcs from which no target can be reached. Those that the origin cannot reach go in {@link Chains}. */
    private void dropDeadEnds() {
        boolean[] arrives = new boolean[graph.nodeCount()];
        Ints open = new Ints();
        for (int target : corridor.targets()) {
            arrives[target] = true;
            open.add(target);
        }
        while (open.size() > 0) {
            int node = open.removeLast();
            for (int at = graph.incoming().start(node); at < graph.incoming().end(node); at++) {
                int arc = graph.incoming().item(at);
                if (useful[arc] && !arrives[graph.tail(arc)]) {
                    arrives[graph.tail(arc)] = true;
                    open.add(graph.tail(arc));
                }
            }
        }
        for (int arc = 0; arc < useful.length; arc++) {
            useful[arc] &= arrives[graph.head(arc)];
        }
    }
}
