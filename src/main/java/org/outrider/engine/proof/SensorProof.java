package org.outrider.engine.proof;

import java.util.BitSet;
import java.util.Comparator;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.Verdict;

/** Branch and bound over every affordable set of causes. */
final class SensorProof {
    /** About what it takes to price one set on a list of routes. */
    private static final double STEPS_PER_SET = 300;

    private final ExactSavings savings;
    private final SensorBudget budget;
    private final WorkAllowance allowance;
    private final double negligible;
    private final int[] candidates;

    /** For each position and count, the largest sum of that many δ_max from there on. */
    private final double[][] gainBound;

    private BitSet best;
    private double bestSaving;

    SensorProof(FastModel model, ExactSavings savings, SensorBudget budget, BitSet start, WorkAllowance allowance) {
        this.savings = savings;
        this.budget = budget;
        this.allowance = allowance;
        best = start;
        negligible = model.negligible();
        double[] gains = model.gainBounds();
        // The good plan's causes come first: leaving one of them out lowers the bounds most.
        candidates = candidates(savings, budget).stream()
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(cause -> !start.get(cause))
                        .thenComparingDouble(cause -> -gains[cause]))
                .mapToInt(Integer::intValue)
                .toArray();
        gainBound = new double[candidates.length + 1][budget.count() + 1];
        for (int at = candidates.length - 1; at >= 0; at--) {
            for (int count = 1; count <= budget.count(); count++) {
                gainBound[at][count] = Math.max(
                        gainBound[at + 1][count],
                        gainBound[at + 1][count - 1] + model.vehicles() * gains[candidates[at]]);
            }
        }
    }

    static BitSet candidates(ExactSavings savings, SensorBudget budget) {
        BitSet candidates = Sets.minus(savings.relevant(), budget.existing());
        double room = budget.room(budget.existing());
        savings.relevant().stream()
                .filter(cause -> budget.prices()[cause] > room)
                .forEach(candidates::clear);
        return candidates;
    }

    static double setCount(int candidates, int size) {
        double count = 1;
        for (int taken = 0; taken < Math.min(size, candidates - size); taken++) {
            count *= (double) (candidates - taken) / (taken + 1);
        }
        return count;
    }

    Verdict<BitSet> run() {
        try {
            bestSaving = savings.saving(best, allowance);
            BitSet chosen = (BitSet) budget.existing().clone();
            extend(chosen, savings.saving(chosen, allowance), 0, budget.count(), budget.room(chosen));
            return new Verdict<>(best, true);
        } catch (WorkAllowance.Exhausted e) {
            return new Verdict<>(best, false);
        }
    }

    private void extend(BitSet chosen, double saving, int first, int sensorsLeft, double moneyLeft) {
        if (saving > bestSaving + negligible) {
            best = (BitSet) chosen.clone();
            bestSaving = saving;
        }
        for (int at = first;
                at < candidates.length && sensorsLeft > 0 && mayImprove(chosen, saving, at, sensorsLeft);
                at++) {
            int cause = candidates[at];
            if (budget.prices()[cause] <= moneyLeft) {
                chosen.set(cause);
                extend(
                        chosen,
                        savings.saving(chosen, allowance),
                        at + 1,
                        sensorsLeft - 1,
                        moneyLeft - budget.prices()[cause]);
                chosen.clear(cause);
            }
        }
    }

    /** A cause adds at most its δ_max, and more knowledge never hurts, so revealing all that are left bounds them too. */
    private boolean mayImprove(BitSet chosen, double saving, int first, int sensorsLeft) {
        if (saving + gainBound[first][sensorsLeft] <= bestSaving + negligible) {
            return false;
        }
        int left = candidates.length - first;
        double sets = left <= 2 * sensorsLeft ? Math.pow(2, left) : setCount(left, sensorsLeft);
        if (sets < 100) {
            return true;
        }
        BitSet all = (BitSet) chosen.clone();
        for (int at = first; at < candidates.length; at++) {
            all.set(candidates[at]);
        }
        return savings.mayExceed(all, bestSaving + negligible, (long) Math.min(2e8, sets * STEPS_PER_SET), allowance);
    }
}
