package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.graph.Graph;

/** Picks the few items with the lowest score: by swaps first, and then by trying every set if that is affordable. */
final class SubsetSearch<T> {
    private static final int MAX_SETS = 2_000_000;
    private static final int PAIRED_ITEMS = 12;

    private final List<T> items;
    private final int count;
    private final boolean exactlyCount;
    private final ToDoubleFunction<List<T>> score;
    private final BooleanSupplier outOfWork;
    private List<T> best = List.of();
    private double bestScore = Double.POSITIVE_INFINITY;

    /**
     * @param items the most promising first
     * @param exactlyCount true for that many items with repeats, false for at most that many without
     * @param score infinite for a set that is not allowed
     */
    SubsetSearch(
            List<T> items,
            int count,
            boolean exactlyCount,
            ToDoubleFunction<List<T>> score,
            BooleanSupplier outOfWork) {
        this.items = items;
        this.count = count;
        this.exactlyCount = exactlyCount;
        this.score = score;
        this.outOfWork = outOfWork;
    }

    List<T> best() {
        return best;
    }

    /** Changes one item at a time for as long as that helps. */
    void improve(List<T> start) {
        List<T> current = start;
        double before = Double.POSITIVE_INFINITY;
        double now = offer(start);
        while (now < before && !outOfWork.getAsBoolean()) {
            before = now;
            // The item −1 is none, which drops one.
            for (int item = exactlyCount ? 0 : -1; item < items.size() && !outOfWork.getAsBoolean(); item++) {
                boolean held = item >= 0 && !exactlyCount && current.contains(items.get(item));
                for (List<T> changed : held ? List.<List<T>>of() : changes(current, item)) {
                    double value = outOfWork.getAsBoolean() ? Double.POSITIVE_INFINITY : offer(changed);
                    if (isBetter(value, changed, now, current)) {
                        before = item < 0 ? Double.POSITIVE_INFINITY : before;
                        now = value;
                        current = changed;
                    }
                }
            }
        }
    }

    /** Adds the item that helps most, for as long as one does and there is room. */
    void build() {
        List<T> current = List.of();
        double now = offer(current);
        for (int size = -1; size < current.size() && current.size() < count; ) {
            size = current.size();
            List<T> base = current;
            for (T item : items) {
                List<T> longer = Stream.concat(base.stream(), Stream.of(item)).toList();
                double value =
                        base.contains(item) || outOfWork.getAsBoolean() ? Double.POSITIVE_INFINITY : offer(longer);
                if (isBetter(value, longer, now, current)) {
                    now = value;
                    current = longer;
                }
            }
        }
    }

    /** The set with an item in each place in turn. */
    private List<List<T>> changes(List<T> set, int item) {
        List<List<T>> changes = new ArrayList<>();
        for (int place = 0; place < Math.min(count, set.size() + (item < 0 ? 0 : 1)); place++) {
            List<T> changed = new ArrayList<>(set);
            if (place < set.size()) {
                changed.remove(place);
            }
            if (item >= 0) {
                changed.add(place, items.get(item));
            }
            changes.add(changed);
        }
        return changes;
    }

    /** Starts again from the best pair of promising items, or one item taken throughout, which no single change reaches. */
    void improveFromPairs() {
        List<List<T>> starts = new ArrayList<>();
        for (int first = 0; first < items.size(); first++) {
            List<T> alone = Collections.nCopies(exactlyCount ? count : 1, items.get(first));
            if (exactlyCount) {
                starts.add(alone);
            }
            for (int second = 0; count > 1 && first < PAIRED_ITEMS && second < first; second++) {
                List<T> pair = new ArrayList<>(alone.subList(0, exactlyCount ? count - 1 : 1));
                pair.add(items.get(second));
                starts.add(pair);
            }
        }
        double[] scores = starts.stream()
                .mapToDouble(set -> outOfWork.getAsBoolean() ? Double.POSITIVE_INFINITY : offer(set))
                .toArray();
        improve(IntStream.range(0, scores.length)
                .boxed()
                .min(Comparator.comparingDouble(at -> scores[at]))
                .filter(at -> Double.isFinite(scores[at]))
                .map(starts::get)
                .orElse(best));
    }

    /** Returns whether every set was tried. */
    boolean tryAll() {
        int size = exactlyCount ? count : Math.min(count, items.size() / 2);
        double sets = 1;
        for (int taken = 0; taken < size; taken++) {
            sets *= (exactlyCount ? items.size() + taken : items.size() - taken) / (taken + 1.0);
        }
        return sets <= MAX_SETS && extend(List.of(), 0);
    }

    private boolean extend(List<T> set, int from) {
        if (!exactlyCount || set.size() == count) {
            offer(set);
        }
        for (int item = from; item < items.size() && set.size() < count; item++) {
            List<T> longer = new ArrayList<>(set);
            longer.add(items.get(item));
            if (outOfWork.getAsBoolean() || !extend(longer, exactlyCount ? item : item + 1)) {
                return false;
            }
        }
        return true;
    }

    double offer(List<T> set) {
        double value = score.applyAsDouble(set);
        if (isBetter(value, set, bestScore, best)) {
            bestScore = value;
            best = set;
        }
        return value;
    }

    /** Of two sets that score alike, the smaller is better. */
    private boolean isBetter(double value, List<T> set, double otherValue, List<T> other) {
        return Double.isFinite(value)
                && value + (set.size() < other.size() ? -10 : 10) * Graph.slack(value) < otherValue;
    }
}
