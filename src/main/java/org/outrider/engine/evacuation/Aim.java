package org.outrider.engine.evacuation;

import java.util.Arrays;
import org.outrider.engine.pricing.Figure;

/**
 * What a plan should make small: the mean of the total cost or of the clearance time, over the worst share of days.
 *
 * @param worstShare 1 for the plain mean
 */
public record Aim(boolean clearance, double worstShare) {
    public static final Aim TOTAL = new Aim(false, 1);

    public Figure value(Days days, Ledger ledger) {
        return days.mean(losses(ledger, threshold(days, ledger)));
    }

    /** Where the worst share of days starts. */
    double threshold(Days days, Ledger ledger) {
        return worstShare == 1 ? 0 : days.threshold(outcomes(ledger), worstShare);
    }

    /**
     * A figure for each day whose mean is the value: t + (x − t)⁺ / share, after Rockafellar and Uryasev (2000). At any
     * other threshold than the ledger's own the mean is higher, so a plan that lowers it is truly better.
     */
    double[] losses(Ledger ledger, double threshold) {
        double[] losses = outcomes(ledger);
        if (worstShare < 1) {
            Arrays.setAll(losses, day -> threshold + Math.max(0, losses[day] - threshold) / worstShare);
        }
        return losses;
    }

    private double[] outcomes(Ledger ledger) {
        Fleet fleet = ledger.fleet();
        double[] outcomes = (clearance ? ledger.waiting() : ledger.probeCost()).clone();
        // For a plain mean the expected total does as well as the real one, and varies less.
        double[] followers = clearance ? fleet.slowest() : worstShare == 1 ? fleet.expected() : fleet.real();
        for (int day = 0; day < outcomes.length; day++) {
            outcomes[day] += followers[day];
        }
        return outcomes;
    }
}
