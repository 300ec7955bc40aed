package org.outrider.engine;

import java.util.Objects;
import org.outrider.network.InputException;

/**
 * What a plan should make small. Under every objective, followers take the route with the least expected cost, given
 * the reports.
 *
 * @param worstShare for {@link Kind#CAUTIOUS}, the share of days that count, worst first; 0 stands for a tenth
 * @param withinMinutes for {@link Kind#ON_TIME}, the time allowed; otherwise 0
 */
public record Objective(Kind kind, double worstShare, double withinMinutes) {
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
        CAUTIOUS,
        /** The share of followers who are not there within a time, be it that they are cut off. */
        ON_TIME
    }

    public Objective {
        kind = Objects.requireNonNullElse(kind, Kind.TOTAL_COST);
        worstShare = checked(worstShare == 0 || kind != Kind.CAUTIOUS ? DEFAULT_WORST_SHARE : worstShare);
        withinMinutes = kind == Kind.ON_TIME ? withinMinutes : 0;
        if (kind == Kind.ON_TIME && !(withinMinutes > 0 && Double.isFinite(withinMinutes))) {
            throw new InputException(
                    "The time to be there within must be a number above 0, not " + withinMinutes + ".");
        }
    }

    /** For any kind but {@link Kind#ON_TIME}. */
    public Objective(Kind kind, double worstShare) {
        this(kind, worstShare, 0);
    }

    public static Objective onTime(double withinMinutes) {
        return new Objective(Kind.ON_TIME, 0, withinMinutes);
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
