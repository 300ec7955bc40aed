package org.outrider.engine;

import org.jspecify.annotations.Nullable;

/**
 * Where a run stands.
 *
 * @param fraction a rough share of the work done, from 0 to 1
 * @param best the best plan so far, or null before there is one; it has no price, because the search's own
 *     estimate flatters it
 */
public record Progress(
        Stage stage, double fraction, @Nullable Plan best) {
    /** The steps of a run, in order. */
    public enum Stage {
        PREPARING,
        SEARCHING,
        PROVING,
        PRICING,
        ANALYSING
    }
}
