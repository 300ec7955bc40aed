package org.outrider.engine.search.pool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.run.RunContext;

/** A mesh and a fixed batch of draws for its causes, so that every plan is judged on the same days. Immutable. */
final class MeshDraws {
    private final RouteMesh mesh;
    private final byte[][] states;
    private final float[] weights;
    private final double[] usualShift;

    /** Draws only some causes, and no other may be revealed on these draws. */
    MeshDraws(RouteMesh mesh, long seed, int size, BitSet drawn, RunContext run) {
        this.mesh = mesh;
        Graph graph = mesh.graph();
        int[] causes = mesh.causes();
        RareStates rare = new RareStates(
                graph,
                mesh.journey().usualRoute(),
                Arrays.stream(causes).filter(drawn::get).toArray());
        DrawnDays days = new DrawnDays(graph, seed, 1, size, rare);
        byte[] undrawn = new byte[size];
        states = run.map(causes.length, slot -> drawn.get(causes[slot]) ? days.states(causes[slot]) : undrawn)
                .toArray(byte[][]::new);
        weights = new float[size];
        double total = IntStream.range(0, size).mapToDouble(days::weight).sum();
        for (int draw = 0; draw < size; draw++) {
            weights[draw] = (float) (days.weight(draw) / total);
        }
        usualShift = new double[causes.length];
        Map<Integer, double[]> usual = graph.shiftsAlong(mesh.journey().usualRoute());
        for (int slot = 0; slot < causes.length; slot++) {
            double[] shifts = usual.get(causes[slot]);
            for (int draw = 0; shifts != null && draw < weights.length; draw++) {
                usualShift[slot] += weights[draw] * shifts[states[slot][draw]];
            }
        }
    }

    RouteMesh mesh() {
        return mesh;
    }

    int size() {
        return weights.length;
    }

    /** A cause's state in each draw. Not a copy. */
    byte[] states(int slot) {
        return states[slot];
    }

    /** They add up to 1. Not a copy. */
    float[] weights() {
        return weights;
    }

    double[] chances(int slot) {
        return mesh.graph().chances(mesh.causes()[slot]);
    }

    /** What these draws of a cause add to the usual route on average: their luck, which no plan has earned. */
    double usualShift(int slot) {
        return usualShift[slot];
    }

    /** The mean of some costs, less the usual route's. Subtracting first keeps the weights' rounding out of it. */
    double meanExcess(float[] costs) {
        double usual = mesh.journey().usualCost();
        double sum = 0;
        for (int draw = 0; draw < costs.length; draw++) {
            sum += weights[draw] * (costs[draw] - usual);
        }
        return sum;
    }
}
