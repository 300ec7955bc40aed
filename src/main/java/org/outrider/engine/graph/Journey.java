package org.outrider.engine.graph;

/**
 * A trip on the model's graph.
 *
 * @param targets the nodes at which it may end
 * @param usualRoute the arcs of the best route without information
 * @param usualCost that route's mean cost, ρ⁰
 */
public record Journey(int origin, int[] targets, int vehicles, int[] usualRoute, double usualCost) {}
