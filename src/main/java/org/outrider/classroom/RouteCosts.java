package org.outrider.classroom;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Plan;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** What a given route costs, and which route the fleet takes, when the states of some causes are known. */
public final class RouteCosts {
    /** On one thread and with no analysis: a class asks many small questions at once. */
    public static final Settings SETTINGS = Settings.defaults().withThreads(1).withAnalysis(false);

    private RouteCosts() {}

    /** The route's minutes in each state, by cause in driving order. {@link Risks#NO_CAUSE} has the certain ones. */
    public static Map<Integer, double[]> minutesByCause(Risks risks, List<String> route) {
        Map<Integer, double[]> byCause = new LinkedHashMap<>();
        Set<Integer> delayedBy = Set.of();
        for (String id : route) {
            int link = risks.network().getLink(id);
            Set<Integer> delaying = new HashSet<>();
            for (int cause :
                    risks.causeOf(link) == Risks.NO_CAUSE ? new int[] {Risks.NO_CAUSE} : risks.causesOf(link)) {
                List<Cost> costs = cause == risks.causeOf(link) ? risks.costs(link) : risks.addedCosts(link, cause);
                double[] minutes = byCause.computeIfAbsent(cause, key -> new double[costs.size()]);
                for (int state = 0; state < minutes.length; state++) {
                    Cost cost = costs.get(state);
                    minutes[state] += delayedBy.contains(cause) ? cost.minutes() : cost.totalMinutes();
                }
                if (costs.stream().anyMatch(cost -> cost.delayMinutes() > 0)) {
                    delaying.add(cause);
                }
            }
            delayedBy = delaying;
        }
        return byCause;
    }

    /** The causes that are not known count at their mean. */
    public static double expectedCost(Risks risks, List<String> route, Map<Integer, Integer> known) {
        double total = 0;
        for (var part : minutesByCause(risks, route).entrySet()) {
            int cause = part.getKey();
            double[] minutes = part.getValue();
            if (cause == Risks.NO_CAUSE || known.containsKey(cause)) {
                total += minutes[known.getOrDefault(cause, 0)];
            } else {
                List<Double> chances = risks.cause(cause).chances();
                for (int state = 0; state < minutes.length; state++) {
                    total += chances.get(state) * minutes[state];
                }
            }
        }
        return total;
    }

    /** The engine's route for the first trip, once the known states have been made certain. */
    public static List<String> route(Problem problem, Map<Integer, Integer> known) {
        Risks risks = problem.risks();
        List<Cause> causes = new ArrayList<>(risks.causes());
        known.forEach((index, state) -> {
            Cause cause = risks.cause(index);
            List<Double> chances = new ArrayList<>(Collections.nCopies(cause.stateCount(), 0.0));
            chances.set(state, 1.0);
            causes.set(index, new Cause(cause.id(), cause.name(), cause.stateNames(), chances));
        });
        return Engine.usualRoutes(new Problem(risks.withCauses(causes), problem.trips(), problem.access()))
                .get(0);
    }

    /** The causes that a plan's sensors watch or its probes drive through, in the plan's order. */
    public static List<Integer> revealedBy(Risks risks, Plan plan) {
        return links(plan)
                .flatMap(id -> Arrays.stream(risks.causesOf(risks.network().getLink(id)))
                        .boxed())
                .distinct()
                .toList();
    }

    /** The links that a plan watches or drives. */
    public static Stream<String> links(Plan plan) {
        return Stream.concat(plan.sensors().stream(), plan.probes().stream().flatMap(probe -> probe.links().stream()));
    }

    /** A plan of probes on these routes. */
    public static Plan probes(Risks risks, List<List<String>> routes) {
        return new Plan(
                List.of(),
                routes.stream()
                        .map(route -> new Plan.Probe(0, route, expectedCost(risks, route, Map.of())))
                        .toList());
    }

    public static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, SETTINGS, Monitor.NONE);
    }
}
