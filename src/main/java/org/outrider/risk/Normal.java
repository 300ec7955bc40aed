package org.outrider.risk;

/** The standard normal distribution. */
public final class Normal {
    private Normal() {}

    /** The chance of a value below x, by its power series, to about 1e-15. */
    public static double below(double x) {
        if (Math.abs(x) > 8) {
            return x > 0 ? 1 : 0;
        }
        double sum = x;
        double term = x;
        for (int odd = 3; Math.abs(term) > 1e-17 * Math.abs(sum); odd += 2) {
            term *= x * x / odd;
            sum += term;
        }
        return Math.max(0, Math.min(1, 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI)));
    }

    /** The value with this chance below it. */
    static double quantile(double chance) {
        double low = -8;
        double high = 8;
        for (int halving = 0; halving < 40; halving++) {
            double middle = (low + high) / 2;
            boolean above = below(middle) < chance;
            low = above ? middle : low;
            high = above ? high : middle;
        }
        return (low + high) / 2;
    }
}
