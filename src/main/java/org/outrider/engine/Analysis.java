package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan in context. Lists that do not apply to the question are empty. Costs are per following vehicle unless they
 * are called system costs.
 *
 * @param byCount the best plan found for each number of sensors or probes, from 0 to two more than asked for unless the plan left sensors unused; past 12, only for some
 * @param bestCount the smallest number in {@code byCount} whose system saving no other clearly beats; it may be 0.
 *     Probes count as vehicles that would have made the trip anyway
 * @param bestCountOfExtraVehicles the number with the lowest system cost, which is the best number of probes if they
 *     would otherwise stay at home; for sensors it is {@code bestCount}
 * @param fewestForPerfectInformation K*, or null where it could not be proven
 * @param sensorValues one for each sensor of the plan, in its order
 * @param rulesOfThumb the two highest-variance placements of section 5.3
 * @param fleetRanges the best probe plan by fleet size; the last range starts at T_crit
 * @param fleetRangesProven whether no other plan is better anywhere in those ranges
 * @param seconds the time this analysis took
 */
public record Analysis(
        List<Step> byCount,
        int bestCount,
        int bestCountOfExtraVehicles,
        @Nullable Integer fewestForPerfectInformation,
        List<SensorValue> sensorValues,
        List<RuleOfThumb> rulesOfThumb,
        List<FleetRange> fleetRanges,
        boolean fleetRangesProven,
        Spread withoutPlan,
        Spread withPlan,
        double seconds) {

    /**
     * The best plan found with {@code count} sensors or probes.
     *
     * @param systemSaving against the same vehicles with no information
     */
    public record Step(int count, Plan plan, Estimate expectedCost, Estimate systemSaving, boolean provenOptimal) {}

    /**
     * Why a sensor is in the plan.
     *
     * @param lossWithout how much the expected cost rises if this sensor alone is taken away
     * @param chanceItChangesRoute how often its report sends some vehicles another way
     * @param decision the change it brings most often, or null if none was seen
     */
    public record SensorValue(
            String link,
            String causeId,
            String causeName,
            Estimate lossWithout,
            Estimate chanceItChangesRoute,
            @Nullable Decision decision) {}

    /** When the sensor reports {@code state}, the fleet leaves one road for another. Both are road names. */
    public record Decision(String state, String avoids, String takes) {}

    /**
     * Sensors on the links whose cost varies most.
     *
     * @param onUsualRoute whether links of the no-information route were taken first
     * @param expectedCostByCount with the first 1, 2, … of the sensors; the last entry is for all of them
     */
    public record RuleOfThumb(boolean onUsualRoute, List<String> sensors, List<Estimate> expectedCostByCount) {}

    /**
     * The best plan from {@code fromVehicles} followers up to the start of the next range.
     *
     * @param extraProbeCost what the probes pay beyond the no-information route
     * @param breakEvenVehicles T_v, or null if no fleet is large enough
     */
    public record FleetRange(
            long fromVehicles,
            Plan plan,
            double extraProbeCost,
            Estimate expectedCost,
            @Nullable Double breakEvenVehicles) {}

    /**
     * What trips really take, with every cause drawn, seen or not. Always sampled.
     *
     * @param percentiles the cost at 1%, 2%, … 99%
     * @param chanceAboveUsual the chance of really paying more than the trip's expected cost without information, and
     *     {@code chanceBelowUsual} of paying less
     */
    public record Spread(
            List<Double> percentiles,
            Estimate percentile95,
            Estimate chanceAboveUsual,
            Estimate chanceBelowUsual,
            int draws) {}
}
