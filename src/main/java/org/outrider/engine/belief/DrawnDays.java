package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.run.RunContext;

/**
 * The sampler: random days in independent batches, each a Latin hypercube. Within a batch each cause meets each of its
 * states as nearly in proportion as can be, in an order of its own, and every single day is still a fair one.
 *
 * <p>A state is computed from the seed, the cause and the day's number, so nothing need be stored.
 */
public final class DrawnDays extends Days {
    private static final int USUAL_BATCHES = 32;

    private final CauseChances chances;
    private final long seed;
    private final int batches;
    private final int bits;
    private final RareStates.@Nullable Rare[] forced;
    private final double[] weights;
    private final boolean even;
    private final int[] scenarios;
    private final AtomicReferenceArray<byte[]> columns;

    /** @param batchSize a power of two; at least 4 where there are rare states */
    public DrawnDays(Graph graph, long seed, int batches, int batchSize, RareStates rare) {

        this.seed = seed;
        this.batches = batches;
        bits = Integer.numberOfTrailingZeros(batchSize);
        chances = graph.chances();
        // Forcing a state takes no account of its scenario.
        even = !rare.any() || !chances.independent();
        columns = new AtomicReferenceArray<>((chances.accuracy() == 1 ? 1 : 2) * graph.causeCount());
        forced = new RareStates.Rare[batches * batchSize];
        weights = new double[forced.length];
        Arrays.fill(weights, 1.0 / weights.length);
        scenarios = new int[chances.independent() ? 0 : weights.length];
        Arrays.setAll(scenarios, day -> stateAt(spread(key(-2, day), day), chances.scenarioWeights()));
        for (int day = 0; !even && day < forced.length; day++) {
            forced[day] = rare.forcedOn(day % batchSize, batchSize, uniform(key(-1, day)));
            weights[day] *= rare.weightOf(day(day));
        }
    }

    /** A power of two of days, at least 32, in enough batches for a margin. */
    public static DrawnDays of(Graph graph, long seed, int size, RareStates rare) {
        int batchSize = Math.max(4, size / USUAL_BATCHES);
        return new DrawnDays(graph, seed, size / batchSize, batchSize, rare);
    }

    /** The largest power of two that is at most {@code wanted}, kept between two others. */
    public static int sizeNear(long wanted, int least, int most) {
        return Integer.highestOneBit((int) Math.max(least, Math.min(most, wanted)));
    }

    /** The state in which a uniform number from [0, 1) falls. Never one whose chance is 0. */
    public static int stateAt(double uniform, double[] chances) {
        double left = uniform;
        int last = 0;
        for (int state = 0; state < chances.length; state++) {
            left -= chances[state];
            if (left < 0) {
                return state;
            }
            last = chances[state] > 0 ? state : last;
        }
        return last;
    }

    private static double uniform(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }

    private long key(int cause, int day) {
        return RunContext.mix(seed + 0x9E3779B97F4A7C15L * (cause + 1L) + 0xD1342543DE82EF95L * (day >> bits));
    }

    private int state(long key, int cause, int day) {
        RareStates.Rare rare = even ? null : forced[day];
        if (rare != null && rare.cause() == cause) {
            return rare.state();
        }
        if (chances.isReading(cause)) {
            int read = chances.causeOf(cause);
            int truth = state(key(read, day), read, day);
            double[] said = new double[chances.of(read).length];
            Arrays.setAll(said, state -> chances.chanceOfReading(read, state, truth));
            return stateAt(spread(key, day), said);
        }
        return stateAt(
                spread(key, day), chances.isLinked(cause) ? chances.in(scenario(day), cause) : chances.of(cause));
    }

    /** Only where causes are linked. */
    public int scenario(int day) {
        return day >= 0 && day < scenarios.length
                ? scenarios[day]
                : stateAt(spread(key(-2, day), day), chances.scenarioWeights());
    }

    /** A uniform number, such that a batch's days have theirs evenly spaced. */
    private double spread(long key, int day) {
        int half = (bits + 1) >> 1;
        int mask = (1 << bits) - 1;
        int slot = (day * ((int) key | 1) + (int) (key >>> 16)) & mask;
        slot = ((slot ^ (slot >>> half)) * ((int) (key >>> 32) | 1)) & mask;
        slot ^= slot >>> half;
        // Adding the key turns the evenly spaced slots round the unit circle by a random angle.
        return uniform(((long) slot << (63 - bits) << 1) + key * 0xD6E8FEB86659FD93L);
    }

    /** Without rare states, any number is a day, even one past the size. */
    @Override
    public Day day(int day) {
        return cause -> state(key(cause, day), cause, day);
    }

    @Override
    public byte[] states(int cause) {
        byte[] known = columns.get(cause);
        if (known == null) {
            known = column(cause);
            columns.set(cause, known);
        }
        return known;
    }

    private byte[] column(int cause) {
        byte[] column = new byte[size()];
        for (int first = 0; first < column.length; first += 1 << bits) {
            long key = key(cause, first);
            for (int day = first; day < first + (1 << bits); day++) {
                column[day] = (byte) state(key, cause, day);
            }
        }
        return column;
    }

    /** Shows a belief some causes on each day in turn, for as long as the visitor returns true; and says if it always did. */
    public boolean show(int[] causes, Belief belief, IntPredicate visitor) {
        long[] keys = new long[causes.length];
        int[] states = new int[causes.length];
        for (int day = 0; day < size(); day++) {
            draw(causes, keys, day, states);
            belief.see(causes, states);
            if (!visitor.test(day)) {
                return false;
            }
        }
        return true;
    }

    private void draw(int[] causes, long[] keys, int day, int[] states) {
        boolean newBatch = day >> bits << bits == day;
        for (int at = 0; at < causes.length; at++) {
            keys[at] = newBatch ? key(causes[at], day) : keys[at];
            states[at] = state(keys[at], causes[at], day);
        }
    }

    @Override
    public boolean exact() {
        return false;
    }

    @Override
    public int size() {
        return weights.length;
    }

    public int batches() {
        return batches;
    }

    @Override
    public double weight(int day) {
        return weights[day];
    }

    /** Days within a batch are not independent, so the margin comes from the spread between batches. */
    @Override
    public Estimate mean(double[] byDay) {
        double[] sums = new double[batches];
        double[] batchWeights = new double[batches];
        for (int batch = 0; batch < batches; batch++) {
            double sum = 0;
            double weight = 0;
            for (int day = batch << bits; day < (batch + 1) << bits; day++) {
                sum += weights[day] * byDay[day];
                weight += weights[day];
            }
            sums[batch] = sum;
            batchWeights[batch] = weight;
        }
        return Margins.ratioOf(sums, batchWeights);
    }

    @Override
    public double threshold(double[] byDay, double worstShare) {
        if (!even) {
            return super.threshold(byDay, worstShare);
        }
        double[] sorted = byDay.clone();
        Arrays.sort(sorted);
        return sorted[Math.max(0, size() - (int) Math.ceil(worstShare * size()))];
    }
}
