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
import org.jspecify.annotations.Nullable;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Plan;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.playbook.PlaybookWriter;
import org.outrider.engine.playbook.Price;

/** Writes a policy as orders, and works out what its probes are expected to pay. */
public final class ProbeOrders {
    private final FastModel model;
    private final Baseline baseline;
    private final boolean fromDepot;
    private final Price.@Nullable Probes played;
    private final List<Route> routes = new ArrayList<>();
    private final List<LaterProbes.Order> orders = new ArrayList<>();
    /** By probe and journey, the chance that it drives that journey. */
    private final double[][] chances;

    private final double[] costs;

    /** @param played null on fixed routes, where everything is worked out exactly */
    ProbeOrders(DrivingModel driving, Baseline baseline, ProbePolicy policy, Price.@Nullable Probes played) {
        this.baseline = baseline;
        this.played = played;
        model = driving.fast();
        fromDepot = driving.depot().isPresent();
        costs = new double[policy.firstRoutes().size()];
        chances = new double[costs.length][model.journeys().size()];
        collect(policy, 0, new LinkedHashMap<>(), 1);
        if (played != null) {
            Arrays.setAll(
                    costs,
                    probe -> usualCost(probe) + played.detours().get(probe).value());
        }
    }

    /** @param asked by cause, the states that lead here */
    private void collect(ProbePolicy policy, int probe, Map<Integer, BitSet> asked, double chance) {
        if (policy instanceof ProbePolicy.Send send) {
            note(send.route(), probe, asked, chance);
            collect(send.next(), probe + 1, asked, chance);
        } else if (policy instanceof ProbePolicy.Ask ask) {
            Map<ProbePolicy, BitSet> answers = new LinkedHashMap<>();
            double[] odds = believing(asked).chances(ask.cause());
            for (int state : IntStream.range(0, odds.length)
                    .filter(each -> odds[each] > 0)
                    .toArray()) {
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
                                        .mapToDouble(state -> odds[state])
                                        .sum());
            });
            asked.remove(ask.cause());
        }
    }

    private void note(Route route, int probe, Map<Integer, BitSet> asked, double priorChance) {
        double chance = played == null ? priorChance : chanceHeard(played.reports(), asked);
        // The choice of route rests on the causes asked about alone, so nothing else need be learnt.
        double cost =
                asked.isEmpty() ? route.meanCost() : Graph.sum(believing(asked).expectedTimes(), route.arcs());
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

    private Belief believing(Map<Integer, BitSet> asked) {
        Belief belief = new Belief(model.graph());
        asked.forEach((cause, states) -> belief.learn(cause, state -> states.get(state) ? 1 : 0));
        return belief;
    }

    private static double chanceHeard(Reports reports, Map<Integer, BitSet> asked) {
        return reports.days()
                .share(day -> asked.entrySet().stream()
                        .allMatch(entry ->
                                entry.getValue().get(Math.max(0, reports.on(day).state(entry.getKey())))));
    }

    /** Of Σφ, as far as it does not share the followers' luck. */
    public double margin() {
        return played == null ? 0 : played.totalDetour().marginOfError();
    }

    /** A plan, with each of its probes' φ. */
    public Plan costed(Plan plan) {
        return played == null
                ? plan
                : new Plan(
                        plan.sensors(),
                        IntStream.range(0, plan.probes().size())
                                .mapToObj(at -> {
                                    Plan.Probe probe = plan.probes().get(at);
                                    return new Plan.Probe(probe.trip(), probe.links(), costs[at], probe.checkpoints());
                                })
                                .toList());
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
        return fromDepot ? 0 : onItsJourney(probe, baseline::cost);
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
