package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.Route;

/**
 * What the fleet has heard on each of some days.
 *
 * @param causes those reported on some day, with a fallible sensor's reading in place of its cause
 * @param byDay those reported on each day; null if that is all of them
 */
public record Reports(Days days, BitSet causes, BitSet @Nullable [] byDay) {
    public static Reports of(Days days, BitSet causes) {
        return new Reports(days, causes, null);
    }

    /** Not a copy. */
    public BitSet causesOn(int day) {
        return byDay == null ? causes : byDay[day];
    }

    public Day on(int day) {
        return cause -> causesOn(day).get(cause) ? days.states(cause)[day] : Day.UNKNOWN;
    }

    /** Writes and returns what a route is expected to cost on each day. */
    public double[] expectedCosts(Route route, double[] costs) {
        Arrays.fill(costs, route.meanCost());
        route.shifts().forEach((cause, shifts) -> {
            if (causes.get(cause)) {
                byte[] states = days.states(cause);
                for (int day = 0; day < costs.length; day++) {
                    costs[day] += states[day] != Day.UNKNOWN && (byDay == null || byDay[day].get(cause))
                            ? shifts[states[day]]
                            : 0;
                }
            }
        });
        return costs;
    }

    /** What a route really costs on each day. */
    public static double[] realCosts(Days days, Route route) {
        return of(days, route.sights()).expectedCosts(route, new double[days.size()]);
    }
}
