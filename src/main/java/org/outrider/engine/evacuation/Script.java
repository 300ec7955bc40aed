package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.routing.Tree;

/**
 * How a deployment is played out, with what every day of it shares.
 *
 * <p>In series, probes report when they arrive and the fleet leaves after the last. In parallel, they report from every
 * junction, and the first batch leaves with them.
 */
public final class Script {
    private static final long MAX_BOUNDS_KEPT = 10_000_000;

    private final Model model;
    private final Deployment deployment;
    private final boolean parallel;
    private final List<double[]> toGo = new ArrayList<>();

    public Script(Model model, Deployment deployment, boolean parallel) {
        this.model = model;
        this.deployment = deployment;
        this.parallel = parallel;
        Graph graph = model.graph();
        // Only a report can lower a cost: what a vehicle finds out for itself is closures.
        double[] least = graph.meanCosts();
        deployment.sights().stream().forEach(cause -> graph.setBest(least, cause));
        double[] none = new double[graph.nodeCount()];
        Map<BitSet, double[]> byTargets = new HashMap<>();
        for (Journey journey : model.journeys()) {
            boolean room = (long) byTargets.size() * graph.nodeCount() < MAX_BOUNDS_KEPT;
            toGo.add(byTargets.computeIfAbsent(
                    Sets.of(journey.targets()),
                    any -> room
                            ? Tree.backward(graph)
                                    .grow(least, journey.targets())
                                    .distances()
                            : none));
        }
    }

    Model model() {
        return model;
    }

    Deployment deployment() {
        return deployment;
    }

    boolean parallel() {
        return parallel;
    }

    /** For each node, a lower bound on the rest of a journey, whatever the vehicle has heard. */
    double[] toGo(int journey) {
        return toGo.get(journey);
    }
}
