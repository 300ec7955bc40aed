package org.outrider.engine.graph;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Lists routes depth first, for networks that have few. A route may go on past a target.
 *
 * @param mark what an arc uses up: no two arcs of a route have the same mark, nor one in {@code used}
 * @param cost by arc; only {@code admits} sees its sums
 * @param goOn asked at every step, and false gives up
 */
public record RouteWalk(
        Graph graph, IntUnaryOperator mark, BitSet used, IntToDoubleFunction cost, Gate admits, BooleanSupplier goOn) {
    private static final int MAX_ARCS = 1000;

    /** Prunes the walk. */
    public interface Gate {
        boolean opens(int node, double costSoFar);
    }

    /** Returns whether it got to the end. */
    public boolean list(int origin, int[] targets, Consumer<int[]> found) {
        return extend(new Ints(), origin, 0, Sets.of(targets), found);
    }

    private boolean extend(Ints path, int node, double soFar, BitSet targets, Consumer<int[]> found) {
        if (targets.get(node)) {
            found.accept(path.toArray());
        }
        boolean within = path.size() < MAX_ARCS && goOn.getAsBoolean();
        for (int arc = graph.firstArc(node); within && arc < graph.firstArc(node + 1); arc++) {
            int spent = mark.applyAsInt(arc);
            double reached = soFar + cost.applyAsDouble(arc);
            if (!used.get(spent) && admits.opens(graph.head(arc), reached)) {
                used.set(spent);
                path.add(arc);
                within = extend(path, graph.head(arc), reached, targets, found);
                path.removeLast();
                used.clear(spent);
            }
        }
        return within;
    }
}
