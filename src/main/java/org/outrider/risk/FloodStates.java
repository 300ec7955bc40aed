package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outrider.network.Network;

/**
 * The states of some tiers that share one error. As the water rises in one flood, the tiers close in the order of their
 * chances. A state is a set of closed tiers, so floods that close the same roads share it, and a sensor cannot tell them
 * apart by it.
 */
final class FloodStates {
    /** The most states of one cause. A neighbourhood that needs more is divided. */
    static final int LIMIT = 8;

    /** The curve gives a walking pace here. Nearer the closing depth, a small error would multiply the time. */
    private static final double DEEPEST_OPEN_MILLIMETERS = 250;

    /** What a sensor sees. Where depths are exact it sees them too, and otherwise only whether there is water. */
    private record Sight(BitSet closed, boolean wet, List<Integer> exactDepths) {}

    /** By flood: the chance of a state, and the error in the middle of the range that leads to it. */
    private static final class Occurrence {
        final double[] chances;
        final double[] errors;

        Occurrence(int floods) {
            chances = new double[floods];
            errors = new double[floods];
        }
    }

    private final Network network;
    private final Selector.Depths depths;
    private final List<FloodTier> tiers;
    private final IntUnaryOperator positionOfLink;
    private final int[] links;
    private final List<Map.Entry<Sight, Occurrence>> states;

    FloodStates(Network network, Selector.Depths depths, List<FloodTier> tiers, IntUnaryOperator positionOfLink) {
        this.network = network;
        this.depths = depths;
        this.tiers = tiers;
        this.positionOfLink = positionOfLink;
        links = tiers.stream().flatMapToInt(FloodTier::links).sorted().toArray();
        Map<Sight, Occurrence> found = new LinkedHashMap<>();
        IntStream.range(0, depths.floods().size()).forEach(flood -> addStatesOf(flood, found));
        states = new ArrayList<>(found.entrySet());
        states.sort(Comparator.<Map.Entry<Sight, Occurrence>>comparingDouble(state -> closedShare(state.getKey()))
                .thenComparing(state -> state.getKey().wet()));
    }

    private void addStatesOf(int flood, Map<Sight, Occurrence> found) {
        boolean wet = Arrays.stream(links).anyMatch(link -> depth(link, flood) > 0);
        List<Integer> exact = depths.errorMeters() > 0 || depths.floods().size() > LIMIT
                ? List.of()
                : Arrays.stream(links)
                        .mapToObj(link -> Math.min(depth(link, flood), (int) Effect.WaterDepth.IMPASSABLE_MILLIMETERS))
                        .toList();
        Set<Double> steps = new TreeSet<>(List.of(1.0));
        tiers.stream()
                .map(tier -> tier.chanceIn(flood))
                .filter(chance -> chance > 0)
                .forEach(steps::add);
        double passed = 0;
        for (double step : steps) {
            BitSet closed = new BitSet();
            IntStream.range(0, tiers.size())
                    .filter(tier -> tiers.get(tier).chanceIn(flood) >= step)
                    .forEach(closed::set);
            Occurrence state = found.computeIfAbsent(
                    new Sight(closed, wet, exact),
                    any -> new Occurrence(depths.floods().size()));
            state.chances[flood] = step - passed;
            state.errors[flood] = 1000 * depths.errorMeters() * Normal.quantile(1 - (passed + step) / 2);
            passed = step;
        }
    }

    int count() {
        return states.size();
    }

    int[] links() {
        return links;
    }

    List<Double> chancesIn(int flood) {
        return states.stream().map(state -> state.getValue().chances[flood]).toList();
    }

    /** The states from the mildest, with their chances over all floods. Their effects differ by link. */
    List<State> states() {
        List<String> plain = states.stream().map(state -> name(state.getKey())).toList();
        Set<String> taken = new HashSet<>();
        List<State> named = new ArrayList<>();
        for (int at = 0; at < count(); at++) {
            double[] weights = weights(states.get(at).getValue());
            String name = plain.get(at);
            if (plain.indexOf(name) != plain.lastIndexOf(name)) {
                int likeliest = IntStream.range(0, weights.length)
                        .boxed()
                        .max(Comparator.comparingDouble(flood -> weights[flood]))
                        .orElseThrow();
                name += " (" + depths.floods().get(likeliest).name() + ")";
            }
            named.add(new State(
                    taken.add(name) ? name : name + ", no. " + (at + 1),
                    Math.min(1, Arrays.stream(weights).sum()),
                    Effect.NONE));
        }
        return named;
    }

    private String name(Sight sight) {
        if (sight.closed().isEmpty()) {
            return sight.wet() ? "wet but open" : "dry";
        }
        if (sight.closed().cardinality() == tiers.size()) {
            return "flooded";
        }
        return Math.max(1, Math.min(99, Math.round(100 * closedShare(sight)))) + "% flooded";
    }

    /** The water on a link in each state. Where it is open, that is the mean over the floods that lead to the state. */
    List<Effect> effectsOn(int link) {
        return states.stream()
                .<Effect>map(state -> new Effect.WaterDepth(
                        closedLinks(state.getKey()).anyMatch(closed -> closed == link)
                                ? Effect.WaterDepth.IMPASSABLE_MILLIMETERS
                                : openDepth(link, state.getValue()),
                        depths.minutesLost()))
                .toList();
    }

    private double openDepth(int link, Occurrence state) {
        double[] weights = weights(state);
        double deepest = depths.errorMeters() > 0 ? DEEPEST_OPEN_MILLIMETERS : Double.POSITIVE_INFINITY;
        double sum = IntStream.range(0, weights.length)
                .filter(flood -> depth(link, flood) > 0)
                .mapToDouble(flood ->
                        weights[flood] * Math.max(0, Math.min(deepest, depth(link, flood) + state.errors[flood])))
                .sum();
        return sum == 0 ? 0 : sum / Arrays.stream(weights).sum();
    }

    private double[] weights(Occurrence state) {
        return IntStream.range(0, state.chances.length)
                .mapToDouble(flood -> depths.floods().get(flood).chance() * state.chances[flood])
                .toArray();
    }

    private double closedShare(Sight sight) {
        return meters(closedLinks(sight)) / meters(Arrays.stream(links));
    }

    /** Links of unknown length count alike. */
    private double meters(IntStream some) {
        return some.mapToDouble(link -> Math.max(1, network.link(link).meters()))
                .sum();
    }

    private IntStream closedLinks(Sight sight) {
        return sight.closed().stream().flatMap(tier -> tiers.get(tier).links());
    }

    private int depth(int link, int flood) {
        return depths.floods().get(flood).millimeters().get(positionOfLink.applyAsInt(link));
    }
}
