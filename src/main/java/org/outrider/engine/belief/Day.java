package org.outrider.engine.belief;

import org.outrider.engine.graph.Graph;
import org.outrider.risk.Risks;

/** One state of the world, or as much of it as has been reported. */
public interface Day {
    /** The state of a cause that is left open, and counts at its mean. */
    int UNKNOWN = -1;

    Day UNREPORTED = cause -> UNKNOWN;

    int state(int cause);

    /** What some arcs are expected to cost. */
    default double cost(Graph graph, int[] arcs) {
        double total = 0;
        int last = Risks.NO_CAUSE;
        int state = UNKNOWN;
        for (int arc : arcs) {
            if (graph.cause(arc) != last && graph.cause(arc) != Risks.NO_CAUSE) {
                last = graph.cause(arc);
                state = state(last);
            }
            total += state == UNKNOWN ? graph.mean(arc) : graph.cost(arc, state);
        }
        return total;
    }
}
