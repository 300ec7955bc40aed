package org.outrider.engine.search.pool;

import java.util.Arrays;
import java.util.BitSet;
import org.outrider.network.Adjacency;

/**
 * Shortest distances on a mesh in all of its draws at once, for a set of revealed causes that keeps changing.
 * Only what lies past a change is worked out again.
 */
final class DistanceSweep {
    private final MeshDraws draws;
    private final RouteMesh mesh;
    private final boolean[] revealed;
    private final float[] zeros;
    private final float[][] shifts;
    private final float[][] buffers;
    private final float[][] fromOrigin;
    private final float[][] toSink;
    private final BitSet staleEdges = new BitSet();
    private int firstStaleFromOrigin = 1;
    private int lastStaleToSink;
    private long passes;

    DistanceSweep(MeshDraws draws) {
        this.draws = draws;
        mesh = draws.mesh();
        revealed = new boolean[mesh.causes().length];
        zeros = new float[draws.size()];
        shifts = new float[mesh.edgeCount()][];
        Arrays.fill(shifts, zeros);
        buffers = new float[mesh.edgeCount()][];
        fromOrigin = new float[mesh.nodeCount()][];
        toSink = new float[mesh.nodeCount()][];
        fromOrigin[0] = zeros;
        toSink[mesh.nodeCount() - 1] = zeros;
        lastStaleToSink = mesh.nodeCount() - 2;
    }

    /** Returns whether that changed anything here. */
    boolean reveal(BitSet causes) {
        int[] inSlot = mesh.causes();
        for (int slot = 0; slot < inSlot.length; slot++) {
            if (revealed[slot] != causes.get(inSlot[slot])) {
                revealed[slot] = !revealed[slot];
                mesh.terms(slot).forEach(term -> staleEdges.set(term.edge()));
            }
        }
        boolean changed = !staleEdges.isEmpty();
        for (int edge = staleEdges.nextSetBit(0); edge >= 0; edge = staleEdges.nextSetBit(edge + 1)) {
            refresh(edge, -1);
            firstStaleFromOrigin =
                    Math.min(firstStaleFromOrigin, mesh.edge(edge).head());
            lastStaleToSink = Math.max(lastStaleToSink, mesh.edge(edge).tail());
        }
        staleEdges.clear();
        return changed;
    }

    /** Adds up an edge's revealed terms afresh, but for one slot's. Undoing a sum instead would leave rounding in it. */
    void refresh(int edge, int hiddenSlot) {
        shifts[edge] = zeros;
        boolean first = true;
        for (RouteMesh.Term term : mesh.edge(edge).terms()) {
            if (revealed[term.slot()] && term.slot() != hiddenSlot) {
                if (first) {
                    shifts[edge] = row(buffers, edge);
                    Arrays.fill(shifts[edge], 0);
                    first = false;
                }
                DrawVectors.addByState(shifts[edge], term.shifts(), draws.states(term.slot()));
                passes += 3;
            }
        }
    }

    /** The saving to one vehicle. */
    double saving() {
        forward();
        double luck = 0;
        for (int slot = 0; slot < revealed.length; slot++) {
            luck += revealed[slot] ? draws.usualShift(slot) : 0;
        }
        passes += 4;
        return luck - draws.meanExcess(fromOrigin[mesh.nodeCount() - 1]);
    }

    void forward() {
        Adjacency entering = mesh.entering();
        for (; firstStaleFromOrigin < mesh.nodeCount(); firstStaleFromOrigin++) {
            int node = firstStaleFromOrigin;
            for (int at = entering.start(node); at < entering.end(node); at++) {
                int edge = entering.item(at);
                extend(
                        row(fromOrigin, node),
                        at == entering.start(node),
                        fromOrigin[mesh.edge(edge).tail()],
                        edge,
                        0);
            }
        }
    }

    void backward() {
        Adjacency leaving = mesh.leaving();
        for (; lastStaleToSink > 0; lastStaleToSink--) {
            int node = lastStaleToSink;
            for (int at = leaving.start(node); at < leaving.end(node); at++) {
                int edge = leaving.item(at);
                extend(
                        row(toSink, node),
                        at == leaving.start(node),
                        toSink[mesh.edge(edge).head()],
                        edge,
                        0);
            }
        }
    }

    /** Lowers some distances to those by way of an edge; the first edge offered sets them. */
    void extend(float[] distances, boolean first, float[] before, int edge, float plus) {
        if (first) {
            DrawVectors.sum(distances, before, shifts[edge], mesh.edge(edge).mean() + plus);
        } else {
            DrawVectors.lower(distances, before, shifts[edge], mesh.edge(edge).mean() + plus);
        }
        passes++;
    }

    /** Lowers some costs to those of the best whole route over an edge. */
    void lowerThrough(float[] costs, float[] before, int edge, float plus) {
        DrawVectors.lower(
                costs,
                before,
                shifts[edge],
                toSink[mesh.edge(edge).head()],
                mesh.edge(edge).mean() + plus);
        passes++;
    }

    /** Takes from some costs those of the best whole route over an edge. */
    void subtractThrough(float[] costs, int edge) {
        RouteMesh.Edge over = mesh.edge(edge);
        DrawVectors.subtract(costs, fromOrigin[over.tail()], shifts[edge], toSink[over.head()], over.mean());
        passes++;
    }

    /** A row of a table, made on first use. */
    float[] row(float[][] table, int index) {
        if (table[index] == null) {
            table[index] = new float[draws.size()];
        }
        return table[index];
    }

    float[] fromOrigin(int node) {
        return fromOrigin[node];
    }

    boolean isRevealed(int slot) {
        return revealed[slot];
    }

    void addPasses(int count) {
        passes += count;
    }

    /** In the steps of {@link PoolScorer#work}. */
    long work() {
        return passes * (20 + draws.size() / 4);
    }
}
