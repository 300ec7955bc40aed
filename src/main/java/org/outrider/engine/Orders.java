package org.outrider.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.evacuation.Days;
import org.outrider.engine.evacuation.Policy;
import org.outrider.engine.evacuation.Route;
import org.outrider.engine.routing.Model;
import org.outrider.risk.Cause;

/** Writes a policy as orders, and works out exactly what its probes are expected to pay. */
final class Orders {
    private final Model model;
    private final List<Route> routes = new ArrayList<>();
    private final List<LaterProbes.Order> orders = new ArrayList<>();
    /** By probe and journey, the chance that it drives that journey, and its cost times that chance. */
    private final double[][] chances;

    private final double[][] costs;

    Orders(Model model, Policy policy, int count) {
        this.model = model;
        chances = new double[count][model.journeys().size()];
        costs = new double[count][model.journeys().size()];
        collect(policy, 0, new LinkedHashMap<>(), 1);
    }

    /** @param asked by cause, the states that lead here */
    private void collect(Policy policy, int probe, Map<Integer, List<Integer>> asked, double chance) {
        if (policy instanceof Policy.Send send) {
            note(send.route(), probe, asked, chance);
            collect(send.next(), probe + 1, asked, chance);
        } else if (policy instanceof Policy.Ask ask) {
            double[] odds = model.graph().chances(ask.cause());
            Map<Policy, List<Integer>> answers = IntStream.range(0, odds.length)
                    .filter(state -> odds[state] > 0)
                    .boxed()
                    .collect(Collectors.groupingBy(ask.byState()::get, LinkedHashMap::new, Collectors.toList()));
            answers.forEach((next, states) -> {
                asked.put(ask.cause(), states);
                collect(next, probe, asked, chance * chanceOf(ask.cause(), states));
            });
            asked.remove(ask.cause());
        }
    }

    private double chanceOf(int cause, List<Integer> states) {
        return states.stream()
                .mapToDouble(state -> model.graph().chances(cause)[state])
                .sum();
    }

    private void note(Route route, int probe, Map<Integer, List<Integer>> asked, double chance) {
        // The choice of route rests on the causes asked about alone, so all others stay at their means.
        double cost = route.meanCost();
        List<Playbook.Condition> conditions = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> entry : asked.entrySet()) {
            int index = entry.getKey();
            for (int state : entry.getValue()) {
                double shift = route.cost(each -> each == index ? state : Days.UNKNOWN) - route.meanCost();
                cost += shift * model.graph().chances(index)[state] / chanceOf(index, entry.getValue());
            }
            conditions.add(condition(model.roads().risks().cause(index), entry.getValue()));
        }
        chances[probe][route.journey()] += chance;
        costs[probe][route.journey()] += chance * cost;
        if (probe > 0) {
            if (!routes.contains(route)) {
                routes.add(route);
            }
            orders.add(new LaterProbes.Order(probe + 1, conditions, chance, routes.indexOf(route)));
        }
    }

    static Playbook.Condition condition(Cause cause, List<Integer> states) {
        return new Playbook.Condition(
                cause.id(),
                cause.name(),
                states.stream().map(cause.stateNames()::get).toList());
    }

    int count() {
        return costs.length;
    }

    /** Σφ. */
    double totalCost() {
        return IntStream.range(0, count()).mapToDouble(this::cost).sum();
    }

    /** φ of one probe, counted from 0. */
    double cost(int probe) {
        return Arrays.stream(costs[probe]).sum();
    }

    /** The mean of a figure over the journeys that one probe may drive. */
    double onItsJourney(int probe, IntToDoubleFunction figure) {
        return IntStream.range(0, chances[probe].length)
                .mapToDouble(journey -> chances[probe][journey] * figure.applyAsDouble(journey))
                .sum();
    }

    LaterProbes laterProbes() {
        return new LaterProbes(
                count() - 1,
                IntStream.range(1, count()).mapToDouble(this::cost).sum(),
                Choice.ofProbes(model, routes.stream().map(Route::drive).toList(), false)
                        .plan()
                        .probes(),
                orders.stream()
                        .sorted(Comparator.comparingInt(LaterProbes.Order::probe)
                                .thenComparingDouble(order -> -order.chance()))
                        .toList());
    }
}
