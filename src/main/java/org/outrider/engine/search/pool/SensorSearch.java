package org.outrider.engine.search.pool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.risk.Risks;

/**
 * Iterated local search over sets of causes. Swaps find a local optimum. To leave it, several causes are added at once
 * and the least useful dropped, which lets in those that help only together.
 */
final class SensorSearch implements LocalSearch<BitSet> {
    private static final int SHORTLIST = 3;
    private static final int MAX_FRUITLESS_KICKS = 12;

    private final SensorBudget budget;
    private final List<RoutePool> pools;

    SensorSearch(SensorBudget budget, List<RoutePool> pools) {
        this.budget = budget;
        this.pools = pools;
    }

    @Override
    public BitSet revealed(BitSet plan) {
        return plan;
    }

    @Override
    public double value(BitSet plan, PoolScorer scorer) {
        return scorer.saving(plan);
    }

    @Override
    public long work(int causes) {
        return 1_500_000L * causes;
    }

    @Override
    public BitSet complete(BitSet start, SearchAttempt attempt) {
        return fill(trim(start, attempt), attempt);
    }

    @Override
    public BitSet improve(BitSet start, SearchAttempt attempt) {
        BitSet best = swap(complete(start, attempt), attempt);
        int patience = Math.min(MAX_FRUITLESS_KICKS, attempt.fine().pooled().cardinality());
        for (int fruitless = 0; fruitless < patience && !attempt.spent(); fruitless++) {
            BitSet kicked = complete(kick(best, attempt), attempt);
            BitSet found = kicked.equals(best) ? best : swap(kicked, attempt);
            if (isBetter(found, best, attempt.fine())) {
                best = found;
                fruitless = 0;
            }
        }
        return best;
    }

    @Override
    public BitSet combine(List<BitSet> plans, PoolScorer scorer) {
        return plans.get(0);
    }

    private static boolean isBetter(BitSet plan, BitSet other, PoolScorer scorer) {
        return scorer.saving(plan) > scorer.saving(other) + scorer.noise();
    }

    private BitSet fill(BitSet start, SearchAttempt attempt) {
        BitSet plan = start;
        // Under a budget, the best value for money is usually right, but sometimes the best value is.
        boolean thrifty = Double.isFinite(budget.money()) && attempt.random().nextInt(4) > 0;
        while (budget.room(plan) >= 0 && !attempt.stopped()) {
            double room = budget.room(plan);
            double[] scores = attempt.coarse().marginals(plan);
            BitSet pooled = attempt.coarse().pooled();
            for (int cause = pooled.nextSetBit(0); cause >= 0; cause = pooled.nextSetBit(cause + 1)) {
                scores[cause] =
                        plan.get(cause) || budget.prices()[cause] > room ? 0 : scores[cause] / outlay(cause, thrifty);
            }
            int[] shortlist = Ints.top(scores, SHORTLIST);
            if (shortlist.length == 0) {
                break;
            }
            plan = Sets.with(plan, bestOf(shortlist, plan, thrifty, attempt.fine()));
        }
        return plan;
    }

    private int bestOf(int[] shortlist, BitSet plan, boolean thrifty, PoolScorer scorer) {
        double before = thrifty ? scorer.saving(plan) : 0;
        int best = shortlist[0];
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int cause : shortlist) {
            double score = (scorer.saving(Sets.with(plan, cause)) - before) / outlay(cause, thrifty);
            best = score > bestScore ? cause : best;
            bestScore = Math.max(bestScore, score);
        }
        return best;
    }

    private double outlay(int cause, boolean thrifty) {
        return thrifty ? budget.prices()[cause] + 1e-3 * budget.money() + 1e-12 : 1;
    }

    /** Drops the least useful sensors until the plan is affordable. */
    private BitSet trim(BitSet start, SearchAttempt attempt) {
        BitSet plan = Sets.union(start, budget.existing());
        Arrays.stream(budget.added(plan))
                .filter(cause -> Double.isInfinite(budget.prices()[cause]))
                .forEach(plan::clear);
        boolean thrifty = Double.isFinite(budget.money());
        while (!budget.allows(plan)) {
            double[] values = attempt.stopped()
                    ? new double[budget.prices().length]
                    : attempt.coarse().marginals(plan);
            int[] added = budget.added(plan);
            Arrays.stream(added)
                    .boxed()
                    .sorted(Comparator.comparingDouble(cause -> values[cause] / outlay(cause, thrifty)))
                    .limit(Math.max(1, (added.length - budget.count()) / 2))
                    .forEach(plan::clear);
        }
        return plan;
    }

    private BitSet swap(BitSet start, SearchAttempt attempt) {
        BitSet plan = start;
        int turn = attempt.random().nextInt(Integer.MAX_VALUE / 2);
        for (int fruitless = 0; fruitless < budget.added(plan).length && !attempt.spent(); fruitless++) {
            int[] added = budget.added(plan);
            BitSet swapped = fill(Sets.without(plan, added[turn++ % added.length]), attempt);
            if (isBetter(swapped, plan, attempt.fine())) {
                plan = swapped;
                fruitless = 0;
            }
        }
        return plan;
    }

    private BitSet kick(BitSet plan, SearchAttempt attempt) {
        int kind = attempt.random().nextInt(5);
        if (kind == 0) {
            return Sets.union(plan, attempt.coarse().pooled());
        }
        BitSet kicked = (BitSet) plan.clone();
        int[] added = budget.added(plan);
        for (int dropped = attempt.random().nextInt(4); dropped > 0 && added.length > 0; dropped--) {
            kicked.clear(added[attempt.random().nextInt(added.length)]);
        }
        double[] weights = kind < 3 ? attempt.coarse().marginals(kicked) : rivalCauses(attempt);
        plan.stream().forEach(cause -> weights[cause] = 0);
        for (int count = 2 + attempt.random().nextInt(4); count > 0; count--) {
            int cause = attempt.pick(weights);
            if (cause >= 0) {
                kicked.set(cause);
                weights[cause] = 0;
            }
        }
        return kicked;
    }

    /** Weighs the causes that tell some pooled route from the usual one by how much their costs can move. */
    private double[] rivalCauses(SearchAttempt attempt) {
        RoutePool pool = attempt.pick(pools);
        Graph graph = pool.graph();
        BitSet differing = Sets.of(attempt.pick(pool.routes()));
        differing.xor(Sets.of(pool.journey().usualRoute()));
        double[] weights = new double[graph.causeCount()];
        differing.stream()
                .filter(arc -> graph.cause(arc) != Risks.NO_CAUSE)
                .forEach(arc -> weights[graph.cause(arc)] += graph.downside(arc));
        Arrays.setAll(weights, cause -> weights[cause] * weights[cause]);
        return weights;
    }
}
