package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.outrider.engine.belief.Day;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.risk.Risks;

/**
 * What a driver has heard and met so far. Never changed once made.
 *
 * @param reports by cause; {@link Day#UNKNOWN} for one that was asked about and has not been reported
 * @param open arcs with a cause that they have driven
 * @param closed arcs that they have found closed
 */
record Knowledge(Map<Integer, Integer> reports, int[] open, int[] closed) {
    static final Knowledge NOTHING = new Knowledge(Map.of(), new int[0], new int[0]);

    Knowledge hearing(int[] causes, Day heard) {
        Map<Integer, Integer> more = new LinkedHashMap<>(reports);
        for (int cause : causes) {
            more.put(cause, heard.state(cause));
        }
        return new Knowledge(more, open, closed);
    }

    /** After driving the first {@code count} of some arcs, and finding the next closed if there is one. */
    Knowledge driving(RoadGraph roads, int[] arcs, int count) {
        int[] passed = Arrays.stream(arcs, 0, count)
                .filter(arc -> roads.revealedBy(arc) != Risks.NO_CAUSE)
                .toArray();
        return new Knowledge(
                reports,
                Ints.concat(open, passed),
                count < arcs.length ? Ints.concat(closed, new int[] {arcs[count]}) : closed);
    }

    int report(int cause) {
        return reports.getOrDefault(cause, Day.UNKNOWN);
    }

    boolean hasSeen(RoadGraph roads, int cause) {
        return report(cause) != Day.UNKNOWN
                || Arrays.stream(Ints.concat(open, closed)).anyMatch(arc -> roads.revealedBy(arc) == cause);
    }

    boolean isReportedClosed(RoadGraph roads, int arc) {
        return roads.mayClose(arc)
                && report(roads.revealedBy(arc)) != Day.UNKNOWN
                && roads.closes(arc, report(roads.revealedBy(arc)));
    }
}
