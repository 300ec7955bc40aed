package org.outrider.classroom;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.outrider.engine.Estimate;

/** Writes numbers as a teacher would on a board: without trailing zeros, so that a class can follow the sums. */
public final class Words {
    private Words() {}

    /** To two decimals at most. */
    public static String number(double value) {
        return rounded(value, 2);
    }

    /** A sampled figure keeps its margin, which is rounded up. */
    public static String number(Estimate estimate) {
        return number(estimate.value())
                + (estimate.exact() ? "" : " ± " + number(Math.ceil(100 * estimate.marginOfError()) / 100));
    }

    public static String minutes(double value) {
        return number(value) + (number(value).equals("1") ? " minute" : " minutes");
    }

    /** "1 scout", "2 scouts". */
    public static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** As a fraction, with enough decimals for the product of three whole percentages. */
    public static String chance(double chance) {
        return rounded(chance, 6);
    }

    public static String percent(double chance) {
        return rounded(100 * chance, 2) + "%";
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String rounded(double value, int decimals) {
        // The first rounding keeps two ways of adding up 1.125 from showing as 1.12 and 1.13.
        return BigDecimal.valueOf(value)
                .setScale(9, RoundingMode.HALF_UP)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }
}
