package org.outrider.engine;

/**
 * The expected time until the last vehicle arrives. The fleet leaves when the last probe is in, and nobody queues.
 *
 * @param waiting the part of {@code withPlan} that passes before the fleet leaves; 0 for sensors
 * @param change {@code withPlan} less {@code withoutInformation}; above 0 when the plan slows the evacuation
 */
public record Clearance(Estimate withoutInformation, Estimate withPlan, Estimate waiting, Estimate change) {}
