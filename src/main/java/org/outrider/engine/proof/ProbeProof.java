package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.Verdict;

/** Branch and bound over every choice of routes for some probes, which may share one. */
final class ProbeProof {
    private static final int MAX_REMEMBERED = 500_000;

    private final FastModel model;
    private final ExactSavings savings;
    private final double fleetScale;
    private final double greatestSaving;
    private final WorkAllowance allowance;
    private final double negligible;

    /** For each set of causes met, a saving that it is known not to exceed. */
    private final Map<BitSet, Double> ceilings = new HashMap<>();

    private List<ProbeRoutes.Option> options = List.of();
    private List<Route> best;
    private double bestValue;

    /** @param greatestSaving a certain bound on what any plan saves the model's own followers */
    ProbeProof(
            FastModel model,
            ExactSavings savings,
            List<Route> start,
            double fleetScale,
            double greatestSaving,
            WorkAllowance allowance) {
        this.model = model;
        this.savings = savings;
        this.fleetScale = fleetScale;
        this.greatestSaving = greatestSaving;
        this.allowance = allowance;
        best = start;
        negligible = 1e-2 * fleetScale * model.negligible() + 1e-12 * Route.totalCost(start);
    }

    /** @param listing the part of the allowance that listing the routes may take */
    Verdict<List<Route>> run(ProbeLimits limits, WorkAllowance listing) {
        try {
            bestValue = fleetScale * savings.saving(Route.sightsOf(best), listing) - Route.totalCost(best);
            // A dearer probe could not pay for itself even if the plan saved all there is and the others went cheaply.
            double maxCost = fleetScale * greatestSaving
                    - bestValue
                    - (best.size() - 1) * model.cheapestProbe().meanCost();
            if (maxCost > model.cheapestProbe().meanCost() + negligible) {
                options = ProbeRoutes.list(model, limits, savings.relevant(), maxCost, listing);
                extend(new ArrayList<>(), new BitSet(), 0, 0);
            }
            return new Verdict<>(best, true);
        } catch (WorkAllowance.Exhausted e) {
            return new Verdict<>(best, false);
        }
    }

    /** A probe that shows nothing new may as well take the cheapest route, so only that one need ever be repeated. */
    private void extend(List<Route> chosen, BitSet revealed, double cost, int first) {
        int left = best.size() - chosen.size();
        Route cheapest = options.get(0).route();
        consider(
                chosen,
                left == 0 ? revealed : Sets.union(revealed, options.get(0).sights()),
                cost + left * cheapest.meanCost());
        for (int at = Math.max(1, first); left > 0 && at < options.size(); at++) {
            ProbeRoutes.Option option = options.get(at);
            if (fleetScale * greatestSaving - cost - option.route().meanCost() - (left - 1) * cheapest.meanCost()
                    <= bestValue + negligible) {
                return;
            }
            allowance.spend(150);
            BitSet more = Sets.union(revealed, option.sights());
            if (!more.equals(revealed)) {
                chosen.add(option.route());
                extend(chosen, more, cost + option.route().meanCost(), at + 1);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private void consider(List<Route> chosen, BitSet revealed, double cost) {
        double needed = (bestValue + negligible + cost) / fleetScale;
        if (ceilings.getOrDefault(revealed, greatestSaving) <= needed) {
            return;
        }
        if (ceilings.size() > MAX_REMEMBERED) {
            ceilings.clear();
        }
        boolean hopeless = !savings.mayExceed(revealed, needed, 1_000_000, allowance);
        double saving = hopeless ? needed : savings.saving(revealed, allowance);
        ceilings.put(revealed, saving);
        if (saving > needed) {
            List<Route> plan = new ArrayList<>(chosen);
            while (plan.size() < best.size()) {
                plan.add(0, options.get(0).route());
            }
            best = plan;
            bestValue = fleetScale * saving - cost;
        }
    }
}
