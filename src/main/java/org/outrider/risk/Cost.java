package org.outrider.risk;

import org.outrider.network.InputException;

/**
 * What a link costs in one state.
 *
 * @param minutes paid on this link by everyone who drives it
 * @param delayMinutes paid once per passage: only by a vehicle that was not already on a delayed link of the same
 *     cause, so a closed bridge costs the same however many links it is drawn with
 * @param closed whether the road is shut, in which case the cost is the time lost by whoever meets it
 */
public record Cost(double minutes, double delayMinutes, boolean closed) {
    /** Larger costs would drown ordinary ones in rounding error when added to them. */
    public static final double MAX_MINUTES = 1e12;

    public Cost {
        requireMinutes(minutes, "A cost");
        requireMinutes(delayMinutes, "A delay");
    }

    public static Cost of(double minutes) {
        return new Cost(minutes, 0, false);
    }

    /** The cost to a vehicle that starts a passage on this link. */
    public double totalMinutes() {
        return minutes + delayMinutes;
    }

    /** This cost, but no quicker to drive than the given time. */
    public Cost atLeast(double leastMinutes) {
        return minutes < leastMinutes ? new Cost(leastMinutes, delayMinutes, closed) : this;
    }

    static void requireMinutes(double value, String what) {
        if (!(value >= 0)) {
            throw new InputException(what + " must be 0 or more, not " + value + ".");
        }
        if (value > MAX_MINUTES) {
            throw new InputException(what + " of " + value
                    + " is too large. For a closed road, give the minutes lost by whoever meets it.");
        }
    }
}
