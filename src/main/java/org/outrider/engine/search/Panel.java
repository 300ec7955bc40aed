package org.outrider.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.outrider.engine.pricing.RareStates;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Run;

/** A mesh and a fixed batch of draws for its causes, so that every plan is judged on the same days. Immutable. */
final class Panel {
    private final Mesh mesh;
    private final byte[][] states;
    private final float[] weights;
    private final double[] usualShift;

    /** Draws only some causes, and no other may be revealed on this panel. */
    Panel(Mesh mesh, Draws draws, BitSet drawn, Run run) {
        this.mesh = mesh;
        Graph graph = mesh.graph();
        int[] causes = mesh.causes();
        byte[] undrawn = new byte[draws.size()];
        states = run.map(
                        causes.length,
                        slot -> drawn.get(causes[slot])
                                ? column(draws, causes[slot], graph.chances(causes[slot]))
                                : undrawn)
                .toArray(byte[][]::new);
        weights = new float[draws.size()];
        Arrays.fill(weights, 1f / draws.size());
        RareStates rare = new RareStates(
                graph,
                mesh.journey().usualRoute(),
                Arrays.stream(causes).filter(drawn::get).toArray());
        if (rare.any()) {
            favour(rare, draws);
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

    private static byte[] column(Draws draws, int cause, double[] chances) {
        byte[] column = new byte[draws.size()];
        long key = draws.key(cause);
        for (int draw = 0; draw < column.length; draw++) {
            column[draw] = (byte) draws.state(key, draw, chances);
        }
        return column;
    }

    private void favour(RareStates rare, Draws draws) {
        int[] causes = mesh.causes();
        int[] world = new int[mesh.graph().causeCount()];
        double total = 0;
        for (int draw = 0; draw < weights.length; draw++) {
            for (int slot = 0; slot < causes.length; slot++) {
                world[causes[slot]] = states[slot][draw];
            }
            weights[draw] = (float) rare.force(draws, draw, world);
            total += weights[draw];
            for (int slot = 0; slot < causes.length; slot++) {
                states[slot][draw] = (byte) world[causes[slot]];
            }
        }
        for (int draw = 0; draw < weights.length; draw++) {
            weights[draw] /= (float) total;
        }
    }

    Mesh mesh() {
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

    /** What these draws of a cause add to the usual route on average: the panel's luck, which no plan has earned. */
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
