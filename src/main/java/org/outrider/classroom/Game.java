package org.outrider.classroom;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.Estimate;
import org.outrider.engine.Plan;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.report.RouteNames;
import org.outrider.report.Words;
import org.outrider.risk.Risks;

/**
 * Scores plans for an exercise. A score is minutes per vehicle, probes included, so that no information, a student's
 * plan and the best plan can be read on one scale. Any number of students may share a game.
 */
public final class Game {
    private static final double SAME = 1e-9;

    private final Exercise exercise;
    private final Risks risks;
    private final List<SensorSpot> sites;
    private final Result best;
    private final Cache<Plan, Estimate> scores =
            Caffeine.newBuilder().maximumSize(500).build();
    private final Cache<Map<Integer, Integer>, List<String>> routes =
            Caffeine.newBuilder().maximumSize(2000).build();

    public Game(Exercise exercise) {
        this.exercise = exercise;
        risks = exercise.problem().risks();
        sites = SensorSpot.all(risks, exercise.unit());
        best = RouteCosts.solve(
                exercise.problem(),
                exercise.tool() == Tool.SENSOR
                        ? new Question.BestSensors(exercise.count())
                        : new Question.BestProbes(exercise.count()));
    }

    public Exercise exercise() {
        return exercise;
    }

    public List<SensorSpot> sites() {
        return sites;
    }

    public Plan bestPlan() {
        return best.plan();
    }

    public String bestLabel() {
        return best.provenOptimal() ? "Best plan" : "Best plan found";
    }

    public double costWithoutInformation() {
        return best.costWithoutInformation();
    }

    /** The plan in its one standard form. Refuses a plan that the exercise does not allow. */
    public Plan checked(Plan plan) {
        int count = exercise.count();
        if (exercise.tool() == Tool.PROBE) {
            RouteTracer tracer = new RouteTracer(exercise.problem());
            List<List<String>> driven = plan.probes().stream()
                    .map(Plan.Probe::links)
                    .sorted(Comparator.comparing(List::toString))
                    .toList();
            if (driven.size() != count
                    || !plan.sensors().isEmpty()
                    || !driven.stream().allMatch(tracer::isWhole)) {
                throw new InputException(
                        "Trace the route of " + Tool.PROBE.counted(count) + " all the way to the goal.");
            }
            return RouteCosts.probes(risks, driven);
        }
        List<String> placed = sites.stream()
                .map(SensorSpot::link)
                .filter(plan.sensors()::contains)
                .toList();
        if (placed.isEmpty()
                || placed.size() > count
                || placed.size() < plan.sensors().size()
                || !plan.probes().isEmpty()) {
            throw new InputException(
                    "Choose " + (count == 1 ? "one of" : "up to " + count + " of") + " the roads to watch.");
        }
        return new Plan(placed, List.of());
    }

    public Estimate expectedCost(Plan plan) {
        return scores.get(plan, key -> {
            Result result = plan.equals(best.plan()) ? best : RouteCosts.solve(exercise.problem(), plan.asQuestion());
            double everyone = (double) result.vehicles() + plan.probes().size();
            return new Estimate(
                    result.systemCost() / everyone,
                    result.expectedCost().marginOfError() * result.vehicles() / everyone);
        });
    }

    /** How many minutes a plan is expected to lose to another; 0 if they cannot be told apart. */
    public double gap(Plan plan, Plan other) {
        Estimate own = expectedCost(plan);
        Estimate rival = expectedCost(other);
        double gap = own.value() - rival.value();
        return Math.abs(gap) <= own.marginOfError() + rival.marginOfError() + SAME * rival.value() ? 0 : gap;
    }

    /** The route that the fleet takes on hearing what the plan reveals of a day. */
    public List<String> route(Plan plan, GameDay day) {
        Map<Integer, Integer> known = new HashMap<>(day.states());
        known.keySet().retainAll(RouteCosts.revealedBy(risks, plan));
        return routes.get(known, key -> RouteCosts.route(exercise.problem(), known));
    }

    /** What the day really costs, with the roads that nobody reported on as they turn out. */
    public double cost(Plan plan, GameDay day) {
        int vehicles = exercise.trip().vehicles();
        double total = vehicles * RouteCosts.expectedCost(risks, route(plan, day), day.states());
        for (Plan.Probe probe : plan.probes()) {
            total += RouteCosts.expectedCost(risks, probe.links(), day.states());
        }
        return total / ((double) vehicles + plan.probes().size());
    }

    public double averageCost(Plan plan, List<GameDay> days) {
        return days.stream().mapToDouble(day -> cost(plan, day)).average().orElseThrow();
    }

    /** The roads watched, or each probe's route. */
    public String describe(Plan plan) {
        Network network = risks.network();
        if (!plan.probes().isEmpty()) {
            return Words.list(plan.probes().stream()
                    .map(probe -> RouteNames.inFull(network, probe.links()))
                    .sorted()
                    .toList());
        }
        return plan.sensors().isEmpty()
                ? "No sensor helps"
                : Words.list(plan.sensors().stream()
                        .map(link -> SensorSpot.on(risks, network.getLink(link), exercise.unit())
                                .name())
                        .toList());
    }
}
