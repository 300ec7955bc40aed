package org.outrider.report;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Counts, lists and quotations, as every sentence writes them. */
public final class Words {
    private static final int QUOTED_CHARS = 60;
    private static final int EXAMPLES = 5;

    private Words() {}

    /** "1 link", "2,000 links". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** A constant as a command's option spells it: "turn-back". */
    public static String option(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The first few items, and how many follow. */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(EXAMPLES).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > EXAMPLES ? first + " and " + (items.size() - EXAMPLES) + " more" : first;
    }

    /** A value from a file, made fit to show in a message. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cntrl}", " ") + "\"";
    }

    public static String ago(Instant time) {
        Duration age = Duration.between(time, Instant.now());
        if (age.toDays() > 0) {
            return count(age.toDays(), "day") + " ago";
        }
        if (age.toHours() > 0) {
            return count(age.toHours(), "hour") + " ago";
        }
        return age.toMinutes() > 0 ? count(age.toMinutes(), "minute") + " ago" : "just now";
    }
}
