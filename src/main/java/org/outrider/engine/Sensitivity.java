package org.outrider.engine;

import java.util.Objects;

/**
 * How a plan fares if one assumption is wrong.
 *
 * @param factor what the assumption was multiplied by; see {@link Varied}
 * @param samePlan the plan priced under the changed assumption
 * @param bestPlan the plan that would have been chosen under it
 */
public record Sensitivity(double factor, Result samePlan, Result bestPlan, Varied varied) {
    /** The assumptions that can be varied. The names are stored. */
    public enum Varied {
        /** The chances of trouble, which is any state but a cause's mildest, up to certainty. */
        CHANCES,
        /** How much things fail together: below 1 less, and above 1 more. Each cause keeps its own chances. */
        TOGETHERNESS,
        TURN_ROUND,
        /** The chance that a sensor is wrong. For sensors that never are, the factor is that chance itself. */
        ERRORS
    }

    public Sensitivity {
        varied = Objects.requireNonNullElse(varied, Varied.CHANCES);
    }

    /** For the chances of trouble. */
    public Sensitivity(double factor, Result samePlan, Result bestPlan) {
        this(factor, samePlan, bestPlan, Varied.CHANCES);
    }
}
