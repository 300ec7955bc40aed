package org.outrider.engine.dissertation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The recency and frequency memory of section 5.2.1, by cause. An option's figures are sums over the causes that it
 * reveals (equations 6.24 to 6.26). All are in system cost.
 */
final class TabuMemory {
    private static final int RECENT_MOVES = 5;

    private final double[] gainBounds;
    private final long vehicles;
    private final double recencyPenalty;
    private final int[] recency;
    private final int[] frequency;
    private final Deque<int[]> recent = new ArrayDeque<>();
    private int moves;

    /** @param gainBounds δ_max for each cause, and 0 for those that are not in play */
    TabuMemory(double[] gainBounds, long vehicles) {
        this.gainBounds = gainBounds;
        this.vehicles = vehicles;
        recencyPenalty = Arrays.stream(gainBounds).max().orElse(0);
        recency = new int[gainBounds.length];
        frequency = new int[gainBounds.length];
    }

    /** Algorithm 6. Takes the causes of the plan that a critical move left, and none for any other move. */
    void afterMove(int[] critical) {
        moves++;
        recent.addLast(critical);
        for (int cause : critical) {
            recency[cause]++;
            frequency[cause]++;
        }
        if (recent.size() > RECENT_MOVES) {
            for (int cause : recent.removeFirst()) {
                recency[cause]--;
            }
        }
    }

    /** z_R + z_F (equations 5.31 and 5.32). */
    double penalty(int[] causes) {
        double sum = 0;
        for (int cause : causes) {
            sum += recency[cause] * recencyPenalty + frequency[cause] / (1000.0 * (moves + 1));
        }
        return vehicles * sum;
    }

    /** δ_max less the penalties (equation 5.34). */
    double promise(int[] causes) {
        double sum = 0;
        for (int cause : causes) {
            sum += gainBounds[cause];
        }
        return vehicles * sum - penalty(causes);
    }
}
