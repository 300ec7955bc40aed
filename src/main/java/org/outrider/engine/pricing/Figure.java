package org.outrider.engine.pricing;

/**
 * A number and half its 95% interval, which is 0 only when it is exact.
 */
public record Figure(double value, double margin) {
    public static final Figure ZERO = new Figure(0, 0);

    private static final double Z = 1.959964;

    /** The sum of two independent figures. */
    public Figure plus(Figure other) {
        return new Figure(value + other.value, Math.hypot(margin, other.margin));
    }

    public Figure times(double factor) {
        return new Figure(value * factor, margin * Math.abs(factor));
    }

    public boolean exact() {
        return margin == 0;
    }

    /** A share counted on some draws, with the Agresti–Coull margin, which stays honest near 0 and 1. */
    public static Figure share(double share, int draws) {
        double padded = (share * draws + Z * Z / 2) / (draws + Z * Z);
        return new Figure(share, Z * Math.sqrt(padded * (1 - padded) / (draws + Z * Z)));
    }

    /** The mean of at least two independent values, with Student's interval. */
    public static Figure meanOf(double[] values) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        int freedom = values.length - 1;
        double margin = student(freedom) * Math.sqrt(squares / freedom / values.length);
        return new Figure(mean, Math.max(margin, 1e-9 * Math.abs(mean) + 1e-12));
    }

    /** Student's 97.5% point: tabled where the series in 1/n is poor, and within 1% of the truth after that. */
    private static double student(int freedom) {
        double[] few = {12.706, 4.303, 3.182, 2.776};
        return freedom <= few.length ? few[freedom - 1] : Z + 2.3723 / freedom + 3.3 / ((double) freedom * freedom);
    }
}
