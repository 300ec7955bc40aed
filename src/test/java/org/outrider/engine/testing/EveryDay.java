package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.outrider.engine.Objective;
import org.outrider.engine.Problem;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Judges plans by playing every state of the world on every route. It shares no code with the engine. */
public final class EveryDay {
    private final Problem problem;
    private final BruteForce brute;
    private final List<BruteForce.World> worlds;
    private final List<List<List<Integer>>> routes = new ArrayList<>();
    private final Map<Map<Integer, Integer>, List<List<Integer>>> taken = new HashMap<>();

    public EveryDay(Problem problem) {
        this.problem = problem;
        brute = new BruteForce(problem);
        worlds = brute.worlds(brute.allCauses());
        problem.trips().forEach(trip -> routes.add(brute.routes(trip, true)));
    }

    /** The same problem with no two uncertain routes tied, so that the followers' choice is never in doubt. */
    public static Problem withoutTies(Problem problem, long seed) {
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

    public BruteForce brute() {
        return brute;
    }

    /** The objective's value for sensors on some causes, or for probes sent together. */
    public double value(Objective objective, Set<Integer> sensors, List<List<Integer>> probes) {
        return value(objective, sensors, world -> probes, false);
    }

    /** Likewise for probes sent in turn, on routes that may depend on the day. */
    public double valueInTurn(Objective objective, Function<BruteForce.World, List<List<Integer>>> probes) {
        return value(objective, Set.of(), probes, true);
    }

    private double value(
            Objective objective,
            Set<Integer> sensors,
            Function<BruteForce.World, List<List<Integer>>> probes,
            boolean inTurn) {
        List<double[]> days = new ArrayList<>();
        for (BruteForce.World world : worlds) {
            Set<Integer> revealed = new HashSet<>(sensors);
            probes.apply(world).forEach(probe -> revealed.addAll(brute.causesOf(probe)));
            DoubleStream driven = probes.apply(world).stream().mapToDouble(probe -> brute.cost(probe, world.states()));
            double waiting = isClearance(objective) && !inTurn ? driven.max().orElse(0) : driven.sum();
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

    /** The objective's least value over every way to send probes one by one. */
    public double bestInTurn(Objective objective, int count, List<BruteForce.Probe> probes) {
        Map<BruteForce.World, Double> unspent = new HashMap<>();
        worlds.forEach(world -> unspent.put(world, 0.0));
        Plays plays = plays(objective, count, probes, unspent, Set.of());
        if (objective.kind() != Objective.Kind.CAUTIOUS) {
            return plays.least(total -> total);
        }
        // The worst days start at some day's total, and for a given start the days add up.
        return plays.totals()
                .distinct()
                .map(start -> start + plays.least(total -> Math.max(0, total - start)) / objective.worstShare())
                .min()
                .orElseThrow();
    }

    /** Days as totals with their chances; or, for each probe that could go next, what follows each of its reports. */
    private record Plays(List<double[]> days, List<List<Plays>> byProbe) {
        double least(DoubleUnaryOperator loss) {
            double best = byProbe.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
            for (double[] day : days) {
                best += day[1] * loss.applyAsDouble(day[0]);
            }
            for (List<Plays> reports : byProbe) {
                double sum = 0;
                for (Plays next : reports) {
                    sum += next.least(loss);
                }
                best = Math.min(best, sum);
            }
            return best;
        }

        DoubleStream totals() {
            return DoubleStream.concat(
                    days.stream().mapToDouble(day -> day[0]),
                    byProbe.stream().flatMap(List::stream).flatMapToDouble(Plays::totals));
        }
    }

    private Plays plays(
            Objective objective,
            int left,
            List<BruteForce.Probe> probes,
            Map<BruteForce.World, Double> spent,
            Set<Integer> seen) {
        List<double[]> days = new ArrayList<>();
        List<List<Plays>> byProbe = new ArrayList<>();
        if (left == 0) {
            spent.forEach((world, cost) ->
                    days.add(new double[] {cost + fleet(objective, only(seen, world), world), world.chance()}));
        }
        for (BruteForce.Probe probe : left == 0 ? List.<BruteForce.Probe>of() : probes) {
            Set<Integer> more = new HashSet<>(seen);
            more.addAll(brute.causesOf(probe.links()));
            Map<Map<Integer, Integer>, Map<BruteForce.World, Double>> alike = new HashMap<>();
            spent.forEach((world, cost) -> alike.computeIfAbsent(only(more, world), any -> new HashMap<>())
                    .put(world, cost + brute.cost(probe.links(), world.states())));
            byProbe.add(alike.values().stream()
                    .map(some -> plays(objective, left - 1, probes, some, more))
                    .toList());
        }
        return new Plays(days, byProbe);
    }

    /** The chance that every route of a trip crosses a closed link, if one cause is kept open. */
    public double chanceCutOff(int trip, int keptOpen) {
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
