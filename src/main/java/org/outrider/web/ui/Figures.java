package org.outrider.web.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.outrider.engine.Estimate;
import org.outrider.network.Link;
import org.outrider.study.networks.LoadedNetwork;

/**
 * Puts numbers into words. A sampled figure is never shown without its margin.
 *
 * @param minutes whether costs are known to be in minutes; a bare link table states no unit
 */
public record Figures(boolean minutes) {
    private static final int MAX_DECIMALS = 6;

    public static Figures of(LoadedNetwork loaded) {
        return loaded.derive(
                Figures.class,
                network -> new Figures(
                        network.links().stream().anyMatch(link -> link.wayId() != Link.NO_WAY || link.meters() > 0)));
    }

    /** "14.4 min", or the bare number. */
    public String cost(double value) {
        return number(value) + shortUnit();
    }

    /** "10.1 ± 0.2 min". */
    public String cost(Estimate estimate) {
        return number(estimate) + shortUnit();
    }

    public String shortUnit() {
        return minutes ? " min" : "";
    }

    public String longUnit() {
        return minutes ? " minutes" : "";
    }

    /** What a trip's cost is called. */
    public String noun() {
        return minutes ? "time" : "cost";
    }

    public String number(double value) {
        return fixed(value, decimalsFor(value));
    }

    public String number(Estimate estimate) {
        return number(estimate, decimalsFor(estimate.value()));
    }

    /** Takes a further decimal where the margin is so small that rounding the figure would exceed it. */
    public String number(Estimate estimate, int decimals) {
        int shown = decimalsToShow(estimate, decimals);
        return fixed(estimate.value(), shown)
                + (estimate.exact() ? "" : " ± " + roundedUp(estimate.marginOfError(), shown));
    }

    public static int decimalsToShow(Estimate estimate, int atLeast) {
        return !estimate.exact() && estimate.marginOfError() * Math.pow(10, atLeast) < 0.5 ? atLeast + 1 : atLeast;
    }

    /** Enough decimals to show how two costs differ. */
    public int decimalsToCompare(double first, double second) {
        double gap = Math.abs(first - second);
        int decimals = decimalsFor(first);
        while (gap > 1e-9 * Math.abs(first) && decimals < MAX_DECIMALS && gap * Math.pow(10, decimals) < 2) {
            decimals++;
        }
        return decimals;
    }

    private int decimalsFor(double value) {
        double size = Math.abs(value);
        if (size >= 1000) {
            return 0;
        }
        int usual = minutes ? 1 : 2;
        return size < 1e-9 || size >= 1 ? usual : Math.min(MAX_DECIMALS, 1 - (int) Math.floor(Math.log10(size)));
    }

    public static String fixed(double value, int decimals) {
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return (value < 0 && digits.matches(".*[1-9].*") ? "−" : "") + digits;
    }

    /** Rounded up, so that it never claims more than is known. */
    public static String margin(double margin, int decimals) {
        return roundedUp(margin, decimalsToShow(new Estimate(0, margin), decimals));
    }

    private static String roundedUp(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.UP).toPlainString();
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
        boolean fine = size < 9.95 || (size > 99 && size < 100);
        return fixed(100 * share, fine ? 1 : 0).replaceAll("\\.0$", "") + "%";
    }

    public static String percent(Estimate chance) {
        double margin = 100 * chance.marginOfError();
        return percent(chance.value()) + (chance.exact() ? "" : " ± " + margin(margin, 0) + "%");
    }

    /** "1 sensor", "2 sensors". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A number as a user would type it. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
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
