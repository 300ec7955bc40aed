package org.outrider.formats.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Wording shared by messages and reports. */
public final class Words {
    private static final int QUOTED_CHARS = 60;
    private static final int EXAMPLES = 5;

    private Words() {}

    /** "1 link", "2,000 links". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A value from a file, made fit to show in a message. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    /** The first few items, and how many follow. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(EXAMPLES).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > EXAMPLES ? first + " and " + (items.size() - EXAMPLES) + " more" : first;
    }

    /** To the nearest percent. */
    public static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** To six significant digits, with no exponent. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                : String.valueOf(value);
    }
}
