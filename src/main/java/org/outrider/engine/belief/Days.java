package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.IntHeap;

/** Days with their weights, on which plans are compared: either all that differ, or a sample. Safe to share. */
public abstract sealed class Days permits DrawnDays, ListedDays {
    /** Whether they cover every case, so that a mean over them has no margin. */
    public abstract boolean exact();

    public abstract int size();

    /** The weights add up to 1, or do on average. */
    public abstract double weight(int day);

    public abstract Day day(int day);

    /** The same day, read from columns that are made once. That is quicker where many plans meet the same few causes. */
    public final Day stored(int day) {
        return cause -> states(cause)[day];
    }

    /** A cause's state on each day. Not a copy. */
    public abstract byte[] states(int cause);

    public abstract Estimate mean(double[] byDay);

    public final Estimate mean(IntToDoubleFunction byDay) {
        double[] values = new double[size()];
        Arrays.setAll(values, byDay);
        return mean(values);
    }

    /** The value from which the worst share of days starts: the value at risk. */
    public double threshold(double[] byDay, double worstShare) {
        IntHeap dearest = new IntHeap();
        for (int day = 0; day < size(); day++) {
            dearest.push(day, -byDay[day]);
        }
        int day = dearest.pop();
        for (double passed = weight(day); passed < worstShare && !dearest.isEmpty(); passed += weight(day)) {
            day = dearest.pop();
        }
        return byDay[day];
    }

    /** The weight of the days on which something holds, as a share of all. */
    public final double share(IntPredicate holds) {
        double some = 0;
        double all = 0;
        for (int day = 0; day < size(); day++) {
            some += holds.test(day) ? weight(day) : 0;
            all += weight(day);
        }
        return some / all;
    }

    /**
     * Figures whose mean over all days is the mean of some values over the days that count, with the margin of that
     * ratio. On the other days they are that mean itself, or 0 if no day counts.
     */
    public final double[] given(IntPredicate counts, double[] values) {
        double share = share(counts);
        double mean =
                share == 0 ? 0 : mean(day -> counts.test(day) ? values[day] : 0).value() / share;
        double[] figures = new double[size()];
        Arrays.setAll(figures, day -> counts.test(day) ? mean + (values[day] - mean) / share : mean);
        return figures;
    }

    /** A sum of weights, with the margin that it has as a chance. */
    public final Estimate asChance(double weight) {
        return Margins.share(Math.min(1, weight), exact() ? 0 : size());
    }
}
