package org.outrider.engine.dissertation;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The reduced neighbourhood of Algorithm 7: combinations of candidates, taken at even steps through their lexicographic
 * order and shifted by a random R.
 *
 * @param tuples positions in the list of candidates; at most G^u of them
 * @param least G^l, how many must be tried even if a better plan turns up first
 */
record Neighbourhood(List<int[]> tuples, int least) {
    private static final double LEAST_SHARE = 0.5;
    private static final double MOST_SHARE = 0.8;
    private static final double MOST_SHIFT = 0.3;

    /** Past this many combinations the two shares are taken of this number, which caps a move at 160 plans. */
    private static final int CAP = 200;

    static Neighbourhood reduced(int candidates, int depth, RandomGenerator random) {
        double all = combinations(candidates, depth);
        int least = (int) Math.ceil(LEAST_SHARE * Math.min(all, CAP));
        int most = (int) Math.ceil(MOST_SHARE * Math.min(all, CAP));
        int shift = random.nextInt((int) Math.ceil(MOST_SHIFT * candidates) + 1);
        List<int[]> tuples = new ArrayList<>();
        for (int at = 0; at < most; at++) {
            // A second pass falls halfway between the steps of the first.
            double step = at < least ? at : at - least + 0.5;
            int[] tuple = combinationAt((Math.floor(step / least * all + 1e-9) + 0.5) / all, candidates, depth);
            for (int member = 0; member < depth; member++) {
                tuple[member] = (tuple[member] + shift) % candidates;
            }
            tuples.add(tuple);
        }
        return new Neighbourhood(tuples, least);
    }

    static double combinations(int candidates, int depth) {
        double count = 1;
        for (int taken = 0; taken < Math.min(depth, candidates - depth); taken++) {
            count = Math.min(1e300, count * (candidates - taken) / (taken + 1));
        }
        return count;
    }

    /** The combination that lies a fraction of the way through the lexicographic order. */
    static int[] combinationAt(double fraction, int candidates, int depth) {
        int[] tuple = new int[depth];
        double left = fraction;
        int taken = 0;
        for (int candidate = 0; taken < depth; candidate++) {
            double shareWithIt = (double) (depth - taken) / (candidates - candidate);
            if (left < shareWithIt || shareWithIt >= 1) {
                tuple[taken++] = candidate;
                left /= shareWithIt;
            } else {
                left = (left - shareWithIt) / (1 - shareWithIt);
            }
        }
        return tuple;
    }
}
