package org.outrider.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Model;

/** The plans for each count, with their prices. */
final class Steps {
    private static final int EVERY_COUNT_UP_TO = 12;

    private final Model model;
    private final Appraiser appraiser;
    private final List<Analysis.Step> steps = new ArrayList<>();

    Steps(Model model, Appraiser appraiser) {
        this.model = model;
        this.appraiser = appraiser;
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

    void add(int count, Choice choice, Figure saving) {
        Estimate systemSaving = new Estimate(saving.value() - choice.extraProbeCost(model), saving.margin());
        steps.add(
                new Analysis.Step(count, choice.plan(), appraiser.expectedCost(saving), systemSaving, choice.proven()));
        steps.sort(Comparator.comparingInt(Analysis.Step::count));
    }

    void addAll(List<Integer> counts, List<Choice> choices) {
        List<Figure> savings =
                appraiser.savings(choices.stream().map(Choice::revealed).toList());
        for (int at = 0; at < counts.size(); at++) {
            add(counts.get(at), choices.get(at), savings.get(at));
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
