package org.outrider.engine;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;

/** A plan in both the user's terms and the engine's, before it has a price. */
record Choice(Plan plan, BitSet revealed, List<ProbeRoute> probes, boolean proven) {
    static final Choice NOTHING = ofSensors(List.of(), new BitSet(), true);

    static Choice ofSensors(List<String> links, BitSet revealed, boolean proven) {
        return new Choice(new Plan(links, List.of()), revealed, List.of(), proven);
    }

    static Choice ofProbes(Model model, List<ProbeRoute> probes, boolean proven) {
        List<Plan.Probe> listed = probes.stream()
                .map(probe -> new Plan.Probe(probe.journey(), model.roads().linkIds(probe.arcs()), probe.cost()))
                .toList();
        return new Choice(new Plan(List.of(), listed), model.revealedBy(probes), probes, proven);
    }

    /** What the probes pay beyond what their trips cost without information. */
    double extraProbeCost(Model model) {
        return probes.stream()
                .mapToDouble(probe -> Math.max(
                        0, probe.cost() - model.journey(probe.journey()).usualCost()))
                .sum();
    }
}
