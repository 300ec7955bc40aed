package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Heap;

/** States of the world with their weights: either all of them, or independent draws. */
public final class Days {
    /** The state of a cause that counts at its mean. */
    public static final int UNKNOWN = -1;

    private final double[] weights;
    private final boolean exact;
    private final IntFunction<byte[]> makeColumn;
    private final Map<Integer, byte[]> columns = new ConcurrentHashMap<>();

    private Days(double[] weights, boolean exact, IntFunction<byte[]> makeColumn) {
        this.weights = weights;
        this.exact = exact;
        this.makeColumn = makeColumn;
    }

    public static Days sample(Graph graph, long seed, int size) {
        double[] weights = new double[size];
        Arrays.fill(weights, 1.0 / size);
        return new Days(weights, false, cause -> {
            byte[] column = new byte[size];
            for (int day = 0; day < size; day++) {
                column[day] = (byte) draw(graph, seed, day, cause);
            }
            return column;
        });
    }

    /** The state of a cause on one day of {@link #sample}. */
    public static int draw(Graph graph, long seed, int day, int cause) {
        long bits = Draws.mix(Draws.mix(Draws.mix(seed) + cause) + day);
        return Draws.stateAt((bits >>> 11) * 0x1p-53, graph.chances(cause));
    }

    /** Every state of some causes, with the others unknown, unless there are more than {@code limit}. */
    public static Optional<Days> enumerate(Graph graph, BitSet causes, long limit) {
        Map<Integer, Integer> strides = new HashMap<>();
        long count = 1;
        for (int cause : causes.stream().toArray()) {
            strides.put(cause, (int) count);
            count *= possibleStates(graph, cause).length;
            if (count > limit) {
                return Optional.empty();
            }
        }
        double[] weights = new double[(int) count];
        Arrays.fill(weights, 1);
        Days days = new Days(weights, true, cause -> {
            Integer stride = strides.get(cause);
            int[] possible = possibleStates(graph, cause);
            byte[] column = new byte[weights.length];
            for (int day = 0; day < column.length; day++) {
                column[day] = (byte) (stride == null ? UNKNOWN : possible[day / stride % possible.length]);
            }
            return column;
        });
        causes.stream().forEach(cause -> {
            byte[] states = days.states(cause);
            Arrays.setAll(weights, day -> weights[day] * graph.chances(cause)[states[day]]);
        });
        return Optional.of(days);
    }

    /** Cases that cover every day between them, each given as its states by cause. */
    static Days ofCases(List<byte[]> cases, double[] chances) {
        return new Days(chances, true, cause -> {
            byte[] column = new byte[chances.length];
            for (int day = 0; day < column.length; day++) {
                column[day] = cases.get(day)[cause];
            }
            return column;
        });
    }

    static int[] possibleStates(Graph graph, int cause) {
        double[] chances = graph.chances(cause);
        return IntStream.range(0, chances.length)
                .filter(state -> chances[state] > 0)
                .toArray();
    }

    public int size() {
        return weights.length;
    }

    public boolean exact() {
        return exact;
    }

    public double weight(int day) {
        return weights[day];
    }

    /** A cause's state on each day. Not a copy. */
    byte[] states(int cause) {
        return columns.computeIfAbsent(cause, makeColumn::apply);
    }

    /** Each cause's state on one day. */
    public IntUnaryOperator on(int day) {
        return cause -> states(cause)[day];
    }

    public Figure mean(double[] byDay) {
        if (!exact) {
            return Figure.meanOf(byDay);
        }
        double mean = 0;
        for (int day = 0; day < byDay.length; day++) {
            mean += weights[day] * byDay[day];
        }
        return new Figure(mean, 0);
    }

    public Figure meanDifference(double[] first, double[] second) {
        return mean(IntStream.range(0, size())
                .mapToDouble(day -> first[day] - second[day])
                .toArray());
    }

    public Figure chance(IntPredicate happens) {
        return asChance(IntStream.range(0, size())
                .filter(happens)
                .mapToDouble(this::weight)
                .sum());
    }

    /** A sum of weights, with the margin that it has as a chance. */
    public Figure asChance(double weight) {
        return exact ? new Figure(Math.min(1, weight), 0) : Figure.share(Math.min(1, weight), size());
    }

    /** The value from which the worst share of days starts: the value at risk. */
    double threshold(double[] byDay, double worstShare) {
        if (!exact) {
            double[] sorted = byDay.clone();
            Arrays.sort(sorted);
            return sorted[Math.max(0, size() - (int) Math.ceil(worstShare * size()))];
        }
        Heap dearest = new Heap();
        for (int day = 0; day < size(); day++) {
            dearest.push(day, -byDay[day]);
        }
        int day = dearest.pop();
        for (double passed = weights[day]; passed < worstShare && !dearest.isEmpty(); passed += weights[day]) {
            day = dearest.pop();
        }
        return byDay[day];
    }
}
