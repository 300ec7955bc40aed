package org.outrider.risk;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes causes fail together, by a one-factor Gaussian copula cut into a few scenarios. Each cause keeps its own chances:
 * within a slice of the common factor, its chances are the exact mean over that slice.
 */
public final class Togetherness {
    /** Where the slices meet, as shares of events from the mildest. The severe ones are cut finer, since closures are rare. */
    private static final double[] CUTS = {0, 0.2, 0.4, 0.6, 0.75, 0.87, 0.96, 1};

    private static final int STEPS = 400;

    private Togetherness() {}

    /** The chance of each slice, the mildest first. */
    public static List<Double> sliceChances() {
        return IntStream.range(1, CUTS.length)
                .mapToObj(slice -> CUTS[slice] - CUTS[slice - 1])
                .toList();
    }

    /**
     * A cause's chances in each slice.
     *
     * @param mildestFirst its states, in order of severity
     * @param together from 0 for independent to 1 for all at once
     */
    public static List<List<Double>> bySlice(List<Double> chances, int[] mildestFirst, double together) {
        double[][] table = new double[CUTS.length - 1][chances.size()];
        double[] before = new double[table.length];
        double upTo = 0;
        for (int state : mildestFirst) {
            upTo = Math.min(1, upTo + chances.get(state));
            double[] atMost = chances.get(state) == 0 ? before : chanceAtMost(upTo, together);
            for (int slice = 0; slice < table.length; slice++) {
                table[slice][state] = Math.max(0, atMost[slice] - before[slice]);
            }
            before = atMost;
        }
        return Arrays.stream(table)
                .map(row -> {
                    double sum = Arrays.stream(row).sum();
                    return Arrays.stream(row).mapToObj(chance -> chance / sum).toList();
                })
                .toList();
    }

    /** By slice, the chance of falling among the mildest share of a cause's days. The threshold is fitted so that they mix to it. */
    private static double[] chanceAtMost(double share, double together) {
        double[] bySlice = new double[CUTS.length - 1];
        if (together >= 1 || share > 1 - 1e-9) {
            Arrays.setAll(
                    bySlice,
                    slice -> share > 1 - 1e-9
                            ? 1
                            : Math.max(0, Math.min(1, (share - CUTS[slice]) / (CUTS[slice + 1] - CUTS[slice]))));
            return bySlice;
        }
        double[][] factors = new double[bySlice.length][STEPS / bySlice.length];
        for (int slice = 0; slice < factors.length; slice++) {
            for (int step = 0; step < factors[slice].length; step++) {
                factors[slice][step] = Normal.quantile(
                        CUTS[slice] + (CUTS[slice + 1] - CUTS[slice]) * (step + 0.5) / factors[slice].length);
            }
        }
        double low = -10;
        double high = 10;
        for (int halving = 0; halving < 50; halving++) {
            double threshold = (low + high) / 2;
            Arrays.setAll(
                    bySlice,
                    slice -> Arrays.stream(factors[slice])
                            .map(factor ->
                                    Normal.below((threshold - Math.sqrt(together) * factor) / Math.sqrt(1 - together)))
                            .average()
                            .orElseThrow());
            boolean tooFew = IntStream.range(0, bySlice.length)
                            .mapToDouble(slice -> bySlice[slice] * (CUTS[slice + 1] - CUTS[slice]))
                            .sum()
                    < share;
            low = tooFew ? threshold : low;
            high = tooFew ? high : threshold;
        }
        return bySlice;
    }

    /** A cause's states from the mildest to the worst, by how many of its links they close and then by the time that those take. */
    public static int[] mildestFirst(Risks risks, int cause) {
        int[] links = risks.linksOf(cause);
        return IntStream.range(0, risks.cause(cause).stateCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(state -> Arrays.stream(links)
                                .filter(link ->
                                        risks.costs(link, cause).get(state).closed())
                                .count())
                        .thenComparingDouble(state -> Arrays.stream(links)
                                .mapToDouble(link ->
                                        risks.costs(link, cause).get(state).totalMinutes())
                                .sum()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The slices as scenarios, for causes that each have their own degree. Causes with like chances share the work. */
    public static List<Scenario> scenarios(
            Risks risks, Map<Integer, Double> togetherByCause, IntFunction<String> nameOfSlice) {
        Map<List<Object>, List<List<Double>>> alike = new HashMap<>();
        Map<String, List<List<Double>>> tables = new LinkedHashMap<>();
        new TreeMap<>(togetherByCause).forEach((index, together) -> {
            Cause cause = risks.cause(index);
            int[] order = mildestFirst(risks, index);
            tables.put(
                    cause.id(),
                    alike.computeIfAbsent(
                            List.of(cause.chances(), Arrays.toString(order), together),
                            any -> bySlice(cause.chances(), order, together)));
        });
        return IntStream.range(0, CUTS.length - 1)
                .mapToObj(slice -> {
                    Map<String, List<Double>> chances = new LinkedHashMap<>();
                    tables.forEach((id, table) -> chances.put(id, table.get(slice)));
                    return new Scenario(nameOfSlice.apply(slice), sliceChances().get(slice), chances);
                })
                .toList();
    }
}
