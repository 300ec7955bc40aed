package org.outrider.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.outrider.engine.Estimate;

/** Writes numbers, the same in every locale. A sampled figure is rounded to its margin, and never shown without it. */
public final class Figures {
    private Figures() {}

    /** Negative decimals round to tens, hundreds and so on. */
    public static String fixed(double value, int decimals) {
        return rounded(value, decimals, RoundingMode.HALF_UP);
    }

    /** "371,000 ± 25,000", with at most these decimals. The margin is rounded up, so it never claims too much. */
    public static String withMargin(Estimate figure, int decimals) {
        int shown = decimalsKnown(figure, decimals);
        return fixed(figure.value(), shown)
                + (figure.exact() ? "" : " ± " + rounded(figure.marginOfError(), shown, RoundingMode.UP));
    }

    /** For the widest margin among the points of a chart. */
    static String margin(double margin) {
        return rounded(margin, decimalsKnown(new Estimate(0, margin), 2), RoundingMode.UP);
    }

    /** A margin keeps one digit, or two if the first is 1 or 2, since rounding those up would nearly double it. */
    static int decimalsKnown(Estimate figure, int atMost) {
        return figure.exact() ? atMost : Math.min(atMost, -(int) Math.floor(Math.log10(figure.marginOfError() / 3)));
    }

    /** Only nothing shows as 0%, and only all as 100%. */
    public static String percent(double share) {
        double size = Math.abs(100 * share);
        if (size > 1e-7 && size < 0.1) {
            return share > 0 ? "<0.1%" : "about 0%";
        }
        if (size > 99.9 && size < 100 - 1e-7) {
            return ">99.9%";
        }
        return fixed(100 * share, percentDecimals(size)).replaceAll("\\.0$", "") + "%";
    }

    /** "12% ± 2%". */
    public static String percent(Estimate share) {
        Estimate points = new Estimate(100 * share.value(), 100 * share.marginOfError());
        return share.exact()
                ? percent(share.value())
                : withMargin(points, percentDecimals(Math.abs(points.value()))).replace(" ±", "% ±") + "%";
    }

    /** Where a sampled chance cannot be told from never or always, its margin has one side: "at least 99.8%". */
    public static String chance(Estimate chance) {
        Estimate points = new Estimate(100 * chance.value(), 100 * chance.marginOfError());
        int decimals = decimalsKnown(points, percentDecimals(points.value()));
        double room = Math.min(points.value(), 100 - points.value());
        if (chance.exact() || room >= points.marginOfError() + Math.pow(10, -decimals)) {
            return percent(chance);
        }
        return points.value() > 50
                ? "at least "
                        + rounded(Math.max(0, points.value() - points.marginOfError()), decimals, RoundingMode.DOWN)
                        + "%"
                : "at most "
                        + rounded(Math.min(100, points.value() + points.marginOfError()), decimals, RoundingMode.UP)
                        + "%";
    }

    /** A number as a user would type it. */
    public static String plain(double value) {
        return significant(value, 10);
    }

    /** With no exponent and no trailing zeros. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }

    private static int percentDecimals(double points) {
        return points < 9.95 || (points > 99 && points < 110) ? 1 : 0;
    }

    private static String rounded(double value, int decimals, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        // The first rounding drops what arithmetic left behind, which rounding up would turn into a whole digit.
        BigDecimal shown = new BigDecimal(value, new MathContext(14)).setScale(decimals, mode);
        return String.format(Locale.ROOT, "%,." + Math.max(0, decimals) + "f", shown)
                .replace('-', '−');
    }
}
