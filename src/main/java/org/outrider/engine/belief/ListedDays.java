package org.outrider.engine.belief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.Graph;
import org.outrider.risk.Risks;

/** The enumerator: cases that cover every day between them. A cause that a case does not ask about is unknown, unless it has one possible state. */
public final class ListedDays extends Days {
    /** Some cases in a row that share a cause's state. */
    private record Span(int cause, int state, int from, int to) {}

    private final double[] weights;
    private final byte[][] columns;

    private ListedDays(double[] weights, List<Span> spans, int[] certain) {
        this.weights = weights;
        Map<Integer, byte[]> constant = new HashMap<>();
        columns = new byte[certain.length][];
        Arrays.setAll(
                columns,
                cause -> constant.computeIfAbsent(certain[cause], state -> {
                    byte[] column = new byte[weights.length];
                    Arrays.fill(column, state.byteValue());
                    return column;
                }));
        spans.stream().mapToInt(Span::cause).distinct().forEach(cause -> columns[cause] = columns[cause].clone());
        spans.forEach(span -> Arrays.fill(columns[span.cause()], span.from(), span.to(), (byte) span.state()));
    }

    /** Every state of some causes, unless there are more than {@code limit}. */
    public static Optional<Days> of(Graph graph, BitSet causes, long limit) {
        double count = 1;
        for (int cause = causes.nextSetBit(0); cause >= 0 && count <= limit; cause = causes.nextSetBit(cause + 1)) {
            count *= graph.chances().isReading(cause)
                    ? graph.chances(graph.chances().causeOf(cause)).length
                    : graph.possibleStates(cause).length;
        }
        return count > limit ? Optional.empty() : asking(graph, day -> firstUnknown(causes, day), limit);
    }

    /** Splits each case on the cause that it is asked about next, until that is {@link Risks#NO_CAUSE}. */
    public static Optional<Days> asking(Graph graph, ToIntFunction<Day> nextCause, long limit) {
        Listing listing = new Listing(graph, nextCause, limit);
        listing.split(1);
        return listing.count > limit
                ? Optional.empty()
                : Optional.of(new ListedDays(listing.chances.build().toArray(), listing.spans, listing.states));
    }

    /** {@link Risks#NO_CAUSE} if all are known. */
    public static int firstUnknown(BitSet causes, Day day) {
        int cause = causes.nextSetBit(0);
        while (cause >= 0 && day.state(cause) != Day.UNKNOWN) {
            cause = causes.nextSetBit(cause + 1);
        }
        return cause;
    }

    private static final class Listing {
        private final Graph graph;
        private final ToIntFunction<Day> nextCause;
        private final long limit;
        private final Posterior posterior;
        private final int[] states;
        private final DoubleStream.Builder chances = DoubleStream.builder();
        private final List<Span> spans = new ArrayList<>();
        private long count;

        Listing(Graph graph, ToIntFunction<Day> nextCause, long limit) {
            this.graph = graph;
            this.nextCause = nextCause;
            this.limit = limit;
            posterior = new Posterior(graph.chances());
            states = new int[(graph.chances().accuracy() == 1 ? 1 : 2) * graph.causeCount()];
            Arrays.setAll(states, cause -> {
                int[] possible = graph.chances().isReading(cause) ? new int[0] : graph.possibleStates(cause);
                return possible.length == 1 ? possible[0] : Day.UNKNOWN;
            });
        }

        void split(double chance) {
            int cause = nextCause.applyAsInt(each -> states[each]);
            if (cause == Risks.NO_CAUSE) {
                chances.add(chance);
                count++;
                return;
            }
            int subject = graph.chances().causeOf(cause);
            boolean alone = graph.chances().accuracy() == 1 && !graph.chances().isLinked(subject);
            double[] saved = posterior.save(subject);
            for (int state = 0; state < graph.chances(subject).length && count <= limit; state++) {
                double given = alone ? graph.chances(cause)[state] : posterior.chance(cause, state);
                if (given > 0) {
                    int from = (int) count;
                    states[cause] = state;
                    if (!alone) {
                        posterior.hear(cause, state);
                    }
                    split(chance * given);
                    spans.add(new Span(cause, state, from, (int) count));
                    posterior.restore(subject, saved);
                }
            }
            states[cause] = Day.UNKNOWN;
        }
    }

    @Override
    public boolean exact() {
        return true;
    }

    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public double weight(int day) {
        return weights[day];
    }

    @Override
    public Day day(int day) {
        return cause -> columns[cause][day];
    }

    @Override
    public byte[] states(int cause) {
        return columns[cause];
    }

    @Override
    public Estimate mean(double[] byDay) {
        double mean = 0;
        for (int day = 0; day < byDay.length; day++) {
            mean += weights[day] * byDay[day];
        }
        return Estimate.exactly(mean);
    }
}
