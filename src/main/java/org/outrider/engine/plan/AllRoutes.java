package org.outrider.engine.plan;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;

/** Lists every route of a small network. Each list is missing if the routes are too many. */
public final class AllRoutes {
    private static final int MAX_ROUTES = 5_000;
    private static final int MAX_STEPS = 500_000;

    private final Set<Route> routes = new LinkedHashSet<>();
    private int steps;

    private AllRoutes() {}

    /** The routes that a probe may drive, the cheapest first. */
    public static Optional<List<Route>> ofProbes(FastModel model, ProbeLimits limits) {
        AllRoutes all = new AllRoutes();
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            all.steps = 0;
            if (!limits.listRoutes(model, journey, Double.MAX_VALUE, all::mayGoOn, all.routes::add)) {
                return Optional.empty();
            }
        }
        return Optional.of(all.routes.stream()
                .sorted(Comparator.comparingDouble(Route::meanCost))
                .toList());
    }

    /** The routes that a journey's followers might take, the usual one first. */
    public static Optional<List<Route>> ofFollowers(FastModel model, int journey) {
        Corridor corridor = model.wideCorridor(journey);
        AllRoutes all = new AllRoutes();
        all.routes.add(model.usualRoute(journey));
        return corridor.listRoutes(
                        (node, cost) -> true,
                        all::mayGoOn,
                        arcs -> all.routes.add(model.route(journey, corridor.toModelArcs(arcs))))
                ? Optional.of(List.copyOf(all.routes))
                : Optional.empty();
    }

    private boolean mayGoOn() {
        return ++steps <= MAX_STEPS && routes.size() <= MAX_ROUTES;
    }
}
