package org.outrider.engine.search.pool;

import java.util.List;
import java.util.Optional;
import org.outrider.engine.graph.Route;

/**
 * Simulated annealing over probes' routes. Each cause's marginal value serves as a prize that suggests moves, but a
 * move is judged by the whole plan's score, since prizes do not really add up.
 */
final class ProbeAnnealing {
    /** The loss that is often accepted at first, as a share of what the mean cause on a pooled route saves. */
    private static final double HEAT = 1;

    /** On a small network the walk ends early, after this many fruitless moves for each cause and probe. */
    private static final int PATIENCE = 40;

    private final ProbeSearch search;
    private final SearchAttempt attempt;
    private final ProbeMoves moves;
    private List<Route> plan;
    private double value;

    ProbeAnnealing(ProbeSearch search, SearchAttempt attempt, List<Route> start) {
        this.search = search;
        this.attempt = attempt;
        moves = new ProbeMoves(search, attempt, start);
        plan = start;
        value = search.value(start, attempt.fine());
    }

    /** Gives each probe in turn a whole route that goes well with the others'. */
    List<Route> spreadOut() {
        for (int index = 0; index < plan.size() && !attempt.stopped(); index++) {
            for (int tries = 0;
                    tries < Math.min(6, 2 * search.model().journeys().size());
                    tries++) {
                offer(moves.pooledRoute(index), 0);
            }
            for (int tries = 0; tries < 2; tries++) {
                offer(moves.wholeRoute(index), 0);
            }
        }
        return plan;
    }

    List<Route> improve() {
        List<Route> best = plan;
        double bestValue = value;
        int causes = attempt.fine().pooled().cardinality();
        double heat = HEAT
                * (value + Route.totalCost(plan))
                / (1 + causes)
                * attempt.random().nextDouble(0.4, 1.6);
        long patience = (long) PATIENCE * causes * plan.size();
        for (long fruitless = 0; fruitless < patience && !attempt.spent(); fruitless++) {
            double temperature = heat * attempt.left() * attempt.left();
            offer(moves.any(), -temperature * Math.log(attempt.random().nextDouble()));
            if (value > bestValue + search.fleetScale() * attempt.fine().noise()) {
                best = plan;
                bestValue = value;
                fruitless = 0;
            }
        }
        return best;
    }

    private void offer(Optional<List<Route>> changed, double acceptableLoss) {
        if (changed.isPresent()) {
            double changedValue = search.value(changed.get(), attempt.fine());
            if (changedValue >= value - acceptableLoss) {
                plan = changed.get();
                value = changedValue;
                moves.moveTo(plan);
            }
        }
    }
}
