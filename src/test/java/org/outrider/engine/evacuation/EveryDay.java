package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.outrider.engine.Objective;
import org.outrider.engine.Problem;
import org.outrider.engine.testing.BruteForce;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Judges plans by playing every state of the world on every route. It shares no code with the engine. */
final class EveryDay {
    private final Problem problem;
    private final BruteForce brute;
    private final List<BruteForce.World> worlds;
    private final List<List<List<Integer>>> routes = new ArrayList<>();
    private final Map<Map<Integer, Integer>, List<List<Integer>>> taken = new HashMap<>();

    EveryDay(Problem problem) {
        this.problem = problem;
        brute = new BruteForce(problem);
        worlds = brute.worlds(brute.allCauses());
        problem.trips().forEach(trip -> routes.add(brute.routes(trip, true)));
    }

    /** The same problem with no two uncertain routes tied, so that the followers' choice is never in doubt. */
    static Problem withoutTies(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Risks risks = problem.risks();
        Risks.Builder builder = risks.toBuilder();
        for (int link = 0; link < risks.network().linkCount(); link++) {
            if (risks.causeOf(link) != Risks.NO_CAUSE) {
                builder.assign(
                        link,
                        risks.causeOf(link),
                        risks.costs(link).stream()
                                .map(cost -> new Cost(
                                        cost.minutes() + random.nextDouble(0.3), cost.delayMinutes(), cost.closed()))
                                .toList());
            }
        }
        return new Problem(builder.build(), problem.trips(), problem.access());
    }

    BruteForce brute() {
        return brute;
    }

    /** The objective's value for sensors on some causes, or for probes sent together. */
    double value(Objective objective, Set<Integer> sensors, List<List<Integer>> probes) {
        Set<Integer> revealed = new HashSet<>(sensors);
        probes.forEach(probe -> revealed.addAll(brute.causesOf(probe)));
        List<double[]> days = new ArrayList<>();
        for (BruteForce.World world : worlds) {
            DoubleStream driven = probes.stream().mapToDouble(probe -> brute.cost(probe, world.states()));
            double waiting = isClearance(objective) ? driven.max().orElse(0) : driven.sum();
            days.add(new double[] {waiting + fleet(objective, only(revealed, world), world), world.chance()});
        }
        days.sort(Comparator.comparingDouble(day -> -day[0]));
        double share = objective.kind() == Objective.Kind.CAUTIOUS ? objective.worstShare() : 1;
        double left = share;
        double sum = 0;
        for (double[] day : days) {
            sum += Math.min(left, day[1]) * day[0];
            left -= Math.min(left, day[1]);
        }
        return sum / share;
    }

    /** The least mean of the objective over every way to send probes one by one. */
    double bestInTurn(Objective objective, int count, List<BruteForce.Probe> probes) {
        return bestInTurn(objective, count, probes, worlds, Set.of());
    }

    private double bestInTurn(
            Objective objective,
            int left,
            List<BruteForce.Probe> probes,
            List<BruteForce.World> possible,
            Set<Integer> seen) {
        if (left == 0) {
            return possible.stream()
                    .mapToDouble(world -> world.chance() * fleet(objective, only(seen, world), world))
                    .sum();
        }
        double best = Double.POSITIVE_INFINITY;
        for (BruteForce.Probe probe : probes) {
            Set<Integer> more = new HashSet<>(seen);
            more.addAll(brute.causesOf(probe.links()));
            double value = possible.stream()
                    .mapToDouble(world -> world.chance() * brute.cost(probe.links(), world.states()))
                    .sum();
            for (List<BruteForce.World> alike : possible.stream()
                    .collect(Collectors.groupingBy(world -> only(more, world)))
                    .values()) {
                value += bestInTurn(objective, left - 1, probes, alike, more);
            }
            best = Math.min(best, value);
        }
        return best;
    }

    /** The chance that every route of a trip crosses a closed link, if one cause is kept open. */
    double chanceCutOff(int trip, int keptOpen) {
        Risks risks = problem.risks();
        return worlds.stream()
                .filter(world -> routes.get(trip).stream()
                        .allMatch(route -> route.stream()
                                .anyMatch(link -> risks.causeOf(link) != Risks.NO_CAUSE
                                        && risks.causeOf(link) != keptOpen
                                        && risks.costs(link)
                                                .get(world.states().getOrDefault(risks.causeOf(link), 0))
                                                .closed())))
                .mapToDouble(BruteForce.World::chance)
                .sum();
    }

    private double fleet(Objective objective, Map<Integer, Integer> known, BruteForce.World world) {
        List<List<Integer>> chosen = taken.computeIfAbsent(
                known,
                any -> routes.stream()
                        .map(options ->
                                Collections.min(options, Comparator.comparingDouble(route -> brute.cost(route, known))))
                        .toList());
        double value = 0;
        for (int trip = 0; trip < chosen.size(); trip++) {
            double real = brute.cost(chosen.get(trip), world.states());
            value = isClearance(objective)
                    ? Math.max(value, real)
                    : value + problem.trips().get(trip).vehicles() * real;
        }
        return value;
    }

    private static boolean isClearance(Objective objective) {
        return objective.kind() == Objective.Kind.CLEARANCE_TIME;
    }

    private static Map<Integer, Integer> only(Set<Integer> causes, BruteForce.World world) {
        Map<Integer, Integer> known = new HashMap<>(world.states());
        known.keySet().retainAll(causes);
        return known;
    }
}
