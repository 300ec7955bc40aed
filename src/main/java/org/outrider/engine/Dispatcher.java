package org.outrider.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.analysis.QuestionSolver;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.conditioning.SingleSensors;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.run.RunContext;

/** Answers the questions that come up during an event, on a problem whose chances take in what has been reported. */
public final class Dispatcher {
    private static final int MAX_CHECKS = 3;

    private final Problem problem;
    private final PreparedProblem prepared;
    private final FastModel model;
    private final Graph graph;
    private final BitSet closed = new BitSet();

    private Dispatcher(Problem problem) {
        this.problem = problem;
        prepared = PreparedProblem.of(problem);
        model = prepared.fast();
        graph = model.graph();
        Belief belief = new Belief(graph);
        for (int arc = 0; arc < graph.arcCount(); arc++) {
            closed.set(model.roads().link(arc), belief.chanceClosed(model.roads(), arc) == 1);
        }
    }

    /** Takes one search of the network for each trip. */
    public static Situation situation(Problem problem) {
        Dispatcher dispatcher = new Dispatcher(problem);
        return new Situation(IntStream.range(0, problem.trips().size())
                .mapToObj(dispatcher::course)
                .toList());
    }

    /** The scout keeps to the settings' limits on probes, and is chosen by total cost. */
    public static Advice advice(Problem problem, Settings settings, Monitor monitor) {
        Dispatcher dispatcher = new Dispatcher(problem);
        Settings plain = settings.withMethod(Method.AUTO)
                .withObjective(Objective.TOTAL_COST)
                .withAnalysis(false);
        try (RunContext run = new RunContext(plain, monitor)) {
            List<Advice.Check> checks = dispatcher.checks(run);
            List<CutOff> cutOffs = CutOffRisk.of(dispatcher.model, run);
            Result probing = new QuestionSolver(dispatcher.prepared, plain, run)
                    .solve(new Question.BestProbes(1))
                    .result();
            return new Advice(checks, dispatcher.scout(probing), cutOffs, !run.wasCutShort());
        }
    }

    private Situation.Course course(int trip) {
        Journey journey = model.journey(trip);
        int[] shut = Arrays.stream(journey.usualRoute()).filter(this::isClosed).toArray();
        return new Situation.Course(
                way(trip, journey.usualRoute()), model.roads().linkIds(shut), shut.length == 0 ? null : openWay(trip));
    }

    private boolean isClosed(int arc) {
        return closed.get(model.roads().link(arc));
    }

    private Situation.@Nullable Way openWay(int trip) {
        double[] cost = graph.meanCosts();
        Arrays.setAll(cost, arc -> isClosed(arc) ? PathSearch.UNREACHED : cost[arc]);
        PathTree tree = PathTree.forward(graph).grow(cost, model.journey(trip).origin());
        int nearest = tree.nearest(model.journey(trip).targets());
        return tree.reaches(nearest) ? way(trip, tree.path(nearest)) : null;
    }

    private Situation.Way way(int trip, int[] arcs) {
        double mean = graph.meanCost(arcs);
        double least = mean;
        double most = mean;
        for (double[] shifts : graph.shiftsAlong(arcs).values()) {
            least += Arrays.stream(shifts).min().orElseThrow();
            most += Arrays.stream(shifts).max().orElseThrow();
        }
        List<Integer> ends = problem.trips().get(trip).destinations().stream()
                .map(prepared.places()::junction)
                .toList();
        int destination = ends.indexOf(model.roads().junction(graph.head(arcs[arcs.length - 1])));
        return new Situation.Way(model.roads().linkIds(arcs), destination, mean, Math.max(0, least), most);
    }

    private List<Advice.Check> checks(RunContext run) {
        double[] savings = SingleSensors.findSavings(model, run).orElse(new double[0]);
        return Arrays.stream(Ints.top(savings, MAX_CHECKS))
                .filter(cause -> savings[cause] > model.negligible())
                .mapToObj(cause -> new Advice.Check(
                        problem.risks().cause(cause).id(),
                        problem.risks().cause(cause).name(),
                        savings[cause] / model.vehicles()))
                .toList();
    }

    private Advice.@Nullable Scout scout(Result result) {
        if (result.systemSaving() <= model.negligible()) {
            return null;
        }
        Plan.Probe probe = result.plan().probes().get(0);
        Estimate after = result.expectedCost();
        return new Advice.Scout(
                probe,
                new Estimate(result.costWithoutInformation() - after.value(), after.marginOfError()),
                probe.links().stream()
                        .anyMatch(id -> closed.get(problem.network().getLink(id))));
    }
}
