package org.outrider.engine.search;

import java.util.BitSet;
import java.util.List;

/**
 * A kind of plan to search for.
 *
 * @param <P> the plan, which is never changed once made
 */
interface Goal<P> {
    BitSet revealed(P plan);

    /** Higher is better. */
    double value(P plan, Scorer scorer);

    /** The work that a search deserves, in {@link Scorer#work}'s steps, with this many causes on pooled routes. */
    long work(int causes);

    /** Called while no search is running, once the pools have grown. */
    default void beginRound() {}

    /** A sensible plan, built on this one, whatever the allowance. */
    P complete(P start, Attempt attempt);

    /** The best plan found near this one within the allowance. */
    P improve(P start, Attempt attempt);

    /** The first plan, with whatever parts of the others make it better. */
    P combine(List<P> plans, Scorer scorer);
}
