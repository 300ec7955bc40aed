package org.outrider.report;

import org.outrider.engine.Estimate;

/** Writes numbers as a teacher would on a board: without trailing zeros, so that a class can follow the sums. */
public final class LessonFigures {
    private LessonFigures() {}

    /** To two decimals at most. */
    public static String number(double value) {
        return rounded(value, 2);
    }

    public static String number(Estimate figure) {
        return figure.exact() ? number(figure.value()) : Figures.withMargin(figure, 2);
    }

    public static String minutes(double value) {
        return number(value) + (number(value).equals("1") ? " minute" : " minutes");
    }

    /** For running text: "2 minutes", or the bare number. */
    public static String cost(double value, CostUnit unit) {
        return unit.isMinutes() ? minutes(value) : number(value);
    }

    /** As a fraction, with enough decimals for the product of three whole percentages. */
    public static String chance(double chance) {
        return rounded(chance, 6);
    }

    public static String percent(double chance) {
        return rounded(100 * chance, 2) + "%";
    }

    /** The first rounding keeps two ways of adding up 1.125 from showing as 1.12 and 1.13. */
    private static String rounded(double value, int decimals) {
        return Figures.fixed(Math.rint(1e9 * value) / 1e9, decimals).replaceAll("\\.?0*$", "");
    }
}
