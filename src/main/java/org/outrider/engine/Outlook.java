package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a plan means for an evacuation.
 *
 * @param objective what the plan was chosen for, and so what {@link Result#provenOptimal} is about
 * @param clearance may be null under the total-cost objective only: for sensors with no analysis, or if a run with many
 *     trips was stopped
 * @param worstDays null unless the objective is the cautious one
 * @param laterProbes null unless probes are sent one by one on routes that the engine chose
 * @param cutOffs one for each trip; empty if no road can close, or on fixed routes if there was no analysis
 * @param onTime null unless that is the objective
 * @param costOfErrors what each follower pays more than if the same sensors were never wrong; null if they never are
 */
public record Outlook(
        Objective objective,
        @Nullable Clearance clearance,
        @Nullable WorstDays worstDays,
        @Nullable LaterProbes laterProbes,
        List<CutOff> cutOffs,
        @Nullable OnTime onTime,
        @Nullable Estimate costOfErrors) {
    /** Under any objective but being on time. */
    public Outlook(
            Objective objective,
            @Nullable Clearance clearance,
            @Nullable WorstDays worstDays,
            @Nullable LaterProbes laterProbes,
            List<CutOff> cutOffs) {
        this(objective, clearance, worstDays, laterProbes, cutOffs, null, null);
    }

    static final Outlook NONE = new Outlook(Objective.TOTAL_COST, null, null, null, List.of());
}
