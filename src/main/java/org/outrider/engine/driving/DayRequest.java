package org.outrider.engine.driving;

/**
 * Which days to play plans on.
 *
 * @param work in nodes settled for one plan; it decides whether days are listed, and how many are drawn
 */
public record DayRequest(Need need, long seed, long work) {
    /** What the days must be able to tell. */
    public enum Need {
        /** Each trip's mean, for which days that bring the same reports may be one. */
        MEANS,
        /** What the trips take together on a day. */
        WHOLE_DAYS,
        /** The same, from draws even where days could be listed. */
        DRAWS
    }
}
