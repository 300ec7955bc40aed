package org.outrider.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.playbook.PlaybookWriter;

/** Writes a policy as orders, and works out exactly what its probes are expected to pay. */
public final class ProbeOrders {
    private final FastModel model;
    private final List<Route> routes = new ArrayList<>();
    private final List<LaterProbes.Order> orders = new ArrayList<>();
    /** By probe and journey, the chance that it drives that journey. */
    private final double[][] chances;

    private final double[] costs;

    public ProbeOrders(FastModel model, ProbePolicy policy) {
        this.model = model;
        costs = new double[policy.firstRoutes().size()];
        chances = new double[costs.length][model.journeys().size()];
        collect(policy, 0, new LinkedHashMap<>(), 1);
    }

    /** @param asked by cause, the states that lead here */
    private void collect(ProbePolicy policy, int probe, Map<Integer, BitSet> asked, double chance) {
        if (policy instanceof ProbePolicy.Send send) {
            note(send.route(), probe, asked, chance);
            collect(send.next(), probe + 1, asked, chance);
        } else if (policy instanceof ProbePolicy.Ask ask) {
            Map<ProbePolicy, BitSet> answers = new LinkedHashMap<>();
            for (int state : model.graph().possibleStates(ask.cause())) {
                answers.computeIfAbsent(ask.byState().get(state), any -> new BitSet())
                        .set(state);
            }
            answers.forEach((next, states) -> {
                asked.put(ask.cause(), states);
                collect(
                        next,
                        probe,
                        asked,
                        chance
                                * states.stream()
                                        .mapToDouble(state -> model.graph().chances(ask.cause())[state])
                                        .sum());
            });
            asked.remove(ask.cause());
        }
    }

    private void note(Route route, int probe, Map<Integer, BitSet> asked, double chance) {
        double cost = route.meanCost();
        if (!asked.isEmpty()) {
            // The choice of route rests on the causes asked about alone, so nothing else need be learnt.
            Belief belief = new Belief(model.graph());
            asked.forEach((cause, states) -> belief.learn(cause, state -> states.get(state) ? 1 : 0));
            cost = Graph.sum(belief.expectedTimes(), route.arcs());
        }
        chances[probe][route.journey()] += chance;
        costs[probe] += chance * cost;
        if (probe > 0) {
            if (!routes.contains(route)) {
                routes.add(route);
            }
            orders.add(new LaterProbes.Order(
                    probe + 1, PlaybookWriter.conditions(model.roads().risks(), asked), chance, routes.indexOf(route)));
        }
    }

    public int count() {
        return costs.length;
    }

    /** Σφ. */
    public double totalCost() {
        return Arrays.stream(costs).sum();
    }

    /** What the same vehicles would pay without information. */
    double usualCost() {
        return IntStream.range(0, count()).mapToDouble(this::usualCost).sum();
    }

    /** What they pay beyond that. It can be negative only where later probes gain from earlier reports. */
    public double extraCost() {
        double extra = totalCost() - usualCost();
        return Math.abs(extra) <= Graph.slack(totalCost()) ? 0 : extra;
    }

    /** φ of one probe, counted from 0. */
    double cost(int probe) {
        return costs[probe];
    }

    double usualCost(int probe) {
        return onItsJourney(probe, journey -> model.journey(journey).usualCost());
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
                Arrays.stream(costs).skip(1).sum(),
                routes.stream().map(Route::asProbe).toList(),
                orders.stream()
                        .sorted(Comparator.comparingInt(LaterProbes.Order::probe)
                                .thenComparingDouble(order -> -order.chance()))
                        .toList());
    }
}
