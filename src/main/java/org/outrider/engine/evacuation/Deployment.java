package org.outrider.engine.evacuation;

import java.util.BitSet;
import org.outrider.engine.routing.Sets;

/**
 * Whatever gathers information before the fleet leaves.
 *
 * @param sensors the causes that sensors reveal
 * @param inTurn whether each probe waits for the one before it to arrive
 */
public record Deployment(BitSet sensors, Policy probes, boolean inTurn) {
    public static final Deployment NOTHING = ofSensors(new BitSet());

    public static Deployment ofSensors(BitSet causes) {
        return new Deployment(causes, new Policy.Done(), false);
    }

    public static Deployment ofProbes(Policy probes, boolean inTurn) {
        return new Deployment(new BitSet(), probes, inTurn);
    }

    /** The causes that are revealed on some day. */
    public BitSet sights() {
        return Sets.union(sensors, Route.sightsOf(probes.routes()));
    }
}
