package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.pricing.RealCosts;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.Run;

/** Sets one plan in context. Whatever method chose it, the plans that it is compared with come from {@link Planner}. */
final class Analyst {
    /** How far past the number of sensors or probes asked for to look. */
    private static final int MORE = 2;

    private final Model model;
    private final Run run;
    private final Planner planner;
    private final Appraiser appraiser;
    private final Choice choice;
    private final Result result;
    private final Figure saving;
    private final Steps steps;
    private final double started;

    Analyst(Model model, Run run, Planner planner, Choice choice, Result result) {
        this.model = model;
        this.run = run;
        this.planner = planner;
        this.choice = choice;
        this.result = result;
        started = run.seconds();
        appraiser = new Appraiser(model, run, planner.prover());
        saving = savingAt(result.expectedCost());
        steps = new Steps(model, appraiser);
    }

    /** @param optimised whether the plan was searched for, and so stands for the best of its size */
    Analysis ofSensors(SensorSites sites, int count, boolean optimised) {
        int added = sites.budget(count).added(choice.revealed()).length;
        // Where the plan needs fewer sensors than were offered, one step past it shows that the curve has flattened.
        List<Integer> counts = new ArrayList<>(Steps.counts(optimised ? Math.min(count, added + 1) : count));
        if (optimised) {
            counts.removeIf(each -> each >= added);
            List.of(Math.max(1, added), count).stream().distinct().forEach(each -> steps.add(each, asBest(), saving));
            if (added == count) {
                IntStream.rangeClosed(count + 1, Math.min(Question.MAX_SENSORS, count + MORE))
                        .forEach(counts::add);
            }
        }
        List<Choice> choices = new ArrayList<>(planner.adaptSensors(sites, counts, choice));
        counts.add(0);
        choices.add(planner.sensors(sites, sites.budget(0).existing(), true));
        steps.addAll(counts, choices);
        planner.report(Progress.Stage.ANALYSING, 0.93, choice);
        return finish(
                steps.bestCount(),
                SensorReasons.of(model, run, appraiser, choice, saving),
                RulesOfThumb.of(model, appraiser, sites.budget(count)),
                List.of(),
                false);
    }

    Analysis ofProbes(ProbeLimits limits, boolean optimised) {
        int count = choice.probes().size();
        List<Integer> counts = new ArrayList<>(Steps.counts(Math.min(Question.MAX_PROBES, count + MORE)));
        steps.add(0, Choice.NOTHING, Figure.ZERO);
        if (optimised) {
            counts.remove(Integer.valueOf(count));
            steps.add(count, asBest(), saving);
        }
        steps.addAll(
                counts,
                planner.adaptProbes(
                        counts.stream()
                                .map(each -> new Planner.Variant(each, 1))
                                .toList(),
                        limits,
                        choice));
        planner.report(Progress.Stage.ANALYSING, 0.93, choice);
        FleetRanges ranges = new FleetRanges(model, planner, appraiser, limits, choice, saving);
        return finish(steps.cheapestCount(), List.of(), List.of(), ranges.list(), ranges.proven());
    }

    private Choice asBest() {
        return new Choice(choice.plan(), choice.revealed(), choice.probes(), result.provenOptimal());
    }

    private Analysis finish(
            int bestCountOfExtraVehicles,
            List<Analysis.SensorValue> values,
            List<Analysis.RuleOfThumb> rules,
            List<Analysis.FleetRange> ranges,
            boolean rangesProven) {
        return new Analysis(
                steps.list(),
                steps.bestCount(),
                bestCountOfExtraVehicles,
                fewestForPerfectInformation(),
                values,
                rules,
                ranges,
                rangesProven,
                spread(new BitSet()),
                spread(choice.revealed()),
                run.seconds() - started);
    }

    private @Nullable Integer fewestForPerfectInformation() {
        Figure perfect = savingAt(result.costWithPerfectInformation());
        return perfect.exact()
                ? planner.prover()
                        .findFewestForPerfectInformation(perfect.value())
                        .orElse(null)
                : null;
    }

    private Figure savingAt(Estimate expectedCost) {
        return new Figure(result.costWithoutInformation() - expectedCost.value(), expectedCost.marginOfError())
                .times((double) model.vehicles());
    }

    private Analysis.Spread spread(BitSet revealed) {
        RealCosts costs = RealCosts.of(model, run, revealed);
        return new Analysis.Spread(
                costs.percentiles(),
                Estimate.of(costs.percentile95()),
                Estimate.of(costs.chanceAboveUsual()),
                Estimate.of(costs.chanceBelowUsual()),
                costs.draws());
    }
}
