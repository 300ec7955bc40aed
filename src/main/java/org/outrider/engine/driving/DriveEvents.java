package org.outrider.engine.driving;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.Route;

/** What happens to one journey on each of some days, where roads can stop it. */
public interface DriveEvents {
    /**
     * A closure met, and what came next.
     *
     * @param back the arcs then driven backward, in that order
     * @param next empty if no way was left
     */
    record Turn(int arc, List<Integer> back, Route next) {}

    boolean hasWay(int day);

    /** For probes' reports, before leaving. */
    double waited(int day);

    /** By cause, the reports that its route rests on; null if one that it waited for never came. */
    @Nullable
    Map<Integer, Integer> conditions(int day);

    @Nullable
    Turn firstTurn(int day);
}
