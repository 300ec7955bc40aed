package org.outrider.engine.driving;

import static org.outrider.engine.driving.Assumption.FIXED_ROUTES;
import static org.outrider.engine.driving.Assumption.INDEPENDENT_CAUSES;
import static org.outrider.engine.driving.Assumption.ONE_CAUSE_A_ROAD;
import static org.outrider.engine.driving.Assumption.TRUE_REPORTS;

import java.util.Arrays;
import java.util.Set;

/**
 * The ways in which the engine saves work, each with what it needs. All of them hold in the fast model. What they find
 * there stands as an answer only where they also hold in the true one.
 */
public enum Shortcut {
    /** δ_max: a sensor saves at most what its cause's roads can fall below their means. */
    GAIN_BOUND(FIXED_ROUTES, INDEPENDENT_CAUSES, ONE_CAUSE_A_ROAD),
    /** A cause on no useful route is not worth a report. */
    RELEVANT_CAUSES(FIXED_ROUTES, INDEPENDENT_CAUSES),
    /** A road that loses at its best to another way at its worst is never used, and unreported ones keep their means. */
    NARROWING(FIXED_ROUTES, INDEPENDENT_CAUSES),
    /** A saving is a sum over boxes of reported states, in each of which one route is best. */
    CONDITIONING(FIXED_ROUTES, INDEPENDENT_CAUSES, TRUE_REPORTS),
    /** A plan's system cost is a line in the size of the fleet, since its probes cost the same whoever follows. */
    LINEAR_IN_FLEET(FIXED_ROUTES);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Assumption> needs;

    Shortcut(Assumption... needs) {
        this.needs = Set.of(needs);
    }

    public boolean holdsIn(DrivingModel model) {
        return model.assumptions().containsAll(needs);
    }

    /** The proofs use every shortcut. */
    public static boolean allHoldIn(DrivingModel model) {
        return Arrays.stream(values()).allMatch(shortcut -> shortcut.holdsIn(model));
    }
}
