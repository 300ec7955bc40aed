package org.outrider.engine.search.pool;

import java.util.Arrays;
import java.util.BitSet;
import org.outrider.engine.graph.Graph;

/** Some of a graph's arcs, which a search may keep to. More can be added at any time. */
final class ArcSubset {
    static final int END = -1;

    private final Graph graph;
    private final BitSet arcs = new BitSet();
    private final int[] firstOut;
    private final int[] firstIn;
    private final int[] nextOut;
    private final int[] nextIn;

    ArcSubset(Graph graph, BitSet members) {
        this.graph = graph;
        firstOut = new int[graph.nodeCount()];
        firstIn = new int[graph.nodeCount()];
        Arrays.fill(firstOut, END);
        Arrays.fill(firstIn, END);
        nextOut = new int[graph.arcCount()];
        nextIn = new int[graph.arcCount()];
        for (int arc = members.nextSetBit(0); arc >= 0; arc = members.nextSetBit(arc + 1)) {
            add(arc);
        }
    }

    static ArcSubset whole(Graph graph) {
        BitSet all = new BitSet();
        all.set(0, graph.arcCount());
        return new ArcSubset(graph, all);
    }

    /** Some arcs, and every way of one or two arcs from one of their nodes to another. */
    static ArcSubset around(Graph graph, BitSet core) {
        BitSet nodes = new BitSet();
        for (int arc = core.nextSetBit(0); arc >= 0; arc = core.nextSetBit(arc + 1)) {
            nodes.set(graph.tail(arc));
            nodes.set(graph.head(arc));
        }
        ArcSubset area = new ArcSubset(graph, core);
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                area.addIfItReturns(arc, nodes);
            }
        }
        return area;
    }

    private void addIfItReturns(int arc, BitSet nodes) {
        int between = graph.head(arc);
        if (nodes.get(between)) {
            add(arc);
            return;
        }
        for (int onward = graph.firstArc(between); onward < graph.firstArc(between + 1); onward++) {
            if (nodes.get(graph.head(onward)) && graph.head(onward) != graph.tail(arc)) {
                add(arc);
                add(onward);
            }
        }
    }

    void add(int arc) {
        if (!arcs.get(arc)) {
            arcs.set(arc);
            nextOut[arc] = firstOut[graph.tail(arc)];
            firstOut[graph.tail(arc)] = arc;
            nextIn[arc] = firstIn[graph.head(arc)];
            firstIn[graph.head(arc)] = arc;
        }
    }

    boolean contains(int arc) {
        return arcs.get(arc);
    }

    /** One of the arcs that leave a node, or going backward that enter it; {@link #END} if there is none. */
    int first(int node, boolean backward) {
        return backward ? firstIn[node] : firstOut[node];
    }

    int next(int arc, boolean backward) {
        return backward ? nextIn[arc] : nextOut[arc];
    }
}
