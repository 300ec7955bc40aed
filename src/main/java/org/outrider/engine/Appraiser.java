package org.outrider.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.pricing.Price;
import org.outrider.engine.pricing.Pricing;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;
import org.outrider.report.Warnings;

/** Prices plans, and sets them against no information and perfect information. */
final class Appraiser {
    /** On a small network an exact playbook is worth a longer wait. */
    private static final long SMALL_NETWORK_WORK = 20_000_000;

    private final Model model;
    private final Run run;
    private final Prover prover;

    Appraiser(Model model, Run run, Prover prover) {
        this.model = model;
        this.run = run;
        this.prover = prover;
    }

    /** @param sensorCount the most causes that a rival sensor plan of this size reveals; unused for probes */
    Result appraise(Choice choice, int sensorCount, Result.@Nullable Effort effort) {
        Pricing pricing = new Pricing(model, run);
        Price price = pricing.price(
                choice.revealed(),
                prover.isSmall() ? Pricing.Care.ANSWER.withExactWork(SMALL_NETWORK_WORK) : Pricing.Care.ANSWER);
        Figure saving = price.saving();
        Figure perfect = perfectSaving(pricing, choice.revealed(), saving);
        double extra = choice.extraProbeCost(model);
        double usualSystemCost = model.usualTotal()
                + choice.probes().stream()
                        .mapToDouble(probe -> model.journey(probe.journey()).usualCost())
                        .sum();
        double systemCost = ProbeRoute.totalCost(choice.probes()) + model.usualTotal() - saving.value();
        double bound = lowerBound(choice, sensorCount, perfect);
        boolean proven =
                choice.proven() || (saving.exact() && perfect.exact() && systemCost <= bound + model.negligible());
        Playbooks playbooks = new Playbooks(model.roads(), model.journeys().size());
        List<Warning> warnings = warnings(choice, saving, perfect, extra);
        return new Result(
                choice.plan(),
                model.usualTotal() / model.vehicles(),
                expectedCost(saving),
                expectedCost(perfect),
                model.vehicles(),
                usualSystemCost,
                proven,
                proven ? systemCost : Math.min(systemCost, bound),
                Result.Ending.FINISHED,
                IntStream.range(0, model.journeys().size())
                        .mapToObj(journey -> playbooks.write(
                                model.journey(journey), price.journeys().get(journey)))
                        .toList(),
                choice.probes().isEmpty() ? null : measures(choice, price, usualSystemCost),
                effort,
                null,
                warnings.stream().map(Warnings::sentence).toList(),
                run.seconds(),
                Outlook.NONE,
                warnings);
    }

    /** Savings for the figures beside the answer, priced together because they share most of their causes. */
    List<Figure> savings(List<BitSet> plans) {
        Pricing pricing = new Pricing(model.limitedTo(plans.stream().reduce(new BitSet(), Sets::union)), run);
        List<@Nullable Figure> exact = new ArrayList<>();
        for (BitSet plan : plans) {
            exact.add(
                    prover.isSmall()
                            ? prover.findSaving(plan)
                                    .map(saving -> new Figure(saving, 0))
                                    .orElse(null)
                            : null);
        }
        return run.map(plans.size(), at -> {
            Figure known = exact.get(at);
            return known != null
                    ? known
                    : pricing.price(plans.get(at), Pricing.Care.CONTEXT).saving();
        });
    }

    Estimate expectedCost(Figure saving) {
        return new Estimate(
                (model.usualTotal() - saving.value()) / model.vehicles(), saving.margin() / model.vehicles());
    }

    /** T_v of equation 6.16, as Table 6.6 has it; null if no fleet is large enough. */
    @Nullable
    Double breakEvenVehicles(double extraProbeCost, double saving) {
        return saving > model.negligible() ? Double.valueOf(extraProbeCost * model.vehicles() / saving) : null;
    }

    private Figure perfectSaving(Pricing pricing, BitSet revealed, Figure planSaving) {
        if (Sets.minus(prover.relevantCauses(), revealed).isEmpty()) {
            return planSaving;
        }
        Figure perfect = prover.findPerfectSaving()
                .map(saving -> new Figure(saving, 0))
                .orElseGet(() ->
                        pricing.price(model.allCauses(), Pricing.Care.PERFECT).saving());
        // Nothing beats perfect information, so a sample that says otherwise is too low.
        return perfect.exact() ? perfect : new Figure(Math.max(perfect.value(), planSaving.value()), perfect.margin());
    }

    private double lowerBound(Choice choice, int sensorCount, Figure perfect) {
        double most = Math.min(model.usualTotal(), perfect.value() + perfect.margin());
        if (!choice.probes().isEmpty()) {
            return choice.probes().size() * model.cheapestProbe().cost() + model.usualTotal() - most;
        }
        double[] gains = model.gainBounds();
        double[] sorted = prover.relevantCauses().stream()
                .mapToDouble(cause -> gains[cause])
                .sorted()
                .toArray();
        double topGains = Arrays.stream(sorted, Math.max(0, sorted.length - sensorCount), sorted.length)
                .sum();
        return model.usualTotal() - Math.min(most, model.vehicles() * topGains);
    }

    private ProbeMeasures measures(Choice choice, Price price, double usualSystemCost) {
        double unfairness = 0;
        double detour = 0;
        for (ProbeRoute probe : choice.probes()) {
            double usual = model.journey(probe.journey()).usualCost();
            double follower =
                    usual - price.journeys().get(probe.journey()).saving().value();
            unfairness = Math.max(unfairness, ratio(probe.cost() - follower, follower));
            detour = Math.max(detour, ratio(probe.cost() - usual, usual));
        }
        double extra = choice.extraProbeCost(model);
        double systemSaving = price.saving().value() - extra;
        return new ProbeMeasures(
                ratio(systemSaving, usualSystemCost),
                (usualSystemCost - systemSaving)
                        / (model.vehicles() + choice.probes().size()),
                unfairness,
                detour,
                breakEvenVehicles(extra, price.saving().value()));
    }

    /** A share of a trip that costs nothing is reported as 0. */
    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }

    private List<Warning> warnings(Choice choice, Figure saving, Figure perfect, double extraProbeCost) {
        List<Warning> warnings = new ArrayList<>();
        if (model.graph().causes().length == 0) {
            warnings.add(Warning.NOTHING_UNCERTAIN);
        } else if (perfect.exact() && perfect.value() <= model.negligible()) {
            warnings.add(Warning.INFORMATION_WORTHLESS);
        } else if (!choice.probes().isEmpty()
                && saving.exact()
                && Math.max(saving.value(), extraProbeCost) <= model.negligible()) {
            warnings.add(Warning.PROBES_SAVE_NOTHING);
        }
        if (extraProbeCost > saving.value() + model.negligible()) {
            warnings.add(Warning.PROBES_COST_MORE_THAN_THEY_SAVE);
        }
        return warnings;
    }
}
