package org.outrider.engine.plan;

import java.util.BitSet;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Result;
import org.outrider.engine.graph.Route;

/** Finds a plan with a low total cost in the fast model. Its verdicts are about that cost, in that model. */
public interface Proposer {
    /** Tells {@code progress} of each better plan, with the share of its work done. */
    Verdict<BitSet> sensors(SensorBudget budget, ObjDoubleConsumer<BitSet> progress);

    Verdict<List<Route>> probes(int count, ProbeLimits limits, ObjDoubleConsumer<List<Route>> progress);

    /** Arcs that vehicles might drive, as far as it knows so far. */
    BitSet likelyArcs();

    /** What its search took, or else what pricing this plan takes; null if it does not count that. */
    default Result.@Nullable Effort effort(Deployment plan) {
        return null;
    }
}
