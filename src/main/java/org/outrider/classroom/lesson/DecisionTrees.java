package org.outrider.classroom.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.RouteTracer;
import org.outrider.classroom.lesson.DecisionTree.Branch;
import org.outrider.engine.Engine;
import org.outrider.engine.Plan;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.report.LessonFigures;
import org.outrider.report.RouteNames;
import org.outrider.risk.Risks;

/** Writes out the decision trees of one problem, whose routes are few enough to list. */
final class DecisionTrees {
    static final double SAME = 1e-9;

    /** States of some causes, and the chances that multiply to give their chance. */
    record Report(Map<Integer, Integer> states, List<Double> chances) {
        static final Report NONE = new Report(Map.of(), List.of());

        double chance() {
            return chances.stream().reduce(1.0, (first, second) -> first * second);
        }
    }

    private final Risks risks;
    private final Map<String, List<String>> routes;
    private final List<String> usualRoute;

    DecisionTrees(Problem problem, Map<String, List<String>> routesByName) {
        risks = problem.risks();
        routes = routesByName;
        usualRoute = Engine.usualRoutes(problem).get(0);
    }

    /** With every route that the network has. */
    static DecisionTrees of(Problem problem) {
        Map<String, List<String>> routes = new LinkedHashMap<>();
        new RouteTracer(problem)
                .routes()
                .forEach(route -> routes.put(RouteNames.inFull(problem.network(), route), route));
        return new DecisionTrees(problem, routes);
    }

    /** A tree that leads to the expected minutes of a following vehicle. */
    DecisionTree of(String title, Plan plan) {
        List<Integer> causes = RouteCosts.revealedBy(risks, plan);
        Branch blind = choice("", "", Map.of());
        if (causes.isEmpty()) {
            String sum = "With no report, take the route that is quickest on average: "
                    + LessonFigures.minutes(blind.minutes()) + ".";
            return new DecisionTree(title, plan, blind.minutes(), blind, List.of(sum));
        }
        List<Branch> branches = new ArrayList<>();
        WeightedSum trip = new WeightedSum();
        for (Report report : reports(causes)) {
            Branch branch = choice(label(report), working(report), report.states());
            branches.add(branch);
            trip.add(report.chance(), branch.minutes());
        }
        List<String> sums = List.of(
                "Expected trip: " + trip + " = " + LessonFigures.minutes(trip.value()),
                "Saved for each vehicle: " + LessonFigures.number(blind.minutes()) + " − "
                        + LessonFigures.number(trip.value()) + " = "
                        + LessonFigures.minutes(blind.minutes() - trip.value()));
        return new DecisionTree(title, plan, trip.value(), Branch.chance(trip.value(), branches), sums);
    }

    DecisionTree ofSensors(String title, String... links) {
        return of(title, new Plan(List.of(links), List.of()));
    }

    /** Every combination of these causes' states that can occur. */
    List<Report> reports(List<Integer> causes) {
        List<Report> reports = List.of(Report.NONE);
        for (int cause : causes) {
            List<Double> chances = risks.cause(cause).chances();
            List<Report> longer = new ArrayList<>();
            for (Report report : reports) {
                for (int state = 0; state < chances.size(); state++) {
                    Map<Integer, Integer> states = new LinkedHashMap<>(report.states());
                    states.put(cause, state);
                    List<Double> factors = new ArrayList<>(report.chances());
                    factors.add(chances.get(state));
                    longer.add(new Report(states, factors));
                }
            }
            reports = longer.stream().filter(report -> report.chance() > 0).toList();
        }
        return reports;
    }

    String label(Report report) {
        return report.states().entrySet().stream()
                .map(entry -> risks.cause(entry.getKey()).name() + " "
                        + risks.cause(entry.getKey()).stateNames().get(entry.getValue()))
                .collect(Collectors.joining(", "));
    }

    static String working(Report report) {
        String product = report.chances().stream().map(LessonFigures::chance).collect(Collectors.joining(" × "));
        return "chance " + product + (report.chances().size() > 1 ? " = " + LessonFigures.chance(report.chance()) : "");
    }

    /** The fleet's choice of route. As in the engine, it keeps to its usual route unless another is quicker. */
    Branch choice(String label, String working, Map<Integer, Integer> known) {
        ToDoubleFunction<List<String>> cost = route -> RouteCosts.expectedCost(risks, route, known);
        List<String> best = routes.values().stream()
                .min(Comparator.comparingDouble(
                        route -> cost.applyAsDouble(route) - (route.equals(usualRoute) ? SAME : 0)))
                .orElseThrow();
        List<Branch> options = new ArrayList<>();
        routes.forEach((name, route) ->
                options.add(Branch.leaf(name, sum(route, known), cost.applyAsDouble(route), route.equals(best))));
        return Branch.choice(label, working, options);
    }

    /** Empty if there is nothing to add up. */
    private String sum(List<String> route, Map<Integer, Integer> known) {
        List<String> terms = new ArrayList<>();
        Map<Integer, double[]> parts = RouteCosts.minutesByCause(risks, route);
        parts.forEach((cause, minutes) -> {
            if (cause == Risks.NO_CAUSE || known.containsKey(cause)) {
                terms.add(LessonFigures.number(minutes[known.getOrDefault(cause, 0)]));
            } else {
                WeightedSum mean = new WeightedSum();
                for (int state = 0; state < minutes.length; state++) {
                    mean.add(risks.cause(cause).chances().get(state), minutes[state]);
                }
                terms.add(parts.size() > 1 ? "(" + mean + ")" : mean.toString());
            }
        });
        String sum = String.join(" + ", terms);
        return sum.contains("+") ? sum : "";
    }

    /** What the engine says that sensors on these links save each vehicle. */
    static double saving(Problem problem, String... links) {
        Result result = RouteCosts.solve(problem, new Question.GivenSensors(List.of(links)));
        double saving = result.costWithoutInformation() - result.expectedCost().value();
        return saving > SAME ? saving : 0;
    }

    /** The positions of the greatest value and of any that tie with it. */
    static Set<Integer> greatest(double... values) {
        double most = Arrays.stream(values).max().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(at -> values[at] > most - SAME)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
