package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.evaluation.ProbeOrders;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.NamedPlan;

/** The plans for each count, with their prices. */
final class PlansByCount {
    private static final int EVERY_COUNT_UP_TO = 12;

    private final FastModel model;
    private final PlanPricing pricing;
    private final List<Analysis.Step> steps = new ArrayList<>();

    PlansByCount(FastModel model, PlanPricing pricing) {
        this.model = model;
        this.pricing = pricing;
    }

    /** From 1 to {@code most}, thinning out as they grow. */
    static List<Integer> counts(int most) {
        List<Integer> counts = new ArrayList<>();
        for (int count = 1; count < most; count = count < EVERY_COUNT_UP_TO ? count + 1 : count * 3 / 2) {
            counts.add(count);
        }
        if (most > 0) {
            counts.add(most);
        }
        return counts;
    }

    void add(int count, NamedPlan named, Estimate saving) {
        add(count, named, saving, pricing.orders(named.deployment(), null));
    }

    void add(int count, NamedPlan named, Estimate saving, ProbeOrders probes) {
        Estimate systemSaving = saving.plus(new Estimate(-probes.extraCost(), probes.margin()));
        steps.add(new Analysis.Step(
                count, probes.costed(named.plan()), pricing.expectedCost(saving), systemSaving, named.proven()));
        steps.sort(Comparator.comparingInt(Analysis.Step::count));
    }

    void addAll(List<Integer> counts, List<NamedPlan> plans) {
        List<Estimate> savings =
                pricing.savings(plans.stream().map(NamedPlan::deployment).toList());
        for (int at = 0; at < counts.size(); at++) {
            add(counts.get(at), plans.get(at), savings.get(at));
        }
    }

    List<Analysis.Step> list() {
        return List.copyOf(steps);
    }

    int bestCount() {
        double toBeat = steps.stream()
                .mapToDouble(step ->
                        step.systemSaving().value() - step.systemSaving().marginOfError())
                .max()
                .orElseThrow();
        return steps.stream()
                .filter(step -> step.systemSaving().value() >= toBeat - model.negligible())
                .findFirst()
                .orElseThrow()
                .count();
    }

    int cheapestCount() {
        return steps.stream()
                .min(Comparator.comparingDouble(step -> step.plan().probeCost()
                        + model.vehicles() * step.expectedCost().value()))
                .orElseThrow()
                .count();
    }
}
