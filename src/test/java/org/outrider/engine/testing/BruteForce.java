package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.BannedTurn;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * The reference solver: it lists every route and every state, and shares no code with the engine. Links and causes are
 * indices, and places must be nodes.
 */
public final class BruteForce {
    private final Problem problem;
    private final Risks risks;
    private final Network network;
    private final List<List<List<Integer>>> routesByTrip = new ArrayList<>();
    private final Map<Set<Integer>, Double> totals = new HashMap<>();

    /** A state for each of some causes. */
    public record World(Map<Integer, Integer> states, double chance) {}

    /** A route that a probe may drive. */
    public record Probe(int trip, List<Integer> links, double cost) {}

    public BruteForce(Problem problem) {
        this.problem = problem;
        risks = problem.risks();
        network = risks.network();
        // Passing a junction twice can pay where a turn is banned, or to stay within a passage whose delay is paid.
        boolean loopsMayPay = !network.bannedTurns().isEmpty()
                || IntStream.range(0, network.linkCount()).anyMatch(link -> isDelayed(link));
        problem.trips().forEach(trip -> routesByTrip.add(routes(trip, loopsMayPay)));
    }

    /** The routes that pass no junction twice, or if they may double back, drive no link twice. */
    public List<List<Integer>> routes(Trip trip, boolean doubleBack) {
        List<List<Integer>> routes = new ArrayList<>();
        extend(trip, node(trip.origin()), List.of(), doubleBack, routes);
        return routes;
    }

    private void extend(Trip trip, int node, List<Integer> route, boolean doubleBack, List<List<Integer>> routes) {
        if (trip.destinations().stream().anyMatch(place -> node(place) == node)) {
            routes.add(route);
        }
        if (!route.isEmpty() && network.node(node).zone()) {
            return;
        }
        for (int link : network.outgoing().of(node)) {
            int to = network.link(link).to();
            boolean repeats = doubleBack
                    ? route.contains(link)
                    : to == node
                            || route.stream()
                                    .anyMatch(earlier -> network.link(earlier).from() == to);
            if (!repeats
                    && (route.isEmpty()
                            || !network.bannedTurns().contains(new BannedTurn(route.get(route.size() - 1), link)))) {
                List<Integer> longer = new ArrayList<>(route);
                longer.add(link);
                extend(trip, to, longer, doubleBack, routes);
            }
        }
    }

    private int node(Place place) {
        return network.getNode(((Place.AtNode) place).id());
    }

    public List<World> worlds(Set<Integer> causes) {
        return worlds(risks, causes);
    }

    public static List<World> worlds(Risks risks, Set<Integer> causes) {
        List<World> worlds = List.of(new World(Map.of(), 1));
        for (int cause : causes) {
            List<World> longer = new ArrayList<>();
            List<Double> chances = risks.cause(cause).chances();
            for (World world : worlds) {
                for (int state = 0; state < chances.size(); state++) {
                    Map<Integer, Integer> states = new HashMap<>(world.states());
                    states.put(cause, state);
                    longer.add(new World(states, world.chance() * chances.get(state)));
                }
            }
            worlds = longer;
        }
        return worlds.stream()
                .map(world -> risks.scenarios().isEmpty()
                        ? world
                        : new World(world.states(), chanceOverScenarios(risks, world)))
                .filter(world -> world.chance() > 0)
                .toList();
    }

    private static double chanceOverScenarios(Risks risks, World world) {
        return risks.scenarios().stream()
                .mapToDouble(scenario -> world.states().entrySet().stream()
                        .mapToDouble(state -> scenario.chances()
                                .getOrDefault(
                                        risks.cause(state.getKey()).id(),
                                        risks.cause(state.getKey()).chances())
                                .get(state.getValue()))
                        .reduce(scenario.chance(), (a, b) -> a * b))
                .sum();
    }

    /** A route's expected cost, given the states of some causes. */
    public double cost(List<Integer> route, Map<Integer, Integer> states) {
        double total = 0;
        for (int step = 0; step < route.size(); step++) {
            int link = route.get(step);
            int cause = risks.causeOf(link);
            boolean paid = step > 0 && risks.causeOf(route.get(step - 1)) == cause && isDelayed(route.get(step - 1));
            List<Cost> costs = risks.costs(link);
            for (int state = 0; state < costs.size(); state++) {
                double chance = cause == Risks.NO_CAUSE
                        ? 1
                        : states.containsKey(cause)
                                ? (states.get(cause) == state ? 1 : 0)
                                : risks.cause(cause).chances().get(state);
                total += chance
                        * (paid ? costs.get(state).minutes() : costs.get(state).totalMinutes());
            }
        }
        return total;
    }

    private boolean isDelayed(int link) {
        return risks.costs(link).stream().anyMatch(cost -> cost.delayMinutes() > 0);
    }

    /** The expected cost of a trip's best route, given the states of some causes. */
    public double bestCost(int trip, Map<Integer, Integer> states) {
        return routesByTrip.get(trip).stream()
                .mapToDouble(route -> cost(route, states))
                .min()
                .orElseThrow();
    }

    /** Σ T·λ. */
    public double total(Set<Integer> revealed) {
        return totals.computeIfAbsent(revealed, causes -> {
            double total = 0;
            for (World world : worlds(causes)) {
                for (int trip = 0; trip < routesByTrip.size(); trip++) {
                    total += world.chance() * problem.trips().get(trip).vehicles() * bestCost(trip, world.states());
                }
            }
            return total;
        });
    }

    public Set<Integer> allCauses() {
        return IntStream.range(0, risks.causes().size()).boxed().collect(Collectors.toSet());
    }

    public Set<Integer> causesOf(List<Integer> links) {
        return links.stream()
                .map(risks::causeOf)
                .filter(cause -> cause != Risks.NO_CAUSE)
                .collect(Collectors.toSet());
    }

    public List<Integer> links(List<String> ids) {
        return ids.stream().map(network::getLink).toList();
    }

    public List<Set<Integer>> setsOfCauses() {
        return IntStream.range(0, 1 << risks.causes().size())
                .mapToObj(bits -> allCauses().stream()
                        .filter(cause -> ((bits >> cause) & 1) == 1)
                        .collect(Collectors.toSet()))
                .toList();
    }

    public double bestSensorTotal(int count) {
        return bestSensorTotal(causes -> causes.size() <= count);
    }

    public double bestSensorTotal(Predicate<Set<Integer>> allowed) {
        return setsOfCauses().stream()
                .filter(allowed)
                .mapToDouble(this::total)
                .min()
                .orElseThrow();
    }

    public List<Probe> probes(boolean doubleBack) {
        List<Probe> probes = new ArrayList<>();
        for (int trip = 0; trip < routesByTrip.size(); trip++) {
            for (List<Integer> route : routes(problem.trips().get(trip), doubleBack)) {
                probes.add(new Probe(trip, route, cost(route, Map.of())));
            }
        }
        probes.sort(Comparator.comparingDouble(Probe::cost));
        return probes;
    }

    /** Simple paths, and each trip's usual route even where banned turns make it loop. */
    public List<Probe> allowedProbes() {
        List<Probe> probes = new ArrayList<>(probes(false));
        List<List<String>> usual = Engine.usualRoutes(problem);
        for (int trip = 0; trip < usual.size(); trip++) {
            probes.add(new Probe(trip, links(usual.get(trip)), bestCost(trip, Map.of())));
        }
        return probes;
    }

    /** The least Σφ + Σ T·λ. */
    public double bestProbeTotal(int count) {
        return bestProbeTotal(count, probes(false), 1);
    }

    /** Likewise, among some routes and with the followers' numbers multiplied by {@code fleetScale}. */
    public double bestProbeTotal(int count, List<Probe> probes, double fleetScale) {
        Map<Set<Integer>, Double> costs = Map.of(Set.of(), 0.0);
        for (int sent = 0; sent < count; sent++) {
            Map<Set<Integer>, Double> more = new HashMap<>();
            costs.forEach((seen, cost) -> probes.forEach(probe -> {
                Set<Integer> union = new TreeSet<>(seen);
                union.addAll(causesOf(probe.links()));
                more.merge(union, cost + probe.cost(), Math::min);
            }));
            costs = more;
        }
        return costs.entrySet().stream()
                .mapToDouble(plan -> plan.getValue() + fleetScale * total(plan.getKey()))
                .min()
                .orElseThrow();
    }
}
