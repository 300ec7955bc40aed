package org.outrider.engine.plan;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.Plan;
import org.outrider.engine.graph.Route;

/**
 * A plan in both the user's terms and the engine's, before it has a price.
 *
 * @param proven whether no plan of its size does better by the objective
 */
public record NamedPlan(Plan plan, Deployment deployment, boolean proven) {
    public static final NamedPlan NOTHING = ofSensors(List.of(), new BitSet(), true);

    public static NamedPlan ofSensors(List<String> links, BitSet causes, boolean proven) {
        return new NamedPlan(new Plan(links, List.of()), Deployment.ofSensors(causes), proven);
    }

    public static NamedPlan ofProbes(List<Route> probes, boolean inTurn, boolean proven) {
        return new NamedPlan(planOf(probes), Deployment.ofProbes(probes, inTurn), proven);
    }

    /** The user's plan names the first probe only, and the rest follow orders. */
    public static NamedPlan ofPolicy(ProbePolicy policy, boolean proven) {
        return new NamedPlan(planOf(policy.firstRoutes().subList(0, 1)), Deployment.ofPolicy(policy), proven);
    }

    private static Plan planOf(List<Route> probes) {
        return new Plan(List.of(), probes.stream().map(Route::asProbe).toList());
    }

    public NamedPlan withProof(boolean value) {
        return new NamedPlan(plan, deployment, value);
    }

    public List<Route> probes() {
        return deployment.probes().firstRoutes();
    }
}
