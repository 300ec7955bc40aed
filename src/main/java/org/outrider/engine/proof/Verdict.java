package org.outrider.engine.proof;

/**
 * What came of an attempt at a proof.
 *
 * @param plan the plan that it started from, or a better one that it met
 * @param proven whether it finished, so that no better plan exists
 */
public record Verdict<P>(P plan, boolean proven) {}
