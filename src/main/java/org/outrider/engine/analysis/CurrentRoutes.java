package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.Playbook;
import org.outrider.engine.Problem;
import org.outrider.engine.Situation;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.evaluation.PlayedDetail;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.playbook.PlaybookWriter;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Cause;

/** Each trip's way as things stand, in a problem whose chances take in the reports. No way crosses a road known to be closed. */
public final class CurrentRoutes {
    private static final int MAX_REOPENINGS = 5;

    private final Problem problem;
    private final List<Integer> withWay;
    private final @Nullable PreparedProblem prepared;

    public CurrentRoutes(Problem problem) {
        this.problem = problem;
        ProblemGraph all = graph(problem);
        withWay = IntStream.range(0, problem.trips().size())
                .filter(all::hasWay)
                .boxed()
                .toList();
        prepared = withWay.isEmpty()
                ? null
                : PreparedProblem.of(
                        withWay.size() == problem.trips().size()
                                ? all
                                : graph(problem.withTrips(withWay.stream()
                                        .map(problem.trips()::get)
                                        .toList())));
    }

    private static ProblemGraph graph(Problem problem) {
        return new ProblemGraph(
                problem,
                problem.driving().turnsBack() ? RoadGraph.Closures.NEVER_ENTERED : RoadGraph.Closures.AVOIDED_IF_SURE);
    }

    /** The problem of the trips that have a way, if any has. */
    public Optional<PreparedProblem> findPrepared() {
        return Optional.ofNullable(prepared);
    }

    /** The index of each of that problem's trips among all. */
    public List<Integer> tripsWithWay() {
        return withWay;
    }

    public Situation situation(RunContext run) {
        ProblemGraph ignoring =
                withWay.size() < problem.trips().size() ? new ProblemGraph(problem, RoadGraph.Closures.DELAY) : null;
        FastModel anyhow = ignoring == null ? null : ignoring.build();
        Baseline baseline = prepared == null ? null : prepared.driving().baseline(run);
        return new Situation(run.map(
                problem.trips().size(),
                trip -> withWay.contains(trip)
                        ? new Situation.Course(
                                way(
                                        Objects.requireNonNull(prepared).places(),
                                        Objects.requireNonNull(baseline),
                                        withWay.indexOf(trip)),
                                List.of(),
                                null)
                        : new Situation.Course(
                                new Situation.Way(List.of(), -1, 0, 0, 0),
                                List.of(),
                                null,
                                reopenings(Objects.requireNonNull(anyhow), trip))));
    }

    private static Situation.Way way(ProblemGraph places, Baseline baseline, int journey) {
        RoadGraph roads = places.roads();
        Route route = baseline.routes().get(journey);
        Estimate cost = baseline.costs().get(journey);
        double least = route.meanCost();
        double most = least;
        for (double[] shifts : route.shifts().values()) {
            least += Arrays.stream(shifts).min().orElseThrow();
            most += Arrays.stream(shifts).max().orElseThrow();
        }
        List<Playbook.TurnBack> turnBacks = List.of();
        Outcomes drives = baseline.drives();
        if (drives != null) {
            most = Arrays.stream(drives.journeys().get(journey).real()).reduce(most, Math::max);
            Price.Detail detail = PlayedDetail.of(roads, drives, journey, cost.value());
            turnBacks = new PlaybookWriter(roads, 1)
                    .route(detail.routes().get(0), detail.draws())
                    .turnBacks();
        }
        int end = roads.junction(roads.graph().head(route.arcs()[route.arcs().length - 1]));
        int destination = places.problem().trips().get(journey).destinations().stream()
                .map(places::junction)
                .toList()
                .indexOf(end);
        return new Situation.Way(
                roads.linkIds(route.arcs()),
                destination,
                cost.value(),
                Math.max(0, Math.min(least, cost.value())),
                most,
                cost.marginOfError(),
                turnBacks);
    }

    /** Takes the way through the fewest closures, bars its first, and goes on while there are others through as few. */
    private static List<Situation.Reopening> reopenings(FastModel model, int trip) {
        RoadGraph roads = model.roads();
        Graph graph = model.graph();
        Belief belief = new Belief(graph);
        BitSet closed = Sets.of(IntStream.range(0, graph.arcCount())
                .filter(arc -> belief.chanceClosed(roads, arc) == 1)
                .toArray());
        double[] cost = graph.meanCosts();
        double outweighing = Arrays.stream(cost).sum() + 1;
        closed.stream()
                .forEach(arc -> cost[arc] = roads.cost(arc, graph.possibleStates(roads.revealedBy(arc))[0])
                                .minutes()
                        + (roads.inPassage(arc) ? 0 : outweighing));
        List<Situation.Reopening> found = new ArrayList<>();
        PathTree tree = PathTree.forward(graph);
        while (found.size() < MAX_REOPENINGS) {
            int end = tree.grow(cost, model.journey(trip).origin())
                    .nearest(model.journey(trip).targets());
            int[] arcs = tree.reaches(end)
                    ? Arrays.stream(tree.path(end)).filter(closed::get).toArray()
                    : new int[0];
            List<Cause> causes = Arrays.stream(arcs)
                    .map(roads::revealedBy)
                    .distinct()
                    .mapToObj(roads.risks()::cause)
                    .toList();
            if (causes.isEmpty()
                    || (!found.isEmpty()
                            && causes.size() > found.get(0).causeIds().size())) {
                break;
            }
            found.add(new Situation.Reopening(
                    causes.stream().map(Cause::id).toList(),
                    causes.stream().map(Cause::name).toList(),
                    roads.linkIds(arcs)));
            Arrays.stream(roads.arcsRevealing(roads.revealedBy(arcs[0])))
                    .filter(closed::get)
                    .forEach(arc -> cost[arc] = PathSearch.UNREACHED);
        }
        return found;
    }
}
