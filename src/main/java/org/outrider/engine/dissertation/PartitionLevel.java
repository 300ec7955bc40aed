package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.outrider.engine.graph.Graph;
import org.outrider.network.Adjacency;

/**
 * One revealed cause: a level of the state tree (section 5.1.2). Its possible states are ranked by cost, and in a box
 * of states it is either <em>fixed</em> at a rank or <em>open</em> from that rank up.
 *
 * <p>A delay that is paid once per passage can put a link's later arcs out of that order. An open level therefore
 * counts each arc at the least it costs from its rank up, which is otherwise just its cost at that rank.
 */
final class PartitionLevel {
    /** The link ordering of section 5.1.4: the usual route first, then the fewest states, then the narrowest range. */
    static final Comparator<PartitionLevel> ORDER = Comparator.<PartitionLevel, Boolean>comparing(
                    level -> !level.onUsualRoute)
            .thenComparingInt(level -> level.chances.length)
            .thenComparingDouble(level -> level.range);

    private final int[] arcs;
    private final double[] chances;
    private final double[][] fixedCosts;
    private final double[][] openCosts;
    private final boolean[] fixedFavoursUsual;
    private final boolean[] openFavoursUsual;
    private final boolean onUsualRoute;
    private final double range;
    private int rank;
    private boolean fixed;

    PartitionLevel(Graph graph, int cause, BitSet usualArcs) {
        Adjacency byCause = graph.arcsByCause();
        arcs = IntStream.range(byCause.start(cause), byCause.end(cause))
                .map(byCause::item)
                .toArray();
        onUsualRoute = Arrays.stream(arcs).anyMatch(usualArcs::get);
        double[] odds = graph.chances(cause);
        double[] totals = new double[odds.length];
        for (int arc : arcs) {
            for (int state = 0; state < odds.length; state++) {
                totals[state] += graph.cost(arc, state);
            }
        }
        int[] states = rankedStates(odds, totals);
        int last = states.length - 1;
        range = totals[states[last]] - totals[states[0]];
        chances = new double[states.length];
        fixedCosts = new double[states.length][arcs.length];
        openCosts = new double[states.length][arcs.length];
        fixedFavoursUsual = new boolean[states.length];
        openFavoursUsual = new boolean[states.length];
        for (int each = last; each >= 0; each--) {
            chances[each] = odds[states[each]];
            for (int at = 0; at < arcs.length; at++) {
                double cost = graph.cost(arcs[at], states[each]);
                fixedCosts[each][at] = cost;
                openCosts[each][at] = each == last ? cost : Math.min(cost, openCosts[each + 1][at]);
            }
            fixedFavoursUsual[each] = favoursUsual(graph, usualArcs, fixedCosts[each]);
            openFavoursUsual[each] = favoursUsual(graph, usualArcs, openCosts[each]);
        }
    }

    /** The states that can happen, cheapest first. */
    static int[] rankedStates(double[] chances, double[] costs) {
        return IntStream.range(0, chances.length)
                .filter(state -> chances[state] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(state -> costs[state]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private boolean favoursUsual(Graph graph, BitSet usualArcs, double[] costs) {
        for (int at = 0; at < arcs.length; at++) {
            double mean = graph.mean(arcs[at]);
            if (usualArcs.get(arcs[at]) ? costs[at] > mean : costs[at] < mean) {
                return false;
            }
        }
        return true;
    }

    /** Whether, at present, its arcs on the usual route cost no more than their means and the others no less. */
    boolean favoursUsual() {
        return fixed ? fixedFavoursUsual[rank] : openFavoursUsual[rank];
    }

    /** Not a copy. */
    int[] arcs() {
        return arcs;
    }

    boolean onUsualRoute() {
        return onUsualRoute;
    }

    /** Whether no arc gets cheaper from one rank to the next. */
    boolean isOrdered() {
        return Arrays.deepEquals(fixedCosts, openCosts);
    }

    int rank() {
        return rank;
    }

    boolean hasSeveralStates() {
        return !fixed && rank < chances.length - 1;
    }

    /** The chance of the states that it spans at present. */
    double chance() {
        double sum = 0;
        for (int each = rank; each < (fixed ? rank + 1 : chances.length); each++) {
            sum += chances[each];
        }
        return sum;
    }

    void open(int from, double[] cost) {
        rank = from;
        fixed = false;
        write(openCosts[rank], cost);
    }

    /** Fixes it at the lowest rank that it spans, and says whether that changed any cost. */
    boolean fix(double[] cost) {
        fixed = true;
        write(fixedCosts[rank], cost);
        return !Arrays.equals(fixedCosts[rank], openCosts[rank]);
    }

    private void write(double[] values, double[] cost) {
        for (int at = 0; at < arcs.length; at++) {
            cost[arcs[at]] = values[at];
        }
    }
}
