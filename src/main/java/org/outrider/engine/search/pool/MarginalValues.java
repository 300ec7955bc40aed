package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.List;
import org.outrider.engine.graph.Ints;
import org.outrider.network.Adjacency;

/**
 * For every cause of a mesh, what knowing it adds to knowing the other revealed ones. The cause's own states are
 * summed over, not drawn, so a cause that changes no decision is worth exactly nothing.
 *
 * <p>A cause on a single edge matters only through that edge's lead over the best route that avoids it, and all those
 * leads come from one divide-and-conquer pass. A cause on several edges needs a sweep of the nodes between them.
 */
final class MarginalValues {
    private final MeshDraws draws;
    private final RouteMesh mesh;
    private final DistanceSweep sweep;
    private final double[] values;
    private final float[][] skippingByDepth = new float[Integer.SIZE][];
    private final List<Ints> skippingByRange = new ArrayList<>();
    private final float[][] between;
    private final int[][] exits;
    private final float[] plus;
    private final float[] lead;
    private final int[] closeDraws;

    MarginalValues(MeshDraws draws, DistanceSweep sweep) {
        this.draws = draws;
        this.sweep = sweep;
        mesh = draws.mesh();
        values = new double[mesh.causes().length];
        between = new float[mesh.nodeCount()][];
        exits = new int[mesh.nodeCount()][];
        plus = new float[mesh.edgeCount()];
        lead = new float[draws.size()];
        closeDraws = new int[draws.size()];
        for (int range = 0; range < 4 * Integer.highestOneBit(mesh.nodeCount()); range++) {
            skippingByRange.add(new Ints());
        }
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            file(edge, 1, 0, mesh.nodeCount() - 1);
        }
    }

    /** Files an edge in a segment tree, under the largest ranges of nodes that it skips altogether. */
    private void file(int edge, int range, int from, int to) {
        int first = mesh.edge(edge).tail() + 1;
        int end = mesh.edge(edge).head();
        if (first <= from && to <= end) {
            skippingByRange.get(range).add(edge);
        } else if (first < to && from < end && first < end) {
            file(edge, 2 * range, from, (from + to) >>> 1);
            file(edge, 2 * range + 1, (from + to) >>> 1, to);
        }
    }

    /** By slot, for one vehicle. Not a copy. */
    double[] compute() {
        sweep.forward();
        sweep.backward();
        DrawVectors.clear(sweep.row(skippingByDepth, 0));
        descend(1, 0, mesh.nodeCount() - 1, skippingByDepth[0], 1);
        for (int slot = 0; slot < values.length; slot++) {
            if (mesh.terms(slot).size() > 1) {
                values[slot] = ofSpreadCause(slot);
            }
        }
        return values;
    }

    private void descend(int range, int from, int to, float[] inherited, int depth) {
        float[] skipping = inherited;
        Ints edges = skippingByRange.get(range);
        if (edges.size() > 0) {
            skipping = sweep.row(skippingByDepth, depth);
            System.arraycopy(inherited, 0, skipping, 0, skipping.length);
            for (int at = 0; at < edges.size(); at++) {
                sweep.lowerThrough(
                        skipping, sweep.fromOrigin(mesh.edge(edges.get(at)).tail()), edges.get(at), 0);
            }
        }
        if (to - from > 1) {
            descend(2 * range, from, (from + to) >>> 1, skipping, depth + 1);
            descend(2 * range + 1, (from + to) >>> 1, to, skipping, depth + 1);
            return;
        }
        for (int edge = mesh.leaving().start(from); edge < mesh.leaving().end(from); edge++) {
            valueEdge(from, edge, skipping);
        }
    }

    /** A route avoids an edge either by skipping its tail or by leaving that node another way. */
    private void valueEdge(int tail, int edge, float[] skipping) {
        float low = 0;
        float high = 0;
        for (RouteMesh.Term term : mesh.edge(edge).terms()) {
            if (mesh.terms(term.slot()).size() == 1) {
                float least = 0;
                float most = 0;
                for (float shift : term.shifts()) {
                    least = Math.min(least, shift);
                    most = Math.max(most, shift);
                }
                boolean revealed = sweep.isRevealed(term.slot());
                low = Math.min(low, revealed ? least - most : least);
                high = Math.max(high, revealed ? most - least : most);
            }
        }
        if (low == high) {
            return;
        }
        System.arraycopy(skipping, 0, lead, 0, lead.length);
        for (int other = mesh.leaving().start(tail); other < mesh.leaving().end(tail); other++) {
            if (other != edge) {
                sweep.lowerThrough(lead, sweep.fromOrigin(tail), other, 0);
            }
        }
        sweep.subtractThrough(lead, edge);
        int close = findCloseDraws(low, high);
        int steps = 0;
        for (RouteMesh.Term term : mesh.edge(edge).terms()) {
            if (mesh.terms(term.slot()).size() == 1) {
                values[term.slot()] = ofTerm(term, close);
                steps += close * term.shifts().length;
            }
        }
        sweep.addPasses(5 + 6 * steps / lead.length);
    }

    private int findCloseDraws(float low, float high) {
        float middle = (low + high) / 2;
        float reach = (high - low) / 2;
        int close = 0;
        for (int draw = 0; draw < lead.length; draw++) {
            closeDraws[close] = draw;
            close += Float.floatToRawIntBits(Math.abs(lead[draw] - middle) - reach) >>> 31;
        }
        return close;
    }

    /** Knowing the state pays when it outweighs the lead: E[(shift − lead)⁺] if ahead, and the mirror of it if not. */
    private double ofTerm(RouteMesh.Term term, int close) {
        float[] shifts = term.shifts();
        double[] chances = draws.chances(term.slot());
        byte[] states = draws.states(term.slot());
        float[] weights = draws.weights();
        boolean revealed = sweep.isRevealed(term.slot());
        double value = 0;
        for (int at = 0; at < close; at++) {
            int draw = closeDraws[at];
            float blindLead = revealed ? lead[draw] + shifts[states[draw]] : lead[draw];
            float side = Math.copySign(1f, blindLead);
            double gain = 0;
            for (int state = 0; state < shifts.length; state++) {
                float beyond = side * (shifts[state] - blindLead);
                gain += chances[state] * (beyond + Math.abs(beyond));
            }
            value += weights[draw] * gain;
        }
        return value / 2;
    }

    private double ofSpreadCause(int slot) {
        List<RouteMesh.Term> terms = mesh.terms(slot);
        int first = mesh.nodeCount();
        int last = 0;
        for (RouteMesh.Term term : terms) {
            first = Math.min(first, mesh.edge(term.edge()).head());
            last = Math.max(last, mesh.edge(term.edge()).tail());
        }
        boolean revealed = sweep.isRevealed(slot);
        if (revealed) {
            terms.forEach(term -> sweep.refresh(term.edge(), slot));
        }
        double value = draws.meanExcess(revealed ? resweep(first, last) : sweep.fromOrigin(mesh.nodeCount() - 1));
        double[] chances = draws.chances(slot);
        for (int state = 0; state < chances.length; state++) {
            for (RouteMesh.Term term : terms) {
                plus[term.edge()] = term.shifts()[state];
            }
            value -= chances[state] > 0 ? chances[state] * draws.meanExcess(resweep(first, last)) : 0;
        }
        for (RouteMesh.Term term : terms) {
            plus[term.edge()] = 0;
            if (revealed) {
                sweep.refresh(term.edge(), -1);
            }
        }
        return value;
    }

    /** The best route's cost after a change to edges that end at {@code first} or later and start by {@code last}. */
    private float[] resweep(int first, int last) {
        Adjacency entering = mesh.entering();
        for (int node = first; node <= last; node++) {
            for (int at = entering.start(node); at < entering.end(node); at++) {
                int edge = entering.item(at);
                sweep.extend(
                        sweep.row(between, node), at == entering.start(node), before(edge, first), edge, plus[edge]);
            }
        }
        if (exits[last] == null) {
            exits[last] = mesh.edgesPast(last);
        }
        DrawVectors.clear(lead);
        for (int edge : exits[last]) {
            sweep.lowerThrough(lead, before(edge, first), edge, plus[edge]);
        }
        sweep.addPasses(5);
        return lead;
    }

    private float[] before(int edge, int first) {
        int tail = mesh.edge(edge).tail();
        return tail < first ? sweep.fromOrigin(tail) : between[tail];
    }
}
