package org.outrider.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.conditioning.SingleSensors;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Shortcut;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.AllRoutes;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.search.pool.WinningRoutes;

/** The causes and routes that are worth a judge's time, as the fast model sees it. */
final class Candidates {
    private static final long RANKING_WORK = 3_000_000;
    private static final int POOLED = 64;
    private static final int DETOURS = 24;
    private static final int JOURNEYS_WITH_DETOURS = 12;

    private final DrivingModel driving;
    private final FastModel model;
    private final RunContext run;
    private double @Nullable [] worthAlone;
    private final List<List<Route>> likelyRoutes;

    /** @param revealed what a good plan reveals, so that the routes that it leads to are among the likely ones */
    Candidates(DrivingModel driving, RunContext run, BitSet revealed) {
        this.driving = driving;
        this.run = run;
        model = driving.fast();
        int count = (int) Math.max(
                8,
                (model.graph().chances().independent() ? 64 : 160)
                        / Math.cbrt(model.journeys().size()));
        likelyRoutes = run.map(model.journeys().size(), journey -> commonestWinners(journey, revealed, count));
    }

    private List<Route> commonestWinners(int journey, BitSet revealed, int count) {
        Map<Route, Integer> wins = new LinkedHashMap<>(Map.of(model.usualRoute(journey), Integer.MAX_VALUE / 2));
        if (!run.stopped()) {
            new WinningRoutes(model.wideCorridor(journey), run.seed("candidates", journey))
                    .find(List.of(revealed), 8 * count, run)
                    .forEach(arcs -> wins.merge(model.route(journey, arcs), 1, Integer::sum));
        }
        return wins.entrySet().stream()
                .sorted(Map.Entry.<Route, Integer>comparingByValue().reversed())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** By journey, the usual route and then those that most often win. */
    List<List<Route>> likelyRoutes() {
        return likelyRoutes;
    }

    /** The causes worth a sensor, the most promising first: all that can matter, or only those on likely routes. */
    List<Integer> causes(boolean all) {
        BitSet relevant = Shortcut.RELEVANT_CAUSES.holdsIn(driving) ? model.relevantCauses(run) : model.allCauses();
        List<Route> likely = likeliest(Integer.MAX_VALUE);
        int[] linked = model.graph().chances().linked();
        // With scenarios the best sensor may be a gauge on a road that nobody drives, which δ_max knows nothing of.
        double[] promise = linked.length == 0 ? promise(likely) : worthAlone().orElseGet(() -> promise(likely));
        return (all ? relevant : Sets.common(relevant, Sets.with(Route.sightsOf(likely), linked)))
                .stream()
                        .boxed()
                        .sorted(Comparator.comparingDouble(cause -> -promise[cause]))
                        .toList();
    }

    /** By cause, what it alone saves in the fast model, if that is quick to find. */
    Optional<double[]> worthAlone() {
        if (worthAlone == null) {
            worthAlone = SingleSensors.findSavings(model, run, RANKING_WORK).orElse(new double[0]);
        }
        return Optional.of(worthAlone).filter(worth -> worth.length > 0);
    }

    /** By cause, its δ_max for each of these routes that it lies on. */
    private double[] promise(List<Route> routes) {
        double[] gains = model.gainBounds();
        double[] promise = new double[gains.length];
        routes.forEach(route -> route.sights().stream().forEach(cause -> promise[cause] += gains[cause]));
        return promise;
    }

    /** The journeys' commonest routes, then their next commonest, and so on. */
    private List<Route> likeliest(int limit) {
        return IntStream.range(
                        0, likelyRoutes.stream().mapToInt(List::size).max().orElseThrow())
                .boxed()
                .flatMap(rank -> likelyRoutes.stream()
                        .flatMap(routes -> routes.stream().skip(rank).limit(1)))
                .limit(limit)
                .toList();
    }

    /** Every allowed route, proven to be so, if that is wanted and they are few. Otherwise a plan's, the followers', and ways past causes. */
    Verdict<List<Route>> probeRoutes(ProbeLimits limits, List<Route> plan, boolean wantAll) {
        Optional<List<Route>> all = wantAll ? AllRoutes.ofProbes(model, limits) : Optional.empty();
        if (all.isPresent()) {
            return new Verdict<>(all.get(), true);
        }
        Set<Route> routes = new LinkedHashSet<>(plan);
        routes.add(model.cheapestProbe());
        List<Route> pooled = likeliest(POOLED);
        routes.addAll(pooled);
        routes.addAll(detours(limits, Ints.top(promise(pooled), DETOURS)));
        return new Verdict<>(
                routes.stream().filter(route -> limits.allows(model, route)).toList(), false);
    }

    /** For each cause, the cheapest allowed way past it on any of the shortest journeys. */
    private Collection<Route> detours(ProbeLimits limits, int[] causes) {
        Graph graph = model.graph();
        double[] cost = graph.meanCosts();
        Map<Integer, Route> cheapest = new LinkedHashMap<>();
        double[] shortness = model.journeys().stream()
                .mapToDouble(journey -> 1 / (1 + journey.usualCost()))
                .toArray();
        for (int journey : Ints.top(shortness, JOURNEYS_WITH_DETOURS)) {
            PathTree from =
                    PathTree.forward(graph).grow(cost, model.journey(journey).origin());
            PathTree to =
                    PathTree.backward(graph).grow(cost, model.journey(journey).targets());
            for (int cause : causes) {
                Arrays.stream(graph.arcsByCause().of(cause))
                        .filter(arc -> from.reaches(graph.tail(arc)) && to.reaches(graph.head(arc)))
                        .mapToObj(arc -> model.route(
                                journey,
                                Ints.concat(
                                        Ints.concat(from.path(graph.tail(arc)), new int[] {arc}),
                                        to.path(graph.head(arc)))))
                        .filter(drive -> limits.allows(model, drive))
                        .min(Comparator.comparingDouble(Route::meanCost))
                        .ifPresent(drive -> cheapest.merge(
                                cause, drive, (known, found) -> found.meanCost() < known.meanCost() ? found : known));
            }
        }
        return cheapest.values();
    }
}
