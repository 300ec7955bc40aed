package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.RoadGraph;

/**
 * What is known after some reports: chances for each cause, and from them each arc's expected time and chance of being
 * closed. It is changed in place, since a search tries millions. For one thread.
 */
public final class Belief implements Day {
    private final Graph graph;
    private final double[] times;
    private final int[] states;
    /** The chances of the causes that are known in part. */
    private final Map<Integer, double[]> narrowed = new HashMap<>();

    /** Before any report. */
    public Belief(Graph graph) {
        this.graph = graph;
        times = graph.meanCosts();
        states = new int[graph.causeCount()];
        Arrays.fill(states, UNKNOWN);
    }

    /** Bayes' rule, given how likely the report is in each state of the cause. */
    public void learn(int cause, IntToDoubleFunction likelihood) {
        double[] chances = new double[graph.chances(cause).length];
        Arrays.setAll(chances, state -> chance(cause, state) * likelihood.applyAsDouble(state));
        double total = Arrays.stream(chances).sum();
        Arrays.setAll(chances, state -> chances[state] / total);
        narrowed.put(cause, chances);
        for (int arc : graph.arcsByCause().of(cause)) {
            times[arc] = 0;
            for (int state = 0; state < chances.length; state++) {
                times[arc] += chances[state] * graph.cost(arc, state);
            }
        }
    }

    /** A true report of a cause's state, which replaces whatever was believed of it. {@link #UNKNOWN} forgets it. */
    public void see(int cause, int state) {
        states[cause] = state;
        if (state != UNKNOWN) {
            graph.setState(times, cause, state);
        } else {
            graph.setMean(times, cause);
            narrowed.remove(cause);
        }
    }

    void see(int[] causes, int[] theirStates) {
        for (int at = 0; at < causes.length; at++) {
            states[causes[at]] = theirStates[at];
        }
        graph.setStates(times, states);
    }

    /** {@link #UNKNOWN} unless it was seen. */
    @Override
    public int state(int cause) {
        return states[cause];
    }

    public double chance(int cause, int state) {
        if (states[cause] != UNKNOWN) {
            return states[cause] == state ? 1 : 0;
        }
        return narrowed.getOrDefault(cause, graph.chances(cause))[state];
    }

    /** By arc. Not a copy. */
    public double[] expectedTimes() {
        return times;
    }

    /** Of an arc of the whole graph. Exactly 1 if no state that is still possible leaves it open. */
    public double chanceClosed(RoadGraph roads, int arc) {
        double closed = 0;
        double open = 0;
        int cause = roads.revealedBy(arc);
        for (int state = 0; roads.mayClose(arc) && state < graph.chances(cause).length; state++) {
            if (roads.closes(arc, state)) {
                closed += chance(cause, state);
            } else {
                open += chance(cause, state);
            }
        }
        return closed == 0 ? 0 : closed / (closed + open);
    }
}
