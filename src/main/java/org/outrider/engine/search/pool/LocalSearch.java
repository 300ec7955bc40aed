package org.outrider.engine.search.pool;

import java.util.BitSet;
import java.util.List;

/**
 * A kind of plan to search for.
 *
 * @param <P> the plan, which is never changed once made
 */
interface LocalSearch<P> {
    BitSet revealed(P plan);

    /** Higher is better. */
    double value(P plan, PoolScorer scorer);

    /** The work that a search deserves, in {@link PoolScorer#work}'s steps, with this many causes on pooled routes. */
    long work(int causes);

    /** Called while no search is running, once the pools have grown. */
    default void beginRound() {}

    /** A sensible plan, built on this one, whatever the allowance. */
    P complete(P start, SearchAttempt attempt);

    /** The best plan found near this one within the allowance. */
    P improve(P start, SearchAttempt attempt);

    /** The first plan, with whatever parts of the others make it better. */
    P combine(List<P> plans, PoolScorer scorer);
}
