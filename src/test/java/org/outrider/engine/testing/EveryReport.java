package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Problem;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/** Prices plans on fixed routes by listing every scenario, day and reading. It shares no code with the engine. */
public final class EveryReport {
    private final Problem problem;
    private final Risks risks;
    private final BruteForce brute;
    private final List<BruteForce.World> worlds;
    private final List<List<List<Integer>>> routes;

    public EveryReport(Problem problem) {
        this.problem = problem;
        risks = problem.risks();
        brute = new BruteForce(problem);
        worlds = brute.worlds(brute.allCauses());
        routes = problem.trips().stream().map(trip -> brute.routes(trip, false)).toList();
    }

    /** The same problem in two or three scenarios, each with chances of its own for most causes. */
    public static Problem withScenarios(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Double> weights = seed % 2 == 0 ? List.of(0.7, 0.3) : List.of(0.5, 0.3, 0.2);
        List<Scenario> scenarios = new ArrayList<>();
        for (double weight : weights) {
            Map<String, List<Double>> chances = new HashMap<>();
            for (Cause cause : problem.risks().causes()) {
                double[] odds = random.doubles(cause.stateCount())
                        .map(value -> Math.pow(value, 4))
                        .toArray();
                double total = Arrays.stream(odds).sum();
                if (random.nextInt(5) > 0) {
                    chances.put(
                            cause.id(),
                            Arrays.stream(odds).mapToObj(value -> value / total).toList());
                }
            }
            scenarios.add(new Scenario("scenario " + scenarios.size(), weight, chances));
        }
        return problem.withRisks(problem.risks().withScenarios(scenarios));
    }

    public BruteForce brute() {
        return brute;
    }

    /** Σ T·λ when some causes are reported, each truly with some chance. */
    public double total(Set<Integer> causes, double accuracy) {
        Map<List<Integer>, Map<List<Object>, Double>> costs = new HashMap<>();
        for (BruteForce.World world : worlds) {
            readings(List.copyOf(causes), world, accuracy).forEach((said, chance) -> {
                for (int trip = 0; trip < routes.size(); trip++) {
                    for (List<Integer> route : routes.get(trip)) {
                        costs.computeIfAbsent(said, any -> new HashMap<>())
                                .merge(
                                        List.of(trip, route),
                                        chance * world.chance() * brute.cost(route, world.states()),
                                        Double::sum);
                    }
                }
            });
        }
        return costs.values().stream()
                .flatMapToDouble(byRoute -> IntStream.range(0, routes.size())
                        .mapToDouble(trip -> problem.trips().get(trip).vehicles()
                                * routes.get(trip).stream()
                                        .mapToDouble(route -> byRoute.get(List.of(trip, route)))
                                        .min()
                                        .orElseThrow()))
                .sum();
    }

    private Map<List<Integer>, Double> readings(List<Integer> causes, BruteForce.World world, double accuracy) {
        Map<List<Integer>, Double> all = Map.of(List.of(), 1.0);
        for (int cause : causes) {
            int states = risks.cause(cause).stateCount();
            Map<List<Integer>, Double> longer = new HashMap<>();
            all.forEach((said, chance) -> IntStream.range(0, states)
                    .filter(state -> accuracy < 1 || state == world.states().get(cause))
                    .forEach(state -> longer.put(
                            Stream.concat(said.stream(), Stream.of(state)).toList(),
                            chance * (state == world.states().get(cause) ? accuracy : (1 - accuracy) / (states - 1)))));
            all = longer;
        }
        return all;
    }
}
