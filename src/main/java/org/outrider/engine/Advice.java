package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to find out next.
 *
 * @param checks the causes most worth a look, best first; empty if no single report could change a route
 * @param scout the best route for one probe, or null if none was found that saves more than its detour costs
 * @param cutOffs one for each trip, or empty if no road can close
 * @param complete false if the time limit cut the search short, so that any of these may be missing
 */
public record Advice(List<Check> checks, @Nullable Scout scout, List<CutOff> cutOffs, boolean complete) {
    /**
     * A cause to look at.
     *
     * @param saving to each vehicle, exactly, if this alone were reported
     */
    public record Check(String causeId, String causeName, double saving) {}

    /**
     * A probe to send.
     *
     * @param saving to each vehicle that waits for its report
     * @param crossesClosure whether it drives a road that is known to be closed
     */
    public record Scout(Plan.Probe probe, Estimate saving, boolean crossesClosure) {}
}
