package org.outrider.engine.dissertation;

import java.util.List;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.network.InputException;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** The dissertation assumes that states can be listed from cheapest to dearest. With shared causes that may fail. */
final class StateOrder {
    private StateOrder() {}

    /** Refuses a cause if one of two states is worse for one link and the other for another. */
    static void require(FastModel model, int cause) {
        Risks risks = model.roads().risks();
        int[] links = risks.linksOf(cause);
        double[] totals = new double[risks.cause(cause).stateCount()];
        for (int link : links) {
            List<Cost> costs = risks.costs(link, cause);
            for (int state = 0; state < totals.length; state++) {
                totals[state] += costs.get(state).totalMinutes();
            }
        }
        int[] states = PartitionLevel.rankedStates(model.graph().chances(cause), totals);
        for (int link : links) {
            List<Cost> costs = risks.costs(link, cause);
            for (int rank = 1; rank < states.length; rank++) {
                double before = costs.get(states[rank - 1]).totalMinutes();
                if (costs.get(states[rank]).totalMinutes() < before - Graph.slack(before)) {
                    List<String> names = risks.cause(cause).stateNames();
                    throw new InputException(
                            "The dissertation's method needs states that can be ordered by cost, and those of \""
                                    + risks.cause(cause).name() + "\" cannot: link "
                                    + risks.network().link(link).id()
                                    + " costs less in \"" + names.get(states[rank]) + "\" than in \""
                                    + names.get(states[rank - 1])
                                    + "\", and another link costs more. Use the auto or exact method.");
                }
            }
        }
    }
}
