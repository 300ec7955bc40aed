package org.outrider.engine;

/**
 * How a plan fares if trouble is more or less likely than was assumed. Trouble is any state but a cause's mildest.
 *
 * @param factor what the chances of trouble were multiplied by, up to certainty
 * @param samePlan the plan priced under those chances
 * @param bestPlan the plan that would have been chosen under them
 */
public record Sensitivity(double factor, Result samePlan, Result bestPlan) {}
