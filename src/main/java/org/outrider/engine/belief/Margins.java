package org.outrider.engine.belief;

import java.util.Arrays;
import org.outrider.engine.Estimate;

/** Half the 95% intervals of sampled figures. */
public final class Margins {
    private static final double Z = 1.959964;

    private Margins() {}

    /** A share counted on some draws, with the Agresti–Coull margin, which stays honest near 0 and 1; or on none, exactly. */
    public static Estimate share(double share, int draws) {
        double padded = (share * draws + Z * Z / 2) / (draws + Z * Z);
        return new Estimate(share, draws == 0 ? 0 : Z * Math.sqrt(padded * (1 - padded) / (draws + Z * Z)));
    }

    /** The mean of at least two independent values, with Student's interval. */
    public static Estimate meanOf(double[] values) {
        double[] ones = new double[values.length];
        Arrays.fill(ones, 1);
        return ratioOf(values, ones);
    }

    /** The ratio of two totals over at least two independent batches, by the delta method. */
    public static Estimate ratioOf(double[] sums, double[] weights) {
        double sum = 0;
        double weight = 0;
        for (int batch = 0; batch < sums.length; batch++) {
            sum += sums[batch];
            weight += weights[batch];
        }
        double mean = sum / weight;
        double squares = 0;
        for (int batch = 0; batch < sums.length; batch++) {
            double error = (sums[batch] - mean * weights[batch]) / weight;
            squares += error * error;
        }
        int freedom = sums.length - 1;
        double margin = student(freedom) * Math.sqrt(squares * sums.length / freedom);
        return new Estimate(mean, Math.max(margin, 1e-9 * Math.abs(mean) + 1e-12));
    }

    /** Student's 97.5% point: tabled where the series in 1/n is poor, and within 1% of the truth after that. */
    private static double student(int freedom) {
        double[] few = {12.706, 4.303, 3.182, 2.776};
        return freedom <= few.length ? few[freedom - 1] : Z + 2.3723 / freedom + 3.3 / ((double) freedom * freedom);
    }
}
