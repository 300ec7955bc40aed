package org.outrider.engine.testing;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Problem;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.Roads;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * The best that any driver can do under turn-back, by trying every drive in every state of knowledge. It shares no code with
 * the engine. Values are sums over the worlds that have a way, each times its chance. It knows one trip, and no turn bans.
 */
public final class EveryDrive {
    private final Problem problem;
    private final Risks risks;
    private final Network network;
    private final int origin;
    private final int destination;
    private final List<BruteForce.World> worlds;
    private final double chanceOfWay;
    private final boolean twoWay;
    private final Map<List<Object>, Double> known = new HashMap<>();

    public EveryDrive(Problem problem) {
        this.problem = problem;
        risks = problem.risks();
        network = risks.network();
        origin = node(problem.trips().get(0).origin());
        destination = node(problem.trips().get(0).destinations().get(0));
        twoWay = IntStream.range(0, network.linkCount())
                .allMatch(link -> network.roads().opposite(link) != Roads.NONE);
        worlds =
                BruteForce.worlds(
                                risks,
                                IntStream.range(0, risks.causes().size())
                                        .boxed()
                                        .collect(Collectors.toSet()))
                        .stream()
                        .filter(world -> reaches(origin, world, new HashSet<>()))
                        .toList();
        chanceOfWay = chance(worlds);
    }

    private int node(Place place) {
        return network.getNode(((Place.AtNode) place).id());
    }

    private boolean reaches(int node, BruteForce.World world, Set<Integer> seen) {
        return node == destination
                || (seen.add(node)
                        && Arrays.stream(network.outgoing().of(node))
                                .anyMatch(link -> !cost(link, world).closed()
                                        && reaches(network.link(link).to(), world, seen)));
    }

    private Cost cost(int link, BruteForce.World world) {
        return risks.costs(link).get(world.states().getOrDefault(risks.causeOf(link), 0));
    }

    private static double chance(List<BruteForce.World> some) {
        return some.stream().mapToDouble(BruteForce.World::chance).sum();
    }

    private double time(int link, List<BruteForce.World> some) {
        return some.stream()
                .mapToDouble(world -> world.chance() * cost(link, world).minutes())
                .sum();
    }

    public double chanceCutOff() {
        return 1 - chanceOfWay;
    }

    /** A follower's mean time with sensors on some causes. */
    public double withSensors(Set<Integer> causes) {
        return worlds.stream()
                        .collect(Collectors.groupingBy(world ->
                                causes.stream().map(world.states()::get).toList()))
                        .values()
                        .stream()
                        .mapToDouble(alike -> drive(origin, List.of(), alike))
                        .sum()
                / chanceOfWay;
    }

    private double drive(int node, List<Integer> trail, List<BruteForce.World> some) {
        List<Object> key = List.of(node, twoWay ? List.of() : trail, some);
        if (!some.isEmpty() && !known.containsKey(key)) {
            known.put(key, onward(node, trail, some, Set.of(node)));
        }
        return known.getOrDefault(key, 0.0);
    }

    private double onward(int node, List<Integer> trail, List<BruteForce.World> some, Set<Integer> passed) {
        double best = node == destination ? 0 : Double.POSITIVE_INFINITY;
        for (int link : node == destination ? new int[0] : network.outgoing().of(node)) {
            int to = network.link(link).to();
            List<Integer> longer =
                    Stream.concat(trail.stream(), Stream.of(link)).toList();
            Map<Boolean, List<BruteForce.World>> closed = some.stream()
                    .collect(
                            Collectors.partitioningBy(world -> cost(link, world).closed()));
            if (closed.get(true).isEmpty() && !passed.contains(to)) {
                best = Math.min(best, time(link, some) + onward(to, longer, some, with(passed, to)));
            } else if (!closed.get(true).isEmpty() && !closed.get(false).isEmpty()) {
                best = Math.min(
                        best,
                        time(link, closed.get(false))
                                + drive(to, longer, closed.get(false))
                                + turnRound(closed.get(true))
                                + afterTurning(node, trail, closed.get(true)));
            }
        }
        return best;
    }

    private double turnRound(List<BruteForce.World> some) {
        return chance(some) * problem.driving().turnRoundMinutes();
    }

    private double afterTurning(int node, List<Integer> trail, List<BruteForce.World> some) {
        if (twoWay || trail.isEmpty()) {
            return drive(node, trail, some);
        }
        int last = trail.get(trail.size() - 1);
        return Math.min(
                drive(node, trail, some),
                time(last, some) + afterTurning(network.link(last).from(), trail.subList(0, trail.size() - 1), some));
    }

    private static Set<Integer> with(Set<Integer> set, int more) {
        return Stream.concat(set.stream(), Stream.of(more)).collect(Collectors.toSet());
    }

    /**
     * The least system cost with one probe that steers by all it sees, and a fleet that leaves at the best moment. The probe
     * counts even if it is not sent, unless it has a depot. For two-way roads.
     */
    public double withProbe() {
        Place depot = problem.driving().depot();
        return probe(depot == null ? origin : node(depot), worlds, 0) / chanceOfWay;
    }

    /** @param pending what the probe must still spend on turning round or on the road that it has just seen, which holds up the fleet only if that waits on */
    private double probe(int node, List<BruteForce.World> some, double pending) {
        List<Object> key = List.of("probe", node, some);
        if (!known.containsKey(key)) {
            known.put(key, explore(node, some, Set.of(node)));
        }
        double alone = problem.driving().depot() == null ? pending : 0;
        return Math.min(alone + leave(node, some), (vehicles() + 1) * pending + known.get(key));
    }

    private int vehicles() {
        return problem.trips().get(0).vehicles();
    }

    private double leave(int node, List<BruteForce.World> some) {
        return vehicles() * drive(origin, List.of(), some)
                + (problem.driving().depot() == null ? drive(node, List.of(), some) : 0);
    }

    private double explore(int node, List<BruteForce.World> some, Set<Integer> passed) {
        double best = leave(node, some);
        for (int link : network.outgoing().of(node)) {
            int to = network.link(link).to();
            Collection<List<BruteForce.World>> seen = some.stream()
                    .collect(Collectors.groupingBy(world -> world.states().getOrDefault(risks.causeOf(link), 0)))
                    .values();
            if (seen.size() > 1) {
                best = Math.min(
                        best,
                        seen.stream()
                                .mapToDouble(alike -> cost(link, alike.get(0)).closed()
                                        ? probe(node, alike, turnRound(alike))
                                        : probe(to, alike, time(link, alike)))
                                .sum());
            } else if (!cost(link, some.get(0)).closed() && !passed.contains(to)) {
                best = Math.min(best, (vehicles() + 1) * time(link, some) + explore(to, some, with(passed, to)));
            }
        }
        return best;
    }
}
