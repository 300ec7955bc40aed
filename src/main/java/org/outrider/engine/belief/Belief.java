package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.RoadGraph;

/**
 * What is known after some reports: a weight for each scenario and chances for each cause, and from them each arc's expected
 * time and chance of being closed. It is changed in place, since a search tries millions. For one thread.
 */
public final class Belief implements Day {
    private final Graph graph;
    private final Posterior posterior;
    private final boolean linking;
    private final double[] times;
    private final int[] states;
    private final BitSet partlyKnown = new BitSet();
    private boolean stale;

    /** Before any report. */
    public Belief(Graph graph) {
        this(graph, !graph.chances().independent());
    }

    private Belief(Graph graph, boolean linking) {
        this.graph = graph;
        this.linking = linking;
        posterior = new Posterior(graph.chances());
        times = graph.meanCosts();
        states = new int[graph.causeCount()];
        Arrays.fill(states, UNKNOWN);
    }

    /** The fast model's, in which seeing one cause says nothing of another. Its array of times is always up to date. */
    public static Belief independent(Graph graph) {
        return new Belief(graph, false);
    }

    /** Takes in something that has this likelihood in each state of a cause. */
    public void learn(int cause, IntToDoubleFunction likelihood) {
        posterior.learn(cause, likelihood);
        narrowed(cause);
    }

    /** Takes in something that has this likelihood in each scenario, in place of the last such thing. Empty for none. */
    public void assume(double[] likelihood) {
        posterior.assume(likelihood);
        stale |= linking;
    }

    /** A true report of a cause's state, which replaces whatever was believed of it. {@link #UNKNOWN} forgets it. */
    public void see(int cause, int state) {
        states[cause] = state;
        if (linking || partlyKnown.get(cause)) {
            partlyKnown.clear(cause);
            posterior.forget(cause);
            if (linking && state != UNKNOWN) {
                posterior.hear(cause, state);
            }
            stale |= linking && graph.chances().isLinked(cause);
        }
        if (state != UNKNOWN) {
            graph.setState(times, cause, state);
        } else {
            graph.setMean(times, cause);
        }
    }

    /** Likewise for any report, be it a fallible sensor's reading. */
    public void hear(int number, int state) {
        int cause = graph.chances().causeOf(number);
        see(cause, cause == number ? state : UNKNOWN);
        if (cause != number && state != UNKNOWN) {
            posterior.hear(number, state);
            narrowed(cause);
        }
    }

    private void narrowed(int cause) {
        partlyKnown.set(cause);
        stale |= linking && graph.chances().isLinked(cause);
        if (!stale) {
            refresh(cause);
        }
    }

    void see(int[] causes, int[] theirStates) {
        for (int at = 0; at < causes.length; at++) {
            states[causes[at]] = theirStates[at];
        }
        graph.setStates(times, states);
    }

    private void refresh(int cause) {
        if (states[cause] == UNKNOWN && graph.arcsByCause().count(cause) > 0) {
            graph.setExpected(times, cause, posterior.chances(cause));
        }
    }

    /** {@link #UNKNOWN} unless it was seen. */
    @Override
    public int state(int cause) {
        return states[cause];
    }

    /** Of each of a cause's states. */
    public double[] chances(int cause) {
        if (states[cause] == UNKNOWN) {
            return linking || partlyKnown.get(cause) ? posterior.chances(cause) : graph.chances(cause);
        }
        double[] certain = new double[graph.chances(cause).length];
        certain[states[cause]] = 1;
        return certain;
    }

    /** Not a copy. */
    public double[] scenarioWeights() {
        return posterior.weights();
    }

    /** By arc. Not a copy: ask again after each change. */
    public double[] expectedTimes() {
        if (stale) {
            stale = false;
            Arrays.stream(graph.chances().linked()).forEach(this::refresh);
            partlyKnown.stream().forEach(this::refresh);
        }
        return times;
    }

    /** Of an arc of the whole graph. Exactly 1 if no state that is still possible leaves it open. */
    public double chanceClosed(RoadGraph roads, int arc) {
        return roads.mayClose(arc) ? roads.chanceClosed(arc, chances(roads.revealedBy(arc))) : 0;
    }
}
