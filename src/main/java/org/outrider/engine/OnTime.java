package org.outrider.engine;

/**
 * The share of all followers who are there within some minutes. The wait counts, and being cut off is being late.
 *
 * @param change {@code withPlan} less {@code withoutInformation}, on the same days
 */
public record OnTime(double minutes, Estimate withoutInformation, Estimate withPlan, Estimate change) {}
