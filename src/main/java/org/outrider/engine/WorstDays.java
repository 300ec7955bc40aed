package org.outrider.engine;

/** The mean system cost over the worst {@code share} of days, for the same vehicles with and without the plan. */
public record WorstDays(double share, Estimate withoutInformation, Estimate withPlan) {}
