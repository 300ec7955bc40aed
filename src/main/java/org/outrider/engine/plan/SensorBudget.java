package org.outrider.engine.plan;

import java.util.BitSet;

/**
 * Which sets of causes a sensor plan may reveal. Every such set contains the existing ones.
 *
 * @param count the most new sensors
 * @param prices by cause; infinite where no sensor can go
 * @param money infinite when only the count is limited
 */
public record SensorBudget(int count, BitSet existing, double[] prices, double money) {
    public SensorBudget withCount(int other) {
        return new SensorBudget(other, existing, prices, money);
    }

    /** The causes of a plan that need a new sensor. */
    public int[] added(BitSet plan) {
        return plan.stream().filter(cause -> !existing.get(cause)).toArray();
    }

    /** The highest price of a sensor that the plan could still take; negative if it is full. */
    public double room(BitSet plan) {
        int[] added = added(plan);
        double spent = 0;
        for (int cause : added) {
            spent += prices[cause];
        }
        return added.length >= count ? -1 : Math.min(Double.MAX_VALUE, money * (1 + 1e-12) - spent);
    }

    public boolean allows(BitSet plan) {
        double room = withCount(count + 1).room(plan);
        return room >= 0 && plan.stream().allMatch(cause -> existing.get(cause) || Double.isFinite(prices[cause]));
    }
}
