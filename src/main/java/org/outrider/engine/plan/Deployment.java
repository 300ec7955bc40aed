package org.outrider.engine.plan;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/**
 * A plan in the engine's terms: whatever gathers reports before the fleet leaves.
 *
 * @param sensors the causes that sensors watch
 * @param inTurn whether each probe waits for the one before it
 */
public record Deployment(BitSet sensors, ProbePolicy probes, boolean inTurn) {
    public static final Deployment NOTHING = ofSensors(new BitSet());

    public static Deployment ofSensors(BitSet causes) {
        return new Deployment(causes, new ProbePolicy.Done(), false);
    }

    public static Deployment ofProbes(List<Route> routes, boolean inTurn) {
        return new Deployment(new BitSet(), ProbePolicy.fixed(routes), inTurn);
    }

    public static Deployment ofPolicy(ProbePolicy probes) {
        return new Deployment(new BitSet(), probes, true);
    }

    /** The causes that any of some plans may report. */
    public static BitSet sightsOf(List<Deployment> plans) {
        return plans.stream().map(Deployment::sights).reduce(new BitSet(), Sets::union);
    }

    /** The causes that it may report. */
    public BitSet sights() {
        return Sets.union(sensors, Route.sightsOf(probes.routes()));
    }

    /** The same plan on a model that differs only in its chances. */
    public Deployment on(FastModel model) {
        return new Deployment(sensors, probes.on(model), inTurn);
    }
}
