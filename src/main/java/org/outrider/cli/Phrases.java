package org.outrider.cli;

import java.util.Locale;
import org.outrider.engine.Estimate;

/** Numbers as the commands print them, the same in every locale. */
final class Phrases {
    private Phrases() {}

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    static String cost(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** A margin is rounded up, so that a sampled figure never looks exact. */
    static String cost(Estimate estimate) {
        return cost(estimate.value())
                + (estimate.exact() ? "" : " ± " + cost(Math.ceil(100 * estimate.marginOfError()) / 100));
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    static String percent(Estimate share) {
        return percent(share.value())
                + (share.exact() ? "" : " ± " + percent(Math.ceil(1000 * share.marginOfError()) / 1000));
    }
}
