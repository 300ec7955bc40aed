package org.outrider.formats.observed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.risk.Effect;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

/**
 * Groups days on which the same roads were slow, by cutting the days in two again and again across the direction in which
 * they differ most (principal direction divisive partitioning).
 */
final class LikeDays {

    static final int MAX_DAYS = 10_000;
    static final int MIN_DAYS = 3;

    private static final int MAX_GROUPS = 6;
    private static final int POWER_STEPS = 30;

    /** A cut must explain this share of all the variation, or it would only be sorting noise. */
    private static final double MIN_GAIN = 0.15;

    /** One row of the table, on a day that is numbered from 0. */
    record Seen(int day, double minutes, double count) {}

    private record Cut(List<Integer> whole, List<Integer> one, List<Integer> other, double gain) {}

    private final List<List<Seen>> byRoad;

    /** By day and road, how far its time was from its mean, on a log scale. A road that was not seen counts as at its mean. */
    private final List<Map<Integer, Double>> slowness = new ArrayList<>();

    LikeDays(int dayCount, List<List<Seen>> byRoad) {
        this.byRoad = byRoad;
        IntStream.range(0, dayCount).forEach(day -> slowness.add(new TreeMap<>()));
        for (int road = 0; road < byRoad.size(); road++) {
            Map<Integer, List<Seen>> byDay = byRoad.get(road).stream().collect(Collectors.groupingBy(Seen::day));
            double usual = byDay.values().stream()
                    .mapToDouble(LikeDays::logMean)
                    .average()
                    .orElse(0);
            for (Map.Entry<Integer, List<Seen>> day : byDay.entrySet()) {
                slowness.get(day.getKey()).put(road, logMean(day.getValue()) - usual);
            }
        }
    }

    /** The quickest kind of day first, naming roads by their number from 1. Empty if the days are all of one kind. */
    List<Scenario> scenarios(List<Selector.ObservedRoad> fitted) {
        List<List<Integer>> groups = byRoad.size() < 2 ? List.of() : groups();
        List<Scenario> scenarios = new ArrayList<>();
        for (int at = 0; groups.size() > 1 && at < groups.size(); at++) {
            Set<Integer> days = new HashSet<>(groups.get(at));
            Map<String, List<Double>> chances = new LinkedHashMap<>();
            for (int road = 0; road < byRoad.size(); road++) {
                List<Seen> seen = byRoad.get(road).stream()
                        .filter(each -> days.contains(each.day()))
                        .toList();
                if (!seen.isEmpty()) {
                    chances.put(
                            String.valueOf(road + 1),
                            shares(seen, fitted.get(road).states()));
                }
            }
            String name = at == 0
                    ? "Quickest days"
                    : at == groups.size() - 1
                            ? "Slowest days"
                            : "Days in between" + (groups.size() > 3 ? ", kind " + at : "");
            scenarios.add(new Scenario(name, (double) days.size() / slowness.size(), chances));
        }
        return scenarios;
    }

    private List<List<Integer>> groups() {
        double variation = slowness.stream()
                .flatMap(day -> day.values().stream())
                .mapToDouble(value -> value * value)
                .sum();
        List<List<Integer>> groups = new ArrayList<>();
        groups.add(IntStream.range(0, slowness.size()).boxed().toList());
        while (groups.size() < MAX_GROUPS) {
            Cut best = groups.stream()
                    .map(this::cut)
                    .max(Comparator.comparingDouble(Cut::gain))
                    .orElseThrow();
            if (best.gain() <= MIN_GAIN * variation + 1e-9) {
                break;
            }
            groups.remove(best.whole());
            groups.addAll(List.of(best.one(), best.other()));
        }
        groups.sort(
                Comparator.comparingDouble(days -> Arrays.stream(centre(days)).sum()));
        return groups;
    }

    private Cut cut(List<Integer> days) {
        // The power method, from a start that no pattern of roads is likely to be square to.
        double[] direction = IntStream.range(0, byRoad.size())
                .mapToDouble(road -> 2 + Math.sin(road))
                .toArray();
        double[] scores = scores(days, direction);
        for (int step = 0; step < POWER_STEPS; step++) {
            double scale = Arrays.stream(scores).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
            Arrays.fill(direction, 0);
            for (int at = 0; at < scores.length; at++) {
                double weight = scores[at] / scale;
                slowness.get(days.get(at)).forEach((road, value) -> direction[road] += weight * value);
            }
            scores = scores(days, direction);
        }
        List<Integer> one = new ArrayList<>();
        List<Integer> other = new ArrayList<>();
        for (int at = 0; at < scores.length; at++) {
            (scores[at] > 0 ? one : other).add(days.get(at));
        }
        boolean enough = Math.min(one.size(), other.size()) >= MIN_DAYS;
        return new Cut(days, one, other, enough ? explained(one) + explained(other) - explained(days) : 0);
    }

    /** How far each day lies along a direction from the middle of these days. */
    private double[] scores(List<Integer> days, double[] direction) {
        double[] along = days.stream()
                .mapToDouble(day -> slowness.get(day).entrySet().stream()
                        .mapToDouble(road -> direction[road.getKey()] * road.getValue())
                        .sum())
                .toArray();
        double middle = Arrays.stream(along).average().orElse(0);
        return Arrays.stream(along).map(score -> score - middle).toArray();
    }

    private double explained(List<Integer> days) {
        return days.size()
                * Arrays.stream(centre(days)).map(value -> value * value).sum();
    }

    private double[] centre(List<Integer> days) {
        double[] centre = new double[byRoad.size()];
        days.forEach(day -> slowness.get(day).forEach((road, value) -> centre[road] += value / days.size()));
        return centre;
    }

    /** A time belongs to the state with the nearest mean, as it did when the states were fitted. */
    private static List<Double> shares(List<Seen> seen, List<State> states) {
        double[] counts = new double[states.size()];
        for (Seen each : seen) {
            int nearest = IntStream.range(0, counts.length)
                    .boxed()
                    .min(Comparator.comparingDouble(state ->
                            Math.abs(((Effect.FixedTime) states.get(state).effect()).minutes() - each.minutes())))
                    .orElseThrow();
            counts[nearest] += each.count();
        }
        double total = Arrays.stream(counts).sum();
        return Arrays.stream(counts).mapToObj(count -> count / total).toList();
    }

    /** A second is added, as a time may be 0. */
    private static double logMean(List<Seen> seen) {
        return Math.log(1.0 / 60
                + seen.stream()
                                .mapToDouble(each -> each.count() * each.minutes())
                                .sum()
                        / seen.stream().mapToDouble(Seen::count).sum());
    }
}
