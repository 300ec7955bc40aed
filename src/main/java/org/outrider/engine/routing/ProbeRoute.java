package org.outrider.engine.routing;

import java.util.List;

/**
 * A probe's route on the model's graph.
 *
 * @param cost its mean cost, φ
 */
public record ProbeRoute(int journey, int[] arcs, double cost) {
    /** Σφ. */
    public static double totalCost(List<ProbeRoute> probes) {
        double total = 0;
        for (ProbeRoute probe : probes) {
            total += probe.cost();
        }
        return total;
    }
}
