package org.outrider.engine.driving;

/** Something that may be true of a question, and that a {@link Shortcut} may need. */
public enum Assumption {
    /** The fleet keeps to the route that it left on, and a road's time does not depend on who drives it. */
    FIXED_ROUTES,
    /** A report on one cause says nothing of any other. */
    INDEPENDENT_CAUSES,
    TRUE_REPORTS,
    /** No road follows two causes, so no sensor reports two. */
    ONE_CAUSE_A_ROAD
}
