package org.outrider.engine.search.pool;

import java.util.Arrays;

/** Arithmetic on one number per draw. The loops are kept this bare so that the JIT turns them into vector code. */
final class DrawVectors {
    private static final float FAR = 1e30f;

    private DrawVectors() {}

    static void clear(float[] least) {
        Arrays.fill(least, FAR);
    }

    static void lower(float[] least, float[] first, float[] second, float plus) {
        for (int draw = 0; draw < least.length; draw++) {
            least[draw] = Math.min(least[draw], first[draw] + second[draw] + plus);
        }
    }

    static void lower(float[] least, float[] first, float[] second, float[] third, float plus) {
        for (int draw = 0; draw < least.length; draw++) {
            least[draw] = Math.min(least[draw], first[draw] + second[draw] + third[draw] + plus);
        }
    }

    static void sum(float[] into, float[] first, float[] second, float plus) {
        for (int draw = 0; draw < into.length; draw++) {
            into[draw] = first[draw] + second[draw] + plus;
        }
    }

    static void subtract(float[] from, float[] first, float[] second, float[] third, float plus) {
        for (int draw = 0; draw < from.length; draw++) {
            from[draw] -= first[draw] + second[draw] + third[draw] + plus;
        }
    }

    static void addByState(float[] into, float[] amounts, byte[] states) {
        for (int draw = 0; draw < into.length; draw++) {
            into[draw] += amounts[states[draw]];
        }
    }
}
