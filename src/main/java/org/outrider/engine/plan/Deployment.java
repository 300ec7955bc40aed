package org.outrider.engine.plan;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/**
 * A plan in the engine's terms: whatever gathers reports before the fleet leaves.
 *
 * @param sensors the causes that sensors watch
 * @param inTurn whether each probe waits for the one before it
 * @param trueSensors whether its sensors are never wrong, whatever the problem's accuracy
 */
public record Deployment(BitSet sensors, ProbePolicy probes, boolean inTurn, boolean trueSensors) {
    public static final Deployment NOTHING = ofSensors(new BitSet());

    public static Deployment ofSensors(BitSet causes) {
        return new Deployment(causes, new ProbePolicy.Done(), false, false);
    }

    public static Deployment ofTrueSensors(BitSet causes) {
        return new Deployment(causes, new ProbePolicy.Done(), false, true);
    }

    /** The numbers under which its sensors report. */
    public BitSet readings(CauseChances chances) {
        return trueSensors ? sensors : chances.readings(sensors);
    }

    /** Those, and the causes that its probes may see. */
    public BitSet reports(CauseChances chances) {
        return Sets.union(readings(chances), Route.sightsOf(probes.routes()));
    }

    public static Deployment ofProbes(List<Route> routes, boolean inTurn) {
        return new Deployment(new BitSet(), ProbePolicy.fixed(routes), inTurn, false);
    }

    public static Deployment ofPolicy(ProbePolicy probes) {
        return new Deployment(new BitSet(), probes, true, false);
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
        return new Deployment(sensors, probes.on(model), inTurn, trueSensors);
    }
}
