package org.outrider.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Fits the travel times seen on one road into at most three states.
 *
 * <p>The sorted times are cut into the runs that lose the least variance, which is k-means solved exactly. Each state
 * is its run's mean, so the mean of the states is the observed mean.
 */
public final class Observations {
    private static final List<String> NAMES = List.of("flowing", "slow", "very slow");

    /** Running totals over the sorted times, so that any run is priced in constant time. */
    private final double[] counts;

    private final double[] minutes;
    private int[] bestCuts = {};
    private double bestScore = -1;

    private Observations(SortedMap<Double, Double> countByMinutes) {
        counts = new double[countByMinutes.size() + 1];
        minutes = new double[counts.length];
        int at = 0;
        for (Map.Entry<Double, Double> seen : countByMinutes.entrySet()) {
            counts[at + 1] = counts[at] + seen.getValue();
            minutes[at + 1] = minutes[at] + seen.getValue() * seen.getKey();
            at++;
        }
    }

    /** Takes how often each time was seen: at least one time, and every count more than 0. */
    public static List<State> fit(SortedMap<Double, Double> countByMinutes) {
        Observations times = new Observations(countByMinutes);
        int size = countByMinutes.size();
        if (size == 1) {
            return List.of(new State("as observed", 1, new Effect.FixedTime(countByMinutes.firstKey())));
        }
        if (size == 2) {
            return times.states(0, 1, 2);
        }
        times.search(2, size - 1, 1, size - 2);
        return times.states(0, times.bestCuts[0], times.bestCuts[1], size);
    }

    /** The best first cut never moves left as the second moves right, so each half needs only its share of them. */
    private void search(int secondLow, int secondHigh, int firstLow, int firstHigh) {
        if (secondLow > secondHigh) {
            return;
        }
        int second = (secondLow + secondHigh) >>> 1;
        int first = firstLow;
        for (int cut = firstLow + 1; cut <= Math.min(firstHigh, second - 1); cut++) {
            if (score(0, cut) + score(cut, second) > score(0, first) + score(first, second)) {
                first = cut;
            }
        }
        double total = score(0, first) + score(first, second) + score(second, counts.length - 1);
        if (total > bestScore) {
            bestScore = total;
            bestCuts = new int[] {first, second};
        }
        search(secondLow, second - 1, firstLow, first);
        search(second + 1, secondHigh, first, firstHigh);
    }

    /** The run's count times its squared mean. The larger their sum, the less variance is lost. */
    private double score(int start, int end) {
        double sum = minutes[end] - minutes[start];
        return sum * sum / (counts[end] - counts[start]);
    }

    private List<State> states(int... cuts) {
        List<State> states = new ArrayList<>();
        for (int run = 1; run < cuts.length; run++) {
            double count = counts[cuts[run]] - counts[cuts[run - 1]];
            double mean = (minutes[cuts[run]] - minutes[cuts[run - 1]]) / count;
            states.add(new State(NAMES.get(run - 1), count / counts[counts.length - 1], new Effect.FixedTime(mean)));
        }
        return List.copyOf(states);
    }
}
