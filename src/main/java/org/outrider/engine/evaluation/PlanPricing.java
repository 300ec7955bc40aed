package org.outrider.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.conditioning.SavingPricing;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.driving.Shortcut;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.run.RunContext;

/** Works out what plans save the followers: by conditioning where that shortcut holds, and otherwise by playing them. */
public final class PlanPricing {
    /** On a small network an exact playbook is worth a longer wait. */
    private static final long SMALL_NETWORK_WORK = 20_000_000;

    private static final long CONTEXT_WORK = 600_000;

    private final DrivingModel driving;
    private final FastModel model;
    private final RunContext run;
    private final Prover prover;
    private @Nullable Estimate perfect;

    public PlanPricing(DrivingModel driving, RunContext run, Prover prover) {
        this.driving = driving;
        this.run = run;
        this.prover = prover;
        model = driving.fast();
    }

    /** With its playbooks. */
    public Price price(Deployment plan) {
        if (!Shortcut.CONDITIONING.holdsIn(driving)) {
            return priceBeside(plan, Deployment.NOTHING, new Price(Estimate.exactly(0), List.of(), null));
        }
        if (!plan.probes().isFixed()) {
            Deployment control = Deployment.ofProbes(plan.probes().firstRoutes(), true);
            return priceBeside(plan, control, price(control));
        }
        SavingPricing.Precision answer = SavingPricing.Precision.ANSWER;
        return new SavingPricing(model, run)
                .price(plan.sights(), prover.isSmall() ? answer.withExactWork(SMALL_NETWORK_WORK) : answer);
    }

    /** If draws are needed, as a difference from a like plan, so that luck that the two share cancels. */
    public Price priceBeside(Deployment plan, Deployment control, Price ofControl) {
        return PlanPlayer.evenIfStopped(() -> PlayedPricing.price(driving, run, plan, control, ofControl));
    }

    /** For the figures beside the answer, priced together because they share most of their causes. */
    public List<Estimate> savings(List<Deployment> plans) {
        if (!Shortcut.CONDITIONING.holdsIn(driving)) {
            return plans.isEmpty() ? List.of() : PlayedPricing.savings(driving, run, plans, CONTEXT_WORK);
        }
        SavingPricing pricing = new SavingPricing(model.limitedTo(Deployment.sightsOf(plans)), run);
        List<Optional<Double>> exact = plans.stream()
                .map(plan -> prover.isSmall() ? prover.findSaving(plan.sights()) : Optional.<Double>empty())
                .toList();
        return run.map(
                plans.size(),
                at -> exact.get(at)
                        .map(Estimate::exactly)
                        .orElseGet(() -> pricing.price(plans.get(at).sights(), SavingPricing.Precision.CONTEXT)
                                .saving()));
    }

    /** What one plan saves the followers beyond another, on the same days. */
    Estimate savingOver(Deployment plan, Deployment other) {
        return PlanPlayer.evenIfStopped(() -> {
            PlanPlayer player = driving.player(
                    List.of(plan, other),
                    new DayRequest(DayRequest.Need.MEANS, run.seed("difference"), CONTEXT_WORK),
                    run);
            return player.play(plan).savingOver(player.play(other));
        });
    }

    /** What knowing every cause would save. */
    Estimate perfectSaving(Deployment plan, Estimate planSaving) {
        if (Shortcut.CONDITIONING.holdsIn(driving)
                && plan.probes().isFixed()
                && Sets.minus(prover.relevantCauses(), plan.sights()).isEmpty()) {
            return planSaving;
        }
        if (perfect == null) {
            perfect = Shortcut.CONDITIONING.holdsIn(driving)
                    ? prover.findPerfectSaving()
                            .map(Estimate::exactly)
                            .orElseGet(() -> new SavingPricing(model, run)
                                    .price(model.allCauses(), SavingPricing.Precision.PERFECT)
                                    .saving())
                    : PlanPlayer.evenIfStopped(() -> savings(List.of(Deployment.ofTrueSensors(model.allCauses())))
                            .get(0));
        }
        // Nothing beats perfect information, so a sample that says otherwise is too low.
        return perfect.exact()
                ? perfect
                : new Estimate(Math.max(perfect.value(), planSaving.value()), perfect.marginOfError());
    }

    /** The most that sensors on so many causes could save, by δ_max; infinite where that is no bound. */
    double mostThatSensorsSave(int count) {
        if (!Shortcut.GAIN_BOUND.holdsIn(driving) || !Shortcut.RELEVANT_CAUSES.holdsIn(driving)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] gains = model.gainBounds();
        double[] sorted = prover.relevantCauses().stream()
                .mapToDouble(cause -> gains[cause])
                .sorted()
                .toArray();
        return model.vehicles()
                * Arrays.stream(sorted, Math.max(0, sorted.length - count), sorted.length)
                        .sum();
    }

    public Baseline baseline() {
        return driving.baseline(run);
    }

    /** A price is needed where probes' costs are found by playing. */
    public ProbeOrders orders(Deployment plan, @Nullable Price price) {
        return new ProbeOrders(driving, baseline(), plan.probes(), price == null ? null : price.probes());
    }

    public Estimate expectedCost(Estimate saving) {
        Estimate total = baseline().total().plus(saving.times(-1));
        return new Estimate(total.value() / model.vehicles(), total.marginOfError() / model.vehicles());
    }

    /** T_v of equation 6.16, as Table 6.6 has it; null if no fleet is large enough. */
    public @Nullable Double breakEvenVehicles(double extraProbeCost, double saving) {
        return saving > model.negligible()
                ? Double.valueOf(Math.max(0, extraProbeCost) * model.vehicles() / saving)
                : null;
    }
}
