package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Tree;

/**
 * The routes that a search may give to probes.
 *
 * @param complete whether no other route is allowed
 */
record Menu(List<Route> routes, boolean complete) {
    private static final int POOLED = 64;
    private static final int DETOURS = 24;
    private static final int JOURNEYS_WITH_DETOURS = 12;

    /** Every route if scores are exact and the routes few. Otherwise a plan's, the followers', and ways past causes. */
    static Menu of(Model model, Trial trial, ProbeLimits limits, List<Route> plan) {
        Optional<List<Route>> all = trial.days().exact() ? AllRoutes.ofProbes(model, limits) : Optional.empty();
        if (all.isPresent()) {
            return new Menu(all.get(), true);
        }
        Set<Route> routes = new LinkedHashSet<>(plan);
        routes.add(new Route(model, model.cheapestProbe()));
        List<Route> pooled = trial.pooledRoutes(POOLED);
        routes.addAll(pooled);
        double[] gains = model.gainBounds();
        double[] promise = new double[gains.length];
        pooled.forEach(route -> route.sights().stream().forEach(cause -> promise[cause] += gains[cause]));
        routes.addAll(detours(model, limits, Ints.top(promise, DETOURS)));
        return new Menu(
                routes.stream()
                        .filter(route -> limits.allows(model, route.drive()))
                        .toList(),
                false);
    }

    /** For each cause, the cheapest allowed way past it on any of the shortest journeys. */
    private static Collection<Route> detours(Model model, ProbeLimits limits, int[] causes) {
        Graph graph = model.graph();
        double[] cost = graph.meanCosts();
        Map<Integer, Route> cheapest = new LinkedHashMap<>();
        double[] shortness = model.journeys().stream()
                .mapToDouble(journey -> 1 / (1 + journey.usualCost()))
                .toArray();
        for (int journey : Ints.top(shortness, JOURNEYS_WITH_DETOURS)) {
            Tree from = Tree.forward(graph).grow(cost, model.journey(journey).origin());
            Tree to = Tree.backward(graph).grow(cost, model.journey(journey).targets());
            for (int cause : causes) {
                Arrays.stream(graph.arcsByCause().of(cause))
                        .filter(arc -> from.reaches(graph.tail(arc)) && to.reaches(graph.head(arc)))
                        .mapToObj(arc -> model.probe(
                                journey,
                                Ints.concat(
                                        Ints.concat(from.path(graph.tail(arc)), new int[] {arc}),
                                        to.path(graph.head(arc)))))
                        .filter(drive -> limits.allows(model, drive))
                        .min(Comparator.comparingDouble(ProbeRoute::cost))
                        .ifPresent(drive -> cheapest.merge(
                                cause,
                                new Route(model, drive),
                                (known, found) -> found.meanCost() < known.meanCost() ? found : known));
            }
        }
        return cheapest.values();
    }
}
