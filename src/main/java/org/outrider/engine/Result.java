package org.outrider.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A plan and what it is worth. Costs are per following vehicle, averaged over the trips' vehicles, except those
 * called system costs, which are totals.
 *
 * @param costWithoutInformation ρ⁰; exact on fixed routes
 * @param expectedCost λ; under turn-back it includes the wait for probes
 * @param vehicles T, over all trips
 * @param systemCostWithoutInformation ρ⁰·(T + K) for probes and ρ⁰·T for sensors
 * @param provenOptimal true only after a complete search, or when the plan meets an exact bound; it is about
 *     the outlook's objective
 * @param systemCostBound no plan of this size has a lower system cost; where perfect information was sampled, this
 *     uses the low end of its interval
 * @param trips one playbook per trip, in the problem's order
 * @param probeMeasures null for sensors
 * @param effort null unless the method was {@link Method#DISSERTATION}
 * @param analysis null if it was not asked for, or the run was stopped first
 * @param warnings plain sentences that the user should see beside the answer
 * @param warningKinds what the warnings say, in their order; empty in a result stored by 0.1.0
 * @param seconds the time to find and price the plan, without its analysis
 */
public record Result(
        Plan plan,
        double costWithoutInformation,
        Estimate expectedCost,
        Estimate costWithPerfectInformation,
        long vehicles,
        double systemCostWithoutInformation,
        boolean provenOptimal,
        double systemCostBound,
        Ending ending,
        List<Playbook> trips,
        @Nullable ProbeMeasures probeMeasures,
        @Nullable Effort effort,
        @Nullable Analysis analysis,
        List<String> warnings,
        double seconds,
        Outlook outlook,
        List<Warning> warningKinds,
        Driving driving,
        SampleMargins margins) {
    public Result {
        outlook = Objects.requireNonNullElse(outlook, Outlook.NONE);
        driving = Objects.requireNonNullElse(driving, Driving.FIXED_ROUTES);
        margins = Objects.requireNonNullElse(margins, SampleMargins.onFixedRoutes(expectedCost, vehicles));
    }

    /** A result on fixed routes, whose warnings have no kinds. */
    public Result(
            Plan plan,
            double costWithoutInformation,
            Estimate expectedCost,
            Estimate costWithPerfectInformation,
            long vehicles,
            double systemCostWithoutInformation,
            boolean provenOptimal,
            double systemCostBound,
            Ending ending,
            List<Playbook> trips,
            @Nullable ProbeMeasures probeMeasures,
            @Nullable Effort effort,
            @Nullable Analysis analysis,
            List<String> warnings,
            double seconds,
            Outlook outlook) {
        this(
                plan,
                costWithoutInformation,
                expectedCost,
                costWithPerfectInformation,
                vehicles,
                systemCostWithoutInformation,
                provenOptimal,
                systemCostBound,
                ending,
                trips,
                probeMeasures,
                effort,
                analysis,
                warnings,
                seconds,
                outlook,
                List.of(),
                Driving.FIXED_ROUTES,
                SampleMargins.onFixedRoutes(expectedCost, vehicles));
    }

    /** Why the search stopped. */
    public enum Ending {
        FINISHED,
        TIME_LIMIT,
        CANCELLED
    }

    /**
     * The margins of error of the figures that are plain numbers.
     *
     * @param saving of a follower's saving, which is measured on the same days with the plan and without
     */
    public record SampleMargins(double costWithoutInformation, double saving, double probeCost, double systemSaving) {
        static SampleMargins onFixedRoutes(Estimate expectedCost, long vehicles) {
            return new SampleMargins(0, expectedCost.marginOfError(), 0, vehicles * expectedCost.marginOfError());
        }
    }

    /** The work done by the dissertation's method: shortest paths computed against the states they covered. */
    public record Effort(long plansEvaluated, long shortestPaths, double statesCovered) {}

    /** Σφ, with the probes that follow the plan's first when they go one by one. */
    public double probeCost() {
        LaterProbes later = outlook.laterProbes();
        return plan.probeCost() + (later == null ? 0 : later.expectedCost());
    }

    /** K, likewise. */
    public int probeCount() {
        LaterProbes later = outlook.laterProbes();
        return plan.probes().size() + (later == null ? 0 : later.count());
    }

    /** ρ⁰ with its margin. */
    public Estimate withoutInformation() {
        return new Estimate(costWithoutInformation, margins.costWithoutInformation());
    }

    /** ρ⁰ − λ. */
    public Estimate saving() {
        return new Estimate(costWithoutInformation - expectedCost.value(), margins.saving());
    }

    /** Σφ + T·λ. */
    public double systemCost() {
        return probeCost() + vehicles * expectedCost.value();
    }

    /** The figure that the outlook's objective makes small. */
    public Estimate objectiveValue() {
        return switch (outlook.objective().kind()) {
            case TOTAL_COST ->
                new Estimate(systemCost(), Math.hypot(vehicles * expectedCost.marginOfError(), margins.probeCost()));
            case ON_TIME ->
                Objects.requireNonNull(outlook.onTime()).withPlan().times(-1).plus(1);
            case CLEARANCE_TIME -> Objects.requireNonNull(outlook.clearance()).withPlan();
            case CAUTIOUS -> Objects.requireNonNull(outlook.worstDays()).withPlan();
        };
    }

    /** ΔZ. It is negative when probing costs more than it saves. */
    public double systemSaving() {
        return systemCostWithoutInformation - systemCost();
    }

    /** The followers' saving as a share of what perfect information would save them; 1 if that is nothing. */
    public double shareOfPerfectSaving() {
        double possible = costWithoutInformation - costWithPerfectInformation.value();
        double saved = costWithoutInformation - expectedCost.value();
        return possible <= 1e-12 * costWithoutInformation ? 1 : Math.max(0, Math.min(1, saved / possible));
    }

    /** The most by which any plan of this size could lower the system cost further. */
    public double roomForImprovement() {
        return provenOptimal && outlook.objective().equals(Objective.TOTAL_COST)
                ? 0
                : Math.max(0, systemCost() - systemCostBound);
    }

    Result withWarnings(List<String> sentences) {
        return new Result(
                plan,
                costWithoutInformation,
                expectedCost,
                costWithPerfectInformation,
                vehicles,
                systemCostWithoutInformation,
                provenOptimal,
                systemCostBound,
                ending,
                trips,
                probeMeasures,
                effort,
                analysis,
                sentences,
                seconds,
                outlook,
                warningKinds,
                driving,
                margins);
    }
}
