package org.outrider.engine.belief;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.Graph;

/**
 * Defensive importance sampling (Hesterberg 1995) for states too rare to be met fairly in a few thousand draws.
 *
 * <p>A quarter of the draws each have one rare state forced, picked by how much it could matter. Weighing every draw by
 * the true chance over the mixture's keeps the estimate unbiased, and no weight passes 4/3.
 */
public final class RareStates {
    public static final RareStates NONE = new RareStates();

    private static final double RARE = 0.01;
    private static final int ONE_DRAW_IN = 4;

    record Rare(int cause, int state, double chance) {}

    private final List<Rare> rare = new ArrayList<>();
    private final double[] shares;
    private double largestImpact;

    private RareStates() {
        shares = new double[0];
    }

    /** Looks for rare states among some of a graph's causes. */
    public RareStates(Graph graph, int[] usualRoute, int[] causes) {
        BitSet usual = new BitSet();
        for (int arc : usualRoute) {
            usual.set(arc);
        }
        List<Double> stakes = new ArrayList<>();
        for (int cause : causes) {
            double[] chances = graph.chances(cause);
            for (int state = 0; state < chances.length; state++) {
                double impact = chances[state] > 0 ? impact(graph, usual, cause, state) : 0;
                largestImpact = Math.max(largestImpact, impact);
                if (chances[state] < RARE && impact > 0) {
                    rare.add(new Rare(cause, state, chances[state]));
                    stakes.add(chances[state] * impact);
                }
            }
        }
        double total = stakes.stream().mapToDouble(Double::doubleValue).sum();
        shares = stakes.stream().mapToDouble(stake -> stake / total).toArray();
    }

    /** A saving grows only when the usual route gets dearer or another gets cheaper. */
    private static double impact(Graph graph, BitSet usual, int cause, int state) {
        double impact = 0;
        for (int at = graph.arcsByCause().start(cause); at < graph.arcsByCause().end(cause); at++) {
            int arc = graph.arcsByCause().item(at);
            double shift = graph.cost(arc, state) - graph.mean(arc);
            impact += Math.max(0, usual.get(arc) ? shift : -shift);
        }
        return impact;
    }

    boolean any() {
        return !rare.isEmpty();
    }

    /** The most that any one state of one cause adds to a draw's saving. */
    public double largestImpact() {
        return largestImpact;
    }

    /** The state to force on one day of a batch, if its turn has come. */
    @Nullable
    Rare forcedOn(int day, int batchSize, double offset) {
        return day % ONE_DRAW_IN == 0
                ? rare.get(DrawnDays.stateAt((day + ONE_DRAW_IN * offset) / batchSize, shares))
                : null;
    }

    double weightOf(Day day) {
        double boost = 0;
        for (int at = 0; at < shares.length; at++) {
            Rare each = rare.get(at);
            boost += day.state(each.cause()) == each.state() ? shares[at] / each.chance() : 0;
        }
        return ONE_DRAW_IN / (ONE_DRAW_IN - 1 + boost);
    }
}
