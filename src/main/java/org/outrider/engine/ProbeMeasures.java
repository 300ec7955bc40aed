package org.outrider.engine;

import org.jspecify.annotations.Nullable;

/**
 * The measures of section 6.6. They follow from the expected cost, and share its margin of error.
 *
 * @param savingShare ΔZ%, as a fraction of the system cost without information
 * @param costPerVehicle ν: the system cost over probes and followers together
 * @param unfairness ε: how much more the worst-off probe pays than a follower on its trip, as a fraction
 * @param detour Δφ: how much longer the worst-off probe's route is than the best without information, as a fraction
 * @param breakEvenVehicles T_v, the fleet from which these probes pay for themselves; null if none is large enough
 */
public record ProbeMeasures(
        double savingShare,
        double costPerVehicle,
        double unfairness,
        double detour,
        @Nullable Double breakEvenVehicles) {}
