package org.outrider.risk;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.outrider.network.InputException;

/** Checks the chances of a set of states. */
final class Chances {
    private static final double TOLERANCE = 1e-6;

    private Chances() {}

    static List<Double> checked(List<Double> chances, String owner) {
        if (chances.isEmpty() || chances.size() > Cause.MAX_STATES) {
            throw new InputException(
                    owner + " has " + chances.size() + " states. It needs from 1 to " + Cause.MAX_STATES + ".");
        }
        return summingToOne(chances, owner);
    }

    static List<Double> summingToOne(List<Double> chances, String owner) {
        double sum = 0;
        for (double chance : chances) {
            if (!(chance >= 0 && chance <= 1)) {
                throw new InputException(
                        owner + " has a chance of " + percent(chance) + ". A chance lies between 0% and 100%.");
            }
            sum += chance;
        }
        if (Math.abs(sum - 1) > TOLERANCE) {
            throw new InputException("The chances of " + owner + " add up to " + percent(sum) + ", not 100%.");
        }
        return List.copyOf(chances);
    }

    private static String percent(double chance) {
        return Double.isFinite(chance)
                ? new BigDecimal(100 * chance, new MathContext(8))
                                .stripTrailingZeros()
                                .toPlainString() + "%"
                : String.valueOf(chance);
    }
}
