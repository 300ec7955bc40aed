package org.outrider.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to find out next.
 *
 * @param checks the causes most worth a look, best first; empty if no single report could change a route
 * @param scout the best route for one probe, or null if none was found that saves more than it costs
 * @param cutOffs one for each trip, certain for one that has no way now; empty if no road can close
 * @param complete false if the time limit cut the search short, so that any of these may be missing
 */
public record Advice(List<Check> checks, @Nullable Scout scout, List<CutOff> cutOffs, boolean complete) {
    /**
     * A cause to look at.
     *
     * @param saving to each vehicle, if this alone were reported
     */
    public record Check(String causeId, String causeName, double saving, double marginOfError) {
        /** With an exact saving. */
        public Check(String causeId, String causeName, double saving) {
            this(causeId, causeName, saving, 0);
        }
    }

    /**
     * A probe to send.
     *
     * @param saving to each vehicle; under turn-back, after its wait
     * @param crossesClosure always false
     */
    public record Scout(Plan.Probe probe, Estimate saving, boolean crossesClosure) {}
}
