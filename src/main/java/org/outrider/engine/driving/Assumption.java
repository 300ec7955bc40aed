package org.outrider.engine.driving;

import java.util.EnumSet;
import java.util.Set;
import org.outrider.engine.graph.RoadGraph;

/** Something that may be true of a question, and that a {@link Shortcut} may need. */
public enum Assumption {
    /** The fleet keeps to the route that it left on, and a road's time does not depend on who drives it. */
    FIXED_ROUTES,
    /** A report on one cause says nothing of any other. */
    INDEPENDENT_CAUSES,
    TRUE_REPORTS,
    /** No road follows two causes, so no sensor reports two. */
    ONE_CAUSE_A_ROAD;

    /** Those that a problem's risks and sensors meet, whatever the driving model. */
    public static Set<Assumption> metBy(RoadGraph roads) {
        Set<Assumption> met = EnumSet.noneOf(Assumption.class);
        if (roads.graph().chances().independent()) {
            met.add(INDEPENDENT_CAUSES);
        }
        if (roads.graph().chances().accuracy() == 1) {
            met.add(TRUE_REPORTS);
        }
        if (!roads.risks().anyLinkHasSeveralCauses()) {
            met.add(ONE_CAUSE_A_ROAD);
        }
        return met;
    }
}
