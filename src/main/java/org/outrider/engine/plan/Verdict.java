package org.outrider.engine.plan;

/**
 * What came of a search.
 *
 * @param plan the best that it met
 * @param proven whether it was complete, so that no better plan exists
 */
public record Verdict<P>(P plan, boolean proven) {}
