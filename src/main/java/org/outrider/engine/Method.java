package org.outrider.engine;

/** How a plan is searched for. */
public enum Method {
    /** A fast search, followed by a proof where one is within easy reach. */
    AUTO,
    /** The same search, followed by a much longer attempt at a proof. */
    EXACT,
    /** Ruiz Juri's tabu search over state-space partitioning, kept as a baseline. */
    DISSERTATION
}
