package org.outrider.engine;

import java.util.List;

/**
 * The chance that every route of a trip crosses a closed road.
 *
 * @param deciders the weightiest first
 */
public record CutOff(Estimate chance, List<Decider> deciders) {
    /**
     * A cause that decides it.
     *
     * @param share of the days on which the trip is cut off, those on which reopening this alone would give a way through
     */
    public record Decider(String causeId, String causeName, Estimate share) {}
}
