package org.outrider.engine.proof;

import java.util.BitSet;
import org.outrider.engine.graph.Graph;

/**
 * Conditioning on a list of routes, which is far quicker than on the graph: a box drops the routes that cannot win in
 * it, and is done when one is left. Boxes that hardly matter can be bounded instead of split.
 */
final class ListConditioning {
    private final Graph graph;
    private final RouteList list;
    private final int[] cause;
    private final double[][] shifts;
    private final double[] rise;
    private final double[] fall;
    private final double[] variance;
    private final long[] siblings;
    private final double[][] meansByDepth;
    private final long[][] setsByDepth;
    private final double slack;
    private double tolerance;
    private double saving;
    private double doubt;

    ListConditioning(Graph graph, RouteList list) {
        this.graph = graph;
        this.list = list;
        int terms = list.terms().size();
        cause = list.terms().stream().mapToInt(RouteList.Term::cause).toArray();
        shifts = list.terms().stream()
                .map(term ->
                        term.shifts().stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        rise = list.terms().stream().mapToDouble(RouteList.Term::rise).toArray();
        fall = list.terms().stream().mapToDouble(RouteList.Term::fall).toArray();
        variance = new double[terms];
        siblings = new long[terms];
        for (int term = 0; term < terms; term++) {
            for (int other = 0; other < terms; other++) {
                siblings[term] |= cause[other] == cause[term] ? 1L << other : 0;
            }
            // Two routes may hold different terms of one cause, and Var(a − b) ≤ 2 Var a + 2 Var b.
            double factor = Long.bitCount(siblings[term]) > 1 ? 2 : 1;
            for (int state = 0; state < shifts[term].length; state++) {
                variance[term] +=
                        factor * graph.chances(cause[term])[state] * shifts[term][state] * shifts[term][state];
            }
        }
        meansByDepth = new double[terms + 2][list.means().length];
        setsByDepth = new long[terms + 2][list.means().length];
        slack = Graph.slack(list.means()[0]);
    }

    /** Works out a saving, leaving unsplit the boxes that could add no more than {@code boxTolerance} to it. */
    void evaluate(BitSet revealed, double boxTolerance, WorkAllowance allowance) {
        long open = 0;
        for (int term = 0; term < cause.length; term++) {
            open |= revealed.get(cause[term]) ? 1L << term : 0;
        }
        tolerance = boxTolerance;
        saving = 0;
        doubt = 0;
        int count = list.means().length;
        System.arraycopy(list.means(), 0, meansByDepth[0], 0, count);
        split(meansByDepth[0], list.termSets(), count, 0, open, 1, 1, allowance);
    }

    /** To one vehicle, at least. */
    double saving() {
        return saving;
    }

    /** The most that the true saving can be above {@link #saving}. */
    double doubt() {
        return doubt;
    }

    BitSet causes() {
        BitSet causes = new BitSet();
        list.terms().forEach(term -> causes.set(term.cause()));
        return causes;
    }

    private void split(
            double[] means,
            long[] sets,
            int count,
            int best,
            long open,
            double chance,
            int depth,
            WorkAllowance allowance) {
        allowance.spend(30 + 12L * count);
        double[] liveMeans = meansByDepth[depth];
        long[] liveSets = setsByDepth[depth];
        liveMeans[0] = means[best];
        liveSets[0] = sets[best];
        int live = 1;
        long contested = 0;
        double greatestThreat = 0;
        for (int route = 0; route < count; route++) {
            long differing = (sets[route] ^ sets[best]) & open;
            double threat =
                    means[best] - means[route] + sum(fall, differing & sets[route]) + sum(rise, differing & sets[best]);
            if (threat > slack) {
                liveMeans[live] = means[route];
                liveSets[live++] = sets[route];
                contested = threat > greatestThreat ? differing : contested;
                greatestThreat = Math.max(greatestThreat, threat);
            }
        }
        double unknown = live == 1
                ? 0
                : tolerance == 0
                        ? Double.MAX_VALUE
                        : chance * Math.min(greatestThreat, scarf(liveMeans, liveSets, live, open));
        if (unknown <= tolerance) {
            saving += chance * (list.means()[0] - liveMeans[0]);
            doubt += unknown;
            return;
        }
        branch(Long.numberOfTrailingZeros(contested), live, open, chance, depth, allowance);
    }

    private void branch(int term, int live, long open, double chance, int depth, WorkAllowance allowance) {
        double[] chances = graph.chances(cause[term]);
        long[] sets = setsByDepth[depth];
        // A box copies what it needs from these means before it branches, so its children may overwrite them.
        double[] shifted = meansByDepth[0];
        for (int state = 0; state < chances.length; state++) {
            if (chances[state] > 0) {
                int best = 0;
                for (int route = 0; route < live; route++) {
                    long held = sets[route] & siblings[term];
                    shifted[route] = meansByDepth[depth][route]
                            + (held == 0 ? 0 : shifts[Long.numberOfTrailingZeros(held)][state]);
                    best = shifted[route] < shifted[best] ? route : best;
                }
                split(shifted, sets, live, best, open & ~siblings[term], chance * chances[state], depth + 1, allowance);
            }
        }
    }

    /** Scarf (1958): a rival behind by g on average, with variance v, gains at most (√(v + g²) − g) / 2. */
    private double scarf(double[] means, long[] sets, int live, long open) {
        double bound = 0;
        for (int route = 1; route < live; route++) {
            double gap = means[route] - means[0];
            bound += (Math.sqrt(sum(variance, (sets[route] ^ sets[0]) & open) + gap * gap) - gap) / 2;
        }
        return bound;
    }

    private static double sum(double[] byTerm, long terms) {
        double sum = 0;
        for (long left = terms; left != 0; left &= left - 1) {
            sum += byTerm[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }
}
