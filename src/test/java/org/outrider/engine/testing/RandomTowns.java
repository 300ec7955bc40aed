package org.outrider.engine.testing;

import java.util.SplittableRandom;
import org.outrider.engine.Driving;
import org.outrider.engine.Problem;

/** Small seeded towns whose streets may be slow or closed, with one trip of 100 vehicles from corner to corner. */
public final class RandomTowns {
    private static final int SIDE = 3;
    private static final double[] CLOSED = {0.1, 0.25, 0.4, 0.7};

    private RandomTowns() {}

    /**
     * One trip from corner to corner.
     *
     * @param oneWay whether some streets are
     * @param ringRoad whether a long road that never closes joins the two corners
     * @param padding how many links to hang on the far corner, where they change nothing but the size of the network
     */
    public static Problem of(long seed, boolean oneWay, boolean ringRoad, int padding) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] closed =
                random.ints(5, 0, CLOSED.length).mapToDouble(at -> CLOSED[at]).toArray();
        StringBuilder text = new StringBuilder();
        int last = SIDE * SIDE - 1;
        for (int node = 0; node < last; node++) {
            for (int other :
                    new int[] {node % SIDE < SIDE - 1 ? node + 1 : -1, node + SIDE <= last ? node + SIDE : -1}) {
                double minutes = 1 + random.nextInt(8000) / 1000.0;
                int cause = random.nextInt(2 * closed.length);
                String costs = cause >= closed.length
                        ? "" + minutes
                        : (cause == 0
                                        ? minutes + "@" + (1 - closed[0]) / 2 + " " + 3 * minutes + "@"
                                                + (1 - closed[0]) / 2
                                        : minutes + "@" + (1 - closed[cause]))
                                + " " + minutes + "+20!@" + closed[cause] + " c" + cause;
                if (other >= 0) {
                    text.append(link(node, other, costs));
                    text.append(oneWay && random.nextInt(3) == 0 ? "" : link(other, node, costs));
                }
            }
        }
        text.append(ringRoad ? link(0, last, "45") + link(last, 0, "45") : "");
        for (int node = last; node < last + padding / 2; node++) {
            text.append(link(node, node + 1, "1")).append(link(node + 1, node, "1"));
        }
        Problem fixed = Sketch.problem(text.toString(), "n0:n" + last + ":100");
        return new Problem(fixed.risks(), fixed.trips(), fixed.access(), Driving.TURN_BACK);
    }

    private static String link(int from, int to, String costs) {
        return from + "-" + to + " n" + from + " n" + to + " " + costs + "\n";
    }
}
