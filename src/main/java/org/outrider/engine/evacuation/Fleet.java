package org.outrider.engine.evacuation;

/**
 * What the followers pay on each of some days.
 *
 * @param expected their total as it looks when they leave
 * @param real their total as it turns out
 * @param slowest the longest real trip
 */
public record Fleet(double[] expected, double[] real, double[] slowest) {
    Fleet(int days) {
        this(new double[days], new double[days], new double[days]);
    }

    void add(int vehicles, double[] expectedTrip, double[] realTrip) {
        for (int day = 0; day < real.length; day++) {
            expected[day] += vehicles * expectedTrip[day];
            real[day] += vehicles * realTrip[day];
            slowest[day] = Math.max(slowest[day], realTrip[day]);
        }
    }
}
