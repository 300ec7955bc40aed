package org.outrider.report;

import org.outrider.engine.Estimate;
import org.outrider.network.Link;
import org.outrider.network.Network;

/** What a network's costs are counted in, and how such a cost is written. Stored by name. */
public enum CostUnit {
    MINUTES,
    /** Whatever the author of a bare link table had in mind. Costs are then written with no unit. */
    OWN;

    private static final int MAX_DECIMALS = 6;

    /**
     * Real roads, known by their lengths or their OpenStreetMap ways, take minutes even where nobody says so.
     *
     * @param timed whether the network's source gives its costs as times
     */
    public static CostUnit of(Network network, boolean timed) {
        return timed || network.links().stream().anyMatch(link -> link.wayId() != Link.NO_WAY || link.meters() > 0)
                ? MINUTES
                : OWN;
    }

    public boolean isMinutes() {
        return this == MINUTES;
    }

    /** "14.4 min", or the bare number. */
    public String cost(double value) {
        return number(value) + suffix();
    }

    /** "10.1 ± 0.2 min". */
    public String cost(Estimate figure) {
        return number(figure) + suffix();
    }

    String cost(Estimate figure, int decimals) {
        return Figures.withMargin(figure, decimals) + suffix();
    }

    public String number(double value) {
        return Figures.fixed(value, decimalsFor(value));
    }

    public String number(Estimate figure) {
        return Figures.withMargin(figure, decimalsFor(figure.value()));
    }

    public String suffix() {
        return isMinutes() ? " min" : "";
    }

    /** For running text. */
    String longSuffix() {
        return isMinutes() ? " minutes" : "";
    }

    /** For a column or an axis: "Saving (min)". */
    public String heading(String text) {
        return isMinutes() ? text + " (min)" : text;
    }

    /** What a trip's cost is called. */
    public String noun() {
        return isMinutes() ? "time" : "cost";
    }

    public String verb() {
        return isMinutes() ? "take" : "cost";
    }

    /** A further decimal where two costs are close, but never a thousandth beside a whole number. */
    int decimalsToCompare(double first, double second) {
        double gap = Math.abs(first - second);
        int decimals = decimalsFor(first);
        boolean close = gap > 1e-9 * Math.abs(first) && gap * Math.pow(10, decimals) < 2;
        return close && (decimals < 2 || Math.max(first, second) < 1) ? decimals + 1 : decimals;
    }

    private int decimalsFor(double value) {
        double size = Math.abs(value);
        if (size >= 1000) {
            return 0;
        }
        int usual = isMinutes() ? 1 : 2;
        return size < 1e-9 || size >= 1 ? usual : Math.min(MAX_DECIMALS, 1 - (int) Math.floor(Math.log10(size)));
    }
}
