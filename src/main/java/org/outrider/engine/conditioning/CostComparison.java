package org.outrider.engine.conditioning;

import java.util.List;
import java.util.Map;
import org.outrider.engine.belief.Day;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.playbook.RouteTally;

/**
 * Works out exactly how often a box's route costs more than the journey without information, and how often less. A
 * box fixes the route but not its cost, since revealed causes on the route may be left undecided.
 */
final class CostComparison {
    private static final int MAX_STEPS = 300_000;

    private final Graph graph;
    private final double usualCost;
    private final double tie;
    private final RouteTally tally;
    private int steps;

    CostComparison(Corridor corridor, RouteTally tally) {
        this.tally = tally;
        graph = corridor.graph();
        usualCost = corridor.usualCost();
        tie = tally.tie();
    }

    /** False if there were too many states, and the tally's chances above and below are incomplete. */
    boolean finished() {
        return steps <= MAX_STEPS;
    }

    void add(int[] route, Day decided, double chance, double meanCost) {
        if (!finished()) {
            return;
        }
        Map<Integer, double[]> shifts = graph.shiftsAlong(route);
        shifts.keySet().removeIf(cause -> decided.state(cause) != Day.UNKNOWN);
        List<Map.Entry<Integer, double[]>> open = List.copyOf(shifts.entrySet());
        double[] least = new double[open.size() + 1];
        double[] most = new double[open.size() + 1];
        for (int at = open.size() - 1; at >= 0; at--) {
            least[at] = least[at + 1];
            most[at] = most[at + 1];
            for (double shift : open.get(at).getValue()) {
                least[at] = Math.min(least[at], least[at + 1] + shift);
                most[at] = Math.max(most[at], most[at + 1] + shift);
            }
        }
        enumerate(open, least, most, 0, chance, meanCost - usualCost);
    }

    private void enumerate(
            List<Map.Entry<Integer, double[]>> open,
            double[] least,
            double[] most,
            int at,
            double chance,
            double excess) {
        if (at == open.size() || excess + least[at] > tie || excess + most[at] < -tie) {
            tally.compare(chance, excess);
            return;
        }
        double[] chances = graph.chances(open.get(at).getKey());
        for (int state = 0; state < chances.length && ++steps <= MAX_STEPS; state++) {
            enumerate(
                    open,
                    least,
                    most,
                    at + 1,
                    chance * chances[state],
                    excess + open.get(at).getValue()[state]);
        }
    }
}
