package org.outrider.engine.search.pool;

import java.util.List;
import java.util.SplittableRandom;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.run.RunContext;

/** What one local search has to work with: two scorers, its own random numbers, and an allowance of work. */
final class SearchAttempt {
    private final RunContext run;
    private final PoolScorer coarse;
    private final PoolScorer fine;
    private final SplittableRandom random;
    private final long allowance;

    private long otherWork;

    SearchAttempt(RunContext run, PoolScorer coarse, PoolScorer fine, long seed, long allowance) {
        this.run = run;
        this.coarse = coarse;
        this.fine = fine;
        this.allowance = allowance;
        random = new SplittableRandom(seed);
    }

    /** On few draws, to suggest moves. */
    PoolScorer coarse() {
        return coarse;
    }

    /** On many draws, to judge them. */
    PoolScorer fine() {
        return fine;
    }

    SplittableRandom random() {
        return random;
    }

    void spend(long work) {
        otherWork += work;
    }

    /** Settles a search's next node, and pays for it. */
    int next(PathSearch search) {
        int node = search.next();
        spend(node < 0 ? 0 : 60 + 3 * Math.min(40, search.offersWaiting()));
        return node;
    }

    boolean stopped() {
        return run.stopped();
    }

    long work() {
        return coarse.work() + fine.work() + otherWork;
    }

    /** The share of the allowance that is left. */
    double left() {
        return run.stopped() ? 0 : Math.max(0, 1 - (double) work() / Math.max(1, allowance));
    }

    boolean spent() {
        return left() == 0;
    }

    /** An index, with a chance in proportion to its weight; −1 if no weight is positive. */
    int pick(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += Math.max(0, weight);
        }
        spend(2L * weights.length);
        double left = random.nextDouble() * total;
        int picked = -1;
        for (int index = 0; index < weights.length && left >= 0; index++) {
            if (weights[index] > 0) {
                picked = index;
                left -= weights[index];
            }
        }
        return picked;
    }

    <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
