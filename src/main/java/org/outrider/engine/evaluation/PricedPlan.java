package org.outrider.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Analysis;
import org.outrider.engine.Driving;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.ProbeMeasures;
import org.outrider.engine.Result;
import org.outrider.engine.Warning;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.NamedPlan;
import org.outrider.engine.playbook.PlaybookWriter;
import org.outrider.engine.playbook.Price;

/** A plan with its price, set against no information and perfect information. */
public final class PricedPlan {
    private final DrivingModel driving;
    private final FastModel model;
    private final PlanPricing pricing;
    private final NamedPlan named;
    private final Price price;
    private final Estimate perfectSaving;
    private final ProbeOrders probes;
    private final Baseline baseline;

    public PricedPlan(DrivingModel driving, PlanPricing pricing, NamedPlan named, Price price) {
        this.driving = driving;
        this.pricing = pricing;
        this.named = named;
        this.price = price;
        model = driving.fast();
        baseline = pricing.baseline();
        perfectSaving = pricing.perfectSaving(named.deployment(), price.saving());
        probes = pricing.orders(named.deployment(), price);
    }

    public NamedPlan named() {
        return named;
    }

    public Estimate saving() {
        return price.saving();
    }

    public Estimate perfectSaving() {
        return perfectSaving;
    }

    Price price() {
        return price;
    }

    public ProbeOrders probes() {
        return probes;
    }

    @Nullable
    Estimate costOfErrors() {
        Deployment plan = named.deployment();
        if (model.graph().chances().accuracy() == 1 || plan.sensors().isEmpty()) {
            return null;
        }
        Estimate cost = pricing.savingOver(Deployment.ofTrueSensors(plan.sensors()), plan)
                .times(1.0 / model.vehicles());
        return new Estimate(Math.max(0, cost.value()), cost.marginOfError());
    }

    /** Whether the probes after the first follow orders. */
    public boolean hasOrders() {
        return named.plan().probes().size() < probes.count();
    }

    /** Σφ + T·λ. */
    public double systemCost() {
        return probes.totalCost() + baseline.total().value() - saving().value();
    }

    /** Whether it reaches an exact bound on the system cost of plans with so many sensors, or as many probes. */
    public boolean meetsBound(int sensorCount) {
        return baseline.total().exact()
                && saving().exact()
                && perfectSaving.exact()
                && systemCost() <= lowerBound(sensorCount) + model.negligible();
    }

    private double lowerBound(int sensorCount) {
        double most = Math.min(baseline.total().value(), perfectSaving.value() + perfectSaving.marginOfError());
        double floor = Math.max(0, baseline.total().value() - baseline.total().marginOfError() - most);
        if (probes.count() == 0) {
            return Math.max(floor, baseline.total().value() - pricing.mostThatSensorsSave(sensorCount));
        }
        if (!driving.assumptions().contains(Assumption.FIXED_ROUTES)) {
            return floor;
        }
        double cheapest = model.cheapestProbe().meanCost();
        // With one trip no later probe can beat a follower who knows everything. With several, no bound is at hand.
        double later = !hasOrders() ? cheapest : model.journeys().size() == 1 ? floor / model.vehicles() : 0;
        return cheapest + (probes.count() - 1) * later + floor;
    }

    /** Its bound is for rival plans of at most {@code sensorCount} sensors, or as many probes. */
    public Result result(
            int sensorCount,
            Driving how,
            List<Warning> moreWarnings,
            Outlook outlook,
            Result.@Nullable Effort effort,
            @Nullable Analysis analysis,
            double seconds,
            Result.Ending ending) {
        boolean byTotalCost = outlook.objective().equals(Objective.TOTAL_COST);
        boolean cheapest = meetsBound(sensorCount)
                || (named.proven() && ranksByTotalCost(driving, outlook.objective(), probes.count() > 0));
        PlaybookWriter playbooks =
                new PlaybookWriter(model.roads(), model.journeys().size());
        return new Result(
                probes.costed(named.plan()),
                baseline.total().value() / model.vehicles(),
                pricing.expectedCost(saving()),
                pricing.expectedCost(perfectSaving),
                model.vehicles(),
                baseline.total().value() + probes.usualCost(),
                byTotalCost ? cheapest : named.proven(),
                cheapest ? systemCost() : Math.min(systemCost(), lowerBound(sensorCount)),
                ending,
                IntStream.range(0, model.journeys().size())
                        .mapToObj(journey -> playbooks.write(
                                model.journey(journey),
                                baseline.routes().get(journey),
                                baseline.costs().get(journey),
                                price.journeys().get(journey)))
                        .toList(),
                probes.count() == 0 ? null : measures(),
                effort,
                analysis,
                List.of(),
                seconds,
                outlook,
                Stream.concat(warnings().stream(), moreWarnings.stream()).toList(),
                how,
                new Result.SampleMargins(
                        baseline.total().marginOfError() / model.vehicles(),
                        saving().marginOfError() / model.vehicles(),
                        probes.margin(),
                        Math.hypot(saving().marginOfError(), probes.margin())));
    }

    /** With one trip and nobody to wait for, the last vehicle arrives when every other does. */
    public static boolean ranksByTotalCost(DrivingModel driving, Objective objective, boolean withProbes) {
        return objective.equals(Objective.TOTAL_COST)
                || (objective.equals(Objective.CLEARANCE_TIME)
                        && !withProbes
                        && driving.fast().journeys().size() == 1);
    }

    private ProbeMeasures measures() {
        double unfairness = 0;
        double detour = 0;
        for (int probe = 0; probe < probes.count(); probe++) {
            double follower = probes.onItsJourney(
                    probe,
                    journey -> baseline.cost(journey)
                            - price.journeys().get(journey).saving().value());
            unfairness = Math.max(unfairness, ratio(probes.cost(probe) - follower, follower));
            detour = Math.max(detour, ratio(probes.cost(probe) - probes.usualCost(probe), probes.usualCost(probe)));
        }
        return new ProbeMeasures(
                ratio(saving().value() - probes.extraCost(), baseline.total().value() + probes.usualCost()),
                systemCost() / (model.vehicles() + probes.count()),
                unfairness,
                detour,
                pricing.breakEvenVehicles(probes.extraCost(), saving().value()));
    }

    /** A share of a trip that costs nothing is reported as 0. */
    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }

    private List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (model.roads().uncertainCauses().isEmpty()) {
            warnings.add(Warning.NOTHING_UNCERTAIN);
        } else if (perfectSaving.exact() && perfectSaving.value() <= model.negligible()) {
            warnings.add(Warning.INFORMATION_WORTHLESS);
        } else if (price.probes() == null
                && probes.count() > 0
                && !hasOrders()
                && saving().exact()
                && Math.max(saving().value(), probes.extraCost()) <= model.negligible()) {
            warnings.add(Warning.PROBES_SAVE_NOTHING);
        }
        if (probes.count() > 0 && probes.extraCost() > saving().value() + model.negligible()) {
            warnings.add(Warning.PROBES_COST_MORE_THAN_THEY_SAVE);
        }
        return warnings;
    }
}
