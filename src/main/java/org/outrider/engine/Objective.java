package org.outrider.engine;

import java.util.Objects;
import org.outrider.network.InputException;

/**
 * What a plan should make small. Under every objective, followers take the route with the least expected cost, given
 * the reports.
 *
 * @param worstShare for {@link Kind#CAUTIOUS}, the share of days that count, worst first; 0 stands for a tenth
 */
public record Objective(Kind kind, double worstShare) {
    public static final double DEFAULT_WORST_SHARE = 0.1;
    public static final Objective TOTAL_COST = new Objective(Kind.TOTAL_COST, 0);
    public static final Objective CLEARANCE_TIME = new Objective(Kind.CLEARANCE_TIME, 0);

    /** What is measured. */
    public enum Kind {
        /** The expected sum over probes and followers. */
        TOTAL_COST,
        /** The expected time until the last vehicle arrives, with the wait for the probes' reports. */
        CLEARANCE_TIME,
        /** The mean of that sum over the worst days: its conditional value at risk. */
        CAUTIOUS
    }

    public Objective {
        kind = Objects.requireNonNullElse(kind, Kind.TOTAL_COST);
        worstShare = checked(worstShare == 0 || kind != Kind.CAUTIOUS ? DEFAULT_WORST_SHARE : worstShare);
    }

    public static Objective cautious(double worstShare) {
        return new Objective(Kind.CAUTIOUS, checked(worstShare));
    }

    private static double checked(double worstShare) {
        if (!(worstShare >= 0.01 && worstShare <= 1)) {
            throw new InputException(
                    "The share of worst days must be from 0.01 to 1 (1% to 100%), not " + worstShare + ".");
        }
        return worstShare;
    }
}
