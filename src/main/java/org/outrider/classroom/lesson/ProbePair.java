package org.outrider.classroom.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.RouteTracer;
import org.outrider.classroom.lesson.DecisionTree.Branch;
import org.outrider.engine.Engine;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Monitor;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Probing;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.report.LessonFigures;
import org.outrider.report.RouteNames;
import org.outrider.risk.Risks;

/** The engine's best plan for two probes, with the trees of its total driving and of when its last vehicle arrives. */
final class ProbePair {
    private final Problem problem;
    private final Risks risks;
    private final DecisionTrees trees;
    private final boolean inTurn;
    private final Result result;
    private final List<String> first;

    ProbePair(Problem problem, Probing.Release release) {
        this.problem = problem;
        risks = problem.risks();
        trees = DecisionTrees.of(problem);
        inTurn = release == Probing.Release.ONE_BY_ONE;
        Settings settings = RouteCosts.SETTINGS.withProbing(Probing.DEFAULT.withRelease(release));
        result = Engine.solve(problem, new Question.BestProbes(2), settings, Monitor.NONE);
        first = result.plan().probes().get(0).links();
    }

    double driving() {
        return result.systemCost();
    }

    double finish() {
        return Objects.requireNonNull(result.outlook().clearance()).withPlan().value();
    }

    double finishWithoutProbes() {
        return result.costWithoutInformation();
    }

    DecisionTree drivingTree() {
        return inTurn ? drivingInTurn() : drivingTogether();
    }

    /** One choice, among all pairs of routes. */
    private DecisionTree drivingTogether() {
        List<List<String>> routes = new RouteTracer(problem).routes();
        List<List<String>> chosen = List.of(first, second(Map.of()));
        List<Branch> options = new ArrayList<>();
        for (int one = 0; one < routes.size(); one++) {
            for (List<String> other : routes.subList(one, routes.size())) {
                List<List<String>> pair = List.of(routes.get(one), other);
                options.add(option(pair, Map.of(), pair.containsAll(chosen) && chosen.containsAll(pair), true));
            }
        }
        WeightedSum follower = weighted(follower(chosen, Map.of()));
        return tree(
                "Driving",
                new Branch("", "", driving(), false, DecisionTree.Fork.CHOICE, options),
                "Each line adds the two probes and the followers, who hear both reports.",
                "A follower of the best pair: " + follower + " = " + LessonFigures.minutes(follower.value()));
    }

    /** The first probe's report, and then the second one's choice. */
    private DecisionTree drivingInTurn() {
        List<List<String>> routes = new RouteTracer(problem).routes();
        List<Branch> branches = new ArrayList<>();
        WeightedSum rest = new WeightedSum();
        for (DecisionTrees.Report report : trees.reports(revealedBy(List.of(first)))) {
            Map<Integer, Integer> known = report.states();
            List<Branch> options = routes.stream()
                    .map(route -> option(List.of(route), known, route.equals(second(known)), false))
                    .toList();
            Branch choice = known.isEmpty()
                    ? Branch.choice("No news", "", options)
                    : Branch.choice(trees.label(report), DecisionTrees.working(report), options);
            branches.add(choice);
            rest.add(report.chance(), choice.minutes());
        }
        return tree(
                "Driving",
                Branch.chance(driving(), branches),
                "First probe: " + name(first) + ". Each line adds the second probe and the followers.",
                "Driving in all: " + LessonFigures.number(cost(first, Map.of())) + " + " + rest + " = "
                        + LessonFigures.minutes(driving()));
    }

    /** What these probes and the followers drive between them. A brief line leaves out a follower's working. */
    private Branch option(List<List<String>> probes, Map<Integer, Integer> known, boolean taken, boolean brief) {
        Map<Double, Double> times = follower(probes, known);
        WeightedSum follower = weighted(times);
        String each = brief || times.size() == 1 ? LessonFigures.number(follower.value()) : "(" + follower + ")";
        List<Double> drives = probes.stream().map(route -> cost(route, known)).toList();
        return Branch.leaf(
                probes.stream().map(this::name).collect(Collectors.joining(" and ")),
                drives.stream().map(LessonFigures::number).collect(Collectors.joining(" + ")) + " + "
                        + result.vehicles() + " × " + each,
                drives.stream().mapToDouble(Double::doubleValue).sum() + result.vehicles() * follower.value(),
                taken);
    }

    /** The chance of each time that a follower may expect, once these probes have added to what is known. */
    private Map<Double, Double> follower(List<List<String>> probes, Map<Integer, Integer> known) {
        Map<Double, Double> chances = new LinkedHashMap<>();
        for (DecisionTrees.Report report : trees.reports(revealedBy(probes).stream()
                .filter(cause -> !known.containsKey(cause))
                .toList())) {
            Map<Integer, Integer> all = new HashMap<>(known);
            all.putAll(report.states());
            chances.merge(trees.choice("", "", all).minutes(), report.chance(), Double::sum);
        }
        return chances;
    }

    /** Every kind of day, with the wait for the probes and then the fleet's own drive. */
    DecisionTree finishTree() {
        List<Branch> days = new ArrayList<>();
        WeightedSum arrival = new WeightedSum();
        for (DecisionTrees.Report day :
                trees.reports(IntStream.range(0, risks.causes().size()).boxed().toList())) {
            List<String> second = second(day.states());
            Map<Integer, Integer> known = new HashMap<>(day.states());
            known.keySet().retainAll(revealedBy(List.of(first, second)));
            double one = cost(first, day.states());
            double other = cost(second, day.states());
            double fleet = cost(RouteCosts.route(problem, known), day.states());
            double finish = (inTurn ? one + other : Math.max(one, other)) + fleet;
            String wait = inTurn
                    ? LessonFigures.number(one) + " + " + LessonFigures.number(other)
                    : "max(" + LessonFigures.number(one) + ", " + LessonFigures.number(other) + ")";
            days.add(Branch.leaf(trees.label(day), wait + " + " + LessonFigures.number(fleet), finish, false));
            arrival.add(day.chance(), finish);
        }
        return tree(
                "Finish",
                Branch.chance(finish(), days),
                "The fleet waits for " + (inTurn ? "one probe after the other" : "the slower probe")
                        + ", and then drives.",
                "Last arrival: " + arrival + " = " + LessonFigures.minutes(finish()));
    }

    /** The second probe's route, which the engine's orders may tie to what the first one found. */
    private List<String> second(Map<Integer, Integer> states) {
        LaterProbes later = result.outlook().laterProbes();
        if (later == null) {
            return result.plan().probes().get(1).links();
        }
        return later.orders().stream()
                .filter(order -> order.conditions().stream().allMatch(condition -> holds(condition, states)))
                .findFirst()
                .map(order -> later.routes().get(order.route()).links())
                .orElseThrow();
    }

    private boolean holds(Playbook.Condition condition, Map<Integer, Integer> states) {
        int cause = risks.findCause(condition.causeId()).orElseThrow();
        return condition.states().contains(risks.cause(cause).stateNames().get(states.getOrDefault(cause, 0)));
    }

    /** Its plan holds every route that a probe may drive. */
    private DecisionTree tree(String figure, Branch root, String... sums) {
        LaterProbes later = result.outlook().laterProbes();
        Plan plan = later == null
                ? result.plan()
                : RouteCosts.probes(
                        risks,
                        Stream.concat(Stream.of(first), later.routes().stream().map(Plan.Probe::links))
                                .distinct()
                                .toList());
        return new DecisionTree(
                figure + (inTurn ? ", one by one" : ", together"), plan, root.minutes(), root, List.of(sums));
    }

    private List<Integer> revealedBy(List<List<String>> probes) {
        return RouteCosts.revealedBy(risks, RouteCosts.probes(risks, probes));
    }

    private double cost(List<String> route, Map<Integer, Integer> known) {
        return RouteCosts.expectedCost(risks, route, known);
    }

    private String name(List<String> route) {
        return RouteNames.inFull(problem.network(), route);
    }

    private static WeightedSum weighted(Map<Double, Double> chanceByMinutes) {
        WeightedSum sum = new WeightedSum();
        chanceByMinutes.forEach((minutes, chance) -> sum.add(chance, minutes));
        return sum;
    }
}
