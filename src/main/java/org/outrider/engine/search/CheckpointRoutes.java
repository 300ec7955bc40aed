package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.run.RunContext;

/** Routes for probes that radio what they meet: the quickest ways to the causes most worth knowing, and on from there. */
final class CheckpointRoutes {
    private static final int CAUSES = 12;
    private static final int PAIRED_CAUSES = 4;
    private static final int JOURNEYS_A_CAUSE = 2;

    private final DrivingModel driving;
    private final FastModel model;
    private final RunContext run;
    private final Graph graph;
    private final double[] cost;
    private final List<Integer> ranked;

    CheckpointRoutes(DrivingModel driving, RunContext run, Candidates candidates) {
        this.driving = driving;
        this.run = run;
        model = driving.fast();
        graph = model.graph();
        cost = graph.meanCosts();
        BitSet uncertain = model.roads().uncertainCauses();
        double[] alone = candidates.worthAlone().orElse(new double[graph.causeCount()]);
        ranked = candidates.causes(graph.arcCount() <= PlanJudge.SMALL_ARCS).stream()
                .filter(uncertain::get)
                .sorted(Comparator.comparingDouble(cause -> -alone[cause]))
                .toList();
    }

    /** The most promising first. */
    List<Route> list(ProbeLimits limits) {
        List<Integer> causes = ranked.subList(0, Math.min(CAUSES, ranked.size()));
        List<List<Integer>> tours =
                new ArrayList<>(causes.stream().map(List::of).toList());
        List<Integer> paired = graph.arcCount() <= PlanJudge.SMALL_ARCS
                ? causes
                : causes.subList(0, Math.min(PAIRED_CAUSES, causes.size()));
        paired.forEach(first -> paired.stream()
                .filter(second -> !second.equals(first))
                .forEach(second -> tours.add(List.of(first, second))));
        List<double[]> reach =
                run.map(driving.depot().isPresent() ? 1 : model.journeys().size(), journey -> {
                    PathTree from = PathTree.forward(graph).grow(cost, start(journey));
                    return causes.stream()
                            .mapToDouble(cause -> Arrays.stream(model.roads().arcsRevealing(cause))
                                    .mapToDouble(arc -> from.distance(graph.tail(arc)))
                                    .min()
                                    .orElseThrow())
                            .toArray();
                });
        return run
                .map(
                        tours.size(),
                        at -> IntStream.range(0, run.stopped() ? 0 : reach.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(journey -> reach.get(journey)[
                                        causes.indexOf(tours.get(at).get(0))]))
                                .limit(JOURNEYS_A_CAUSE)
                                .flatMap(journey -> tour(journey, tours.get(at), limits).stream())
                                .toList())
                .stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The same, with some proposed routes, and one on which a later probe looks at nothing. */
    List<Route> forOrders(ProbeLimits limits, List<Route> proposed) {
        Stream<Route> idle = driving.depot().isPresent()
                ? Stream.empty()
                : proposed.stream()
                        .map(route -> model.route(
                                route.journey(),
                                driving.usualRoute(route.journey()).arcs()));
        return Stream.of(proposed.stream(), idle, list(limits).stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }

    /** A route with each of its best causes as its checkpoint, and with all of those up to each. */
    List<Route> along(Route route) {
        BitSet best = Sets.of(ranked.stream()
                .filter(route.sights()::get)
                .limit(PAIRED_CAUSES)
                .mapToInt(Integer::intValue)
                .toArray());
        int[] inOrder = route.withCheckpoints(best).checkpoints();
        return IntStream.range(0, inOrder.length)
                .boxed()
                .flatMap(at -> Stream.of(Sets.of(inOrder[at]), Sets.of(Arrays.copyOf(inOrder, at + 1))))
                .map(route::withCheckpoints)
                .distinct()
                .toList();
    }

    private int start(int journey) {
        return driving.depot().orElse(model.journey(journey).origin());
    }

    /** It keeps off the junctions or links that it has used, as far as the limits ask. A probe from a depot has none. */
    private Optional<Route> tour(int journey, List<Integer> causes, ProbeLimits limits) {
        boolean free = driving.depot().isPresent();
        PathTree tree = PathTree.forward(graph);
        double[] allowed = cost.clone();
        int[] arcs = new int[0];
        int node = start(journey);
        for (int cause : causes) {
            tree.grow(allowed, node);
            Optional<Integer> nearest = Arrays.stream(model.roads().arcsRevealing(cause))
                    .filter(arc -> tree.reaches(graph.tail(arc)) && allowed[arc] < PathSearch.UNREACHED)
                    .boxed()
                    .min(Comparator.comparingDouble(arc -> tree.distance(graph.tail(arc))));
            if (nearest.isEmpty()) {
                return Optional.empty();
            }
            arcs = Ints.concat(arcs, Ints.concat(tree.path(graph.tail(nearest.get())), new int[] {nearest.get()}));
            node = graph.head(nearest.get());
            if (!free) {
                BitSet used = Sets.with(
                        limits.marksAtStart(model.roads(), model.journey(journey)),
                        Arrays.stream(arcs)
                                .map(arc -> limits.mark(model.roads(), arc))
                                .toArray());
                Arrays.setAll(
                        allowed, arc -> used.get(limits.mark(model.roads(), arc)) ? PathSearch.UNREACHED : cost[arc]);
            }
        }
        if (!free) {
            int end = tree.grow(allowed, node).nearest(model.journey(journey).targets());
            if (!tree.reaches(end)) {
                return Optional.empty();
            }
            arcs = Ints.concat(arcs, tree.path(end));
        }
        return Optional.of(model.route(journey, arcs)
                        .withCheckpoints(Sets.of(
                                causes.stream().mapToInt(Integer::intValue).toArray())))
                .filter(route -> free || limits.allows(model, route));
    }
}
