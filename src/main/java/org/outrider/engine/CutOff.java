package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The chance that every route of a trip crosses a closed road.
 *
 * @param deciders the weightiest first
 * @param shareWarned of the days cut off, those on which the reports say so before anyone leaves; null on fixed routes
 */
public record CutOff(
        Estimate chance, List<Decider> deciders, @Nullable Estimate shareWarned) {
    /** With nothing said of warnings. */
    public CutOff(Estimate chance, List<Decider> deciders) {
        this(chance, deciders, null);
    }

    /**
     * A cause that decides it.
     *
     * @param share of the days on which the trip is cut off, those on which reopening this alone would give a way through
     */
    public record Decider(String causeId, String causeName, Estimate share) {}
}
