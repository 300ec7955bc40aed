package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.outrider.risk.Risks;

/** Copies the useful arcs of a corridor, merging each run with no choice on it and at most one revealed cause. */
final class Chains {
    private final Corridor parent;
    private final Graph graph;
    private final BitSet revealed;
    private final boolean[] useful;
    private final int[] entries;
    private final int[] exits;
    private final int[] lastExit;
    private final int[] newNode;
    private final Ints oldNode = new Ints();

    Chains(Corridor parent, BitSet revealed, boolean[] useful) {
        this.parent = parent;
        this.revealed = revealed;
        this.useful = useful;
        graph = parent.graph();
        entries = new int[graph.nodeCount()];
        exits = new int[graph.nodeCount()];
        lastExit = new int[graph.nodeCount()];
        newNode = new int[graph.nodeCount()];
        Arrays.fill(newNode, -1);
        countReachableArcs();
    }

    private void countReachableArcs() {
        Ints open = new Ints();
        open.add(parent.origin());
        while (open.size() > 0) {
            int node = open.removeLast();
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (useful[arc]) {
                    exits[node]++;
                    lastExit[node] = arc;
                    if (entries[graph.head(arc)]++ == 0) {
                        open.add(graph.head(arc));
                    }
                }
            }
        }
    }

    Corridor merge(double[] toGo) {
        Graph.Builder builder = graph.builder();
        List<int[]> modelArcs = new ArrayList<>();
        int[] chainStartedBy = new int[graph.arcCount()];
        Arrays.fill(chainStartedBy, -1);
        number(parent.origin());
        for (int from = 0; from < oldNode.size(); from++) {
            int node = oldNode.get(from);
            for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
                if (useful[arc]) {
                    chainStartedBy[arc] = modelArcs.size();
                    modelArcs.add(parent.toModelArcs(addChain(builder, from, arc)));
                }
            }
        }
        double[] newToGo = new double[oldNode.size()];
        Arrays.setAll(newToGo, node -> toGo[oldNode.get(node)]);
        return new Corridor(
                builder.build(oldNode.size()),
                0,
                renumbered(parent.targets(), newNode),
                renumbered(parent.usualRoute(), chainStartedBy),
                newToGo,
                modelArcs.toArray(new int[0][]));
    }

    private static int[] renumbered(int[] items, int[] numbers) {
        return Arrays.stream(items)
                .map(item -> numbers[item])
                .filter(item -> item >= 0)
                .toArray();
    }

    private int[] addChain(Graph.Builder builder, int from, int first) {
        Ints chain = new Ints();
        chain.add(first);
        int cause = revealedCause(first);
        int node = graph.head(first);
        while (entries[node] == 1 && exits[node] == 1 && !parent.isTarget(node)) {
            int next = revealedCause(lastExit[node]);
            if (next != Risks.NO_CAUSE && cause != Risks.NO_CAUSE && next != cause) {
                break;
            }
            cause = Math.max(cause, next);
            chain.add(lastExit[node]);
            node = graph.head(lastExit[node]);
        }
        int[] arcs = chain.toArray();
        double[] costs = new double[cause == Risks.NO_CAUSE ? 1 : graph.chances(cause).length];
        for (int arc : arcs) {
            boolean known = revealedCause(arc) != Risks.NO_CAUSE;
            for (int state = 0; state < costs.length; state++) {
                costs[state] += known ? graph.cost(arc, state) : graph.mean(arc);
            }
        }
        builder.add(from, number(node), cause, costs);
        return arcs;
    }

    private int revealedCause(int arc) {
        int cause = graph.cause(arc);
        return cause != Risks.NO_CAUSE && revealed.get(cause) ? cause : Risks.NO_CAUSE;
    }

    private int number(int node) {
        if (newNode[node] < 0) {
            newNode[node] = oldNode.size();
            oldNode.add(node);
        }
        return newNode[node];
    }
}
