package org.outrider.engine.pricing;

import java.util.Arrays;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;

/** States of the world on one corridor, each with a weight. The weights of a batch add up to 1 on average. */
final class Days {
    private final Graph graph;
    private final RareStates rareStates;

    interface Visitor {
        /**
         * Returns whether to go on. Both arrays are reused, and must be left as they were found.
         *
         * @param states by cause
         * @param cost by arc
         */
        boolean visit(int day, double weight, int[] states, double[] cost);
    }

    Days(Corridor corridor) {
        graph = corridor.graph();
        rareStates = new RareStates(graph, corridor.usualRoute(), graph.causes());
    }

    double largestImpact() {
        return rareStates.largestImpact();
    }

    /** How many states of the world there are. */
    double count() {
        return Arrays.stream(graph.causes())
                .mapToDouble(cause -> graph.chances(cause).length)
                .reduce(1, (a, b) -> a * b);
    }

    /** Visits a batch of draws, and returns whether it got to the end. */
    boolean sample(Draws draws, Visitor visitor) {
        int[] causes = graph.causes();
        long[] keys = Arrays.stream(causes).mapToLong(draws::key).toArray();
        int[] states = undecided();
        double[] cost = graph.meanCosts();
        for (int day = 0; day < draws.size(); day++) {
            drawStates(draws, keys, day, states);
            double weight = rareStates.force(draws, day, states) / draws.size();
            if (!visitor.visit(day, weight, states, setCosts(states, cost))) {
                return false;
            }
        }
        return true;
    }

    /** Visits every state of the world, and returns whether it got to the end. */
    boolean enumerate(Visitor visitor) {
        int[] states = undecided();
        double[] cost = graph.meanCosts();
        int count = (int) count();
        for (int day = 0; day < count; day++) {
            int digits = day;
            double weight = 1;
            for (int cause : graph.causes()) {
                double[] chances = graph.chances(cause);
                states[cause] = digits % chances.length;
                digits /= chances.length;
                weight *= chances[states[cause]];
            }
            if (weight > 0 && !visitor.visit(day, weight, states, setCosts(states, cost))) {
                return false;
            }
        }
        return true;
    }

    private int[] undecided() {
        int[] states = new int[graph.causeCount()];
        Arrays.fill(states, Tally.UNDECIDED);
        return states;
    }

    private void drawStates(Draws draws, long[] keys, int day, int[] states) {
        int[] causes = graph.causes();
        for (int at = 0; at < causes.length; at++) {
            states[causes[at]] = draws.state(keys[at], day, graph.chances(causes[at]));
        }
    }

    private double[] setCosts(int[] states, double[] cost) {
        graph.setStates(cost, states);
        return cost;
    }
}
