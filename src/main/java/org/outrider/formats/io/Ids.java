package org.outrider.formats.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.outrider.report.Words;

/** Ids are text, but spreadsheets and scripts turn 7 into 7.0 and 007 into 7. */
public final class Ids {
    private static final Pattern ZERO_DECIMALS = Pattern.compile("^(-?\\d++)[.,]0++$");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

    private Ids() {}

    /** 7 for 7.0, and any other id as it is. */
    public static String whole(String id) {
        return id.endsWith("0") ? ZERO_DECIMALS.matcher(id).replaceFirst("$1") : id;
    }

    /** Two spellings of one node would cut a road in two without any other sign. */
    public static void warnOfLookalikes(Collection<String> ids, String noun, ImportContext job) {
        Map<String, String> byKey = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        for (String id : ids) {
            String key = LEADING_ZEROS.matcher(whole(id)).replaceFirst("").toLowerCase(Locale.ROOT);
            String other = byKey.putIfAbsent(key, id);
            if (other != null) {
                pairs.add(Words.quote(other) + " and " + Words.quote(id));
            }
        }
        if (!pairs.isEmpty()) {
            job.warn("These look alike, but were taken as different " + noun + "s: " + Words.some(pairs) + ".");
        }
    }
}
