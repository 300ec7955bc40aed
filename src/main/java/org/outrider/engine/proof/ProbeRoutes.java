package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.ProbeLimits;

/**
 * Lists the routes that a best plan's probes might drive. A route is left out only if another costs no more and reveals
 * at least as much. Being useless to followers is no reason: Property 5 of the dissertation is false for probes.
 */
final class ProbeRoutes {
    private static final int MAX_SIGHTS = 50_000;

    /** A route and the relevant causes that it reveals. */
    record Option(Route route, BitSet sights) {}

    private final BitSet relevant;
    private final WorkAllowance allowance;
    private final Map<BitSet, Route> cheapest = new LinkedHashMap<>();

    private ProbeRoutes(BitSet relevant, WorkAllowance allowance) {
        this.relevant = relevant;
        this.allowance = allowance;
    }

    /** The cheapest first, and none dearer than {@code maxCost}. */
    static List<Option> list(
            FastModel model, ProbeLimits limits, BitSet relevant, double maxCost, WorkAllowance allowance) {
        ProbeRoutes routes = new ProbeRoutes(relevant, allowance);
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            allowance.spend(50L * model.graph().arcCount());
            if (!limits.listRoutes(model, journey, maxCost + Graph.slack(maxCost), routes::mayGoOn, routes::keep)) {
                throw new WorkAllowance.Exhausted();
            }
        }
        return routes.undominated();
    }

    private boolean mayGoOn() {
        allowance.spend(40);
        return cheapest.size() <= MAX_SIGHTS;
    }

    private void keep(Route route) {
        allowance.spend(200 + 20L * route.arcs().length);
        cheapest.merge(
                Sets.common(route.sights(), relevant),
                route,
                (known, found) -> found.meanCost() < known.meanCost() ? found : known);
    }

    private List<Option> undominated() {
        List<Option> kept = new ArrayList<>();
        cheapest.entrySet().stream()
                .map(entry -> new Option(entry.getValue(), entry.getKey()))
                .sorted(Comparator.<Option>comparingDouble(
                                option -> option.route().meanCost())
                        .thenComparingInt(option -> -option.sights().cardinality()))
                .forEachOrdered(option -> {
                    allowance.spend(10L * kept.size());
                    BitSet unseen = new BitSet();
                    for (Option other : kept) {
                        unseen.or(option.sights());
                        unseen.andNot(other.sights());
                        if (unseen.isEmpty()) {
                            return;
                        }
                    }
                    kept.add(option);
                });
        return kept;
    }
}
