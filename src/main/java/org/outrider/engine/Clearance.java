package org.outrider.engine;

/**
 * The expected time until the last vehicle arrives. On fixed routes the fleet leaves when the last probe is in.
 * Under turn-back each trip leaves on the last report that it needs, and only trips with a way count. Nobody queues.
 *
 * @param waiting the part of {@code withPlan} that passes before the fleet leaves, which under turn-back is
 *     the mean over followers; 0 for sensors
 * @param change {@code withPlan} less {@code withoutInformation}; above 0 when the plan slows the evacuation
 */
public record Clearance(Estimate withoutInformation, Estimate withPlan, Estimate waiting, Estimate change) {}
