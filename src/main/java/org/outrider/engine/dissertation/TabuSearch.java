package org.outrider.engine.dissertation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/**
 * Adaptive-memory tabu search (Ruiz Juri 2009, section 5.2 and Algorithm 8), over sensors or, as in section 6.5.2, over
 * paths. A plan's value is its system cost less that of the followers without information.
 */
final class TabuSearch {
    private static final int CYCLES = 20;
    private static final int PLATEAU_MOVES = 50;
    private static final double MOST_OF_ALL_PLANS = 0.2;

    /** The 20% rule waits for this many plans. In Table 5.11 the smaller searches run well past it too. */
    private static final int FEW_PLANS = 1000;

    /** Ends a search that has no time limit. */
    private static final long MAX_WORK = 1_000_000_000;

    /** Plans are priced this many at a time. It is fixed so that the answer does not depend on the threads. */
    private static final int BATCH = 8;

    /** Up to {@code span} moves that each swap {@code depth} options. */
    record Mode(int depth, int span) {}

    private record Scored(int[] plan, double value) {}

    private final RunContext run;
    private final TabuOptions options;
    private final PartitionPricing evaluator;
    private final TabuMemory memory;
    private final int count;
    private final double negligible;
    private final Random random;
    private final ObjDoubleConsumer<int[]> listener;
    private Scored current = new Scored(new int[0], Double.POSITIVE_INFINITY);
    private Scored best = current;
    private int movesSinceBest;
    private int cycle;

    /** @param listener told of each better plan, with a rough share of the work done */
    TabuSearch(
            FastModel model,
            RunContext run,
            TabuOptions options,
            PartitionPricing evaluator,
            int count,
            ObjDoubleConsumer<int[]> listener) {
        this.run = run;
        this.options = options;
        this.evaluator = evaluator;
        this.count = count;
        this.listener = listener;
        negligible = model.negligible();
        random = new Random(run.seed("tabu"));
        double[] bounds = model.gainBounds();
        double[] inPlay = new double[bounds.length];
        options.revealedByAll().stream().forEach(cause -> inPlay[cause] = bounds[cause]);
        memory = new TabuMemory(inPlay, model.vehicles());
    }

    /** Table 5.10, with its last two rows carried on to larger plans. */
    static List<Mode> modes(int count) {
        if (count == 1) {
            return List.of(new Mode(1, 1));
        }
        return count <= 4
                ? List.of(new Mode(1, 5), new Mode(count, 1))
                : List.of(new Mode(1, 5), new Mode(count - 2, 2), new Mode(count, 1));
    }

    /** The options, the most promising first. */
    int[] ranked() {
        double[] promise = new double[options.size()];
        Arrays.setAll(promise, option -> memory.promise(options.causes(option)));
        return IntStream.range(0, promise.length)
                .boxed()
                .sorted(Comparator.comparingDouble(option -> -promise[option]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int[] search(int[] start) {
        best = new Scored(start, Double.POSITIVE_INFINITY);
        listener.accept(start, 0);
        evaluator.focus(options.revealedBy(start));
        current = offer(List.of(start)).get(0);
        if (count == 1) {
            tryEachAlone();
        } else if (options.mayRepeat() || start.length < options.size()) {
            cycleThroughModes();
        }
        return best.plan();
    }

    /** Whether the search has stopped, or would, for want of time. */
    boolean isOutOfTime() {
        return run.stopped() || evaluator.spent().work() > MAX_WORK;
    }

    /** With one option to choose, the single move of Table 5.10 can afford its whole neighbourhood. */
    private void tryEachAlone() {
        int[] ranked = ranked();
        int perFocus = 16 * BATCH;
        for (int from = 0; from < ranked.length && !isOutOfTime(); from += BATCH) {
            if (from % perFocus == 0) {
                evaluator.focus(
                        options.revealedBy(Arrays.copyOfRange(ranked, from, Math.min(ranked.length, from + perFocus))));
            }
            offer(Arrays.stream(ranked, from, Math.min(ranked.length, from + BATCH))
                    .mapToObj(option -> new int[] {option})
                    .toList());
        }
    }

    private void cycleThroughModes() {
        List<Mode> modes = modes(count);
        for (cycle = 0; cycle < CYCLES && goesOn(); cycle++) {
            for (int step = 0; step < 2 * modes.size() - 2; step++) {
                boolean deepening = step < modes.size() - 1;
                Mode mode = modes.get(deepening ? step : 2 * modes.size() - 2 - step);
                for (int move = 0; move < mode.span() && goesOn(); move++) {
                    if (move(mode.depth()) && deepening) {
                        break;
                    }
                }
            }
        }
        if (movesSinceBest >= PLATEAU_MOVES) {
            current = best;
            for (int left = modes.stream().mapToInt(Mode::span).sum(); left > 0 && !isOutOfTime(); left--) {
                move(1);
            }
        }
    }

    private boolean goesOn() {
        double allPlans = Neighbourhood.combinations(options.size() + (options.mayRepeat() ? count - 1 : 0), count);
        return movesSinceBest < PLATEAU_MOVES
                && evaluator.plansEvaluated() <= Math.max(FEW_PLANS, MOST_OF_ALL_PLANS * allPlans)
                && !isOutOfTime();
    }

    /** Swaps some options, and says whether that was a critical event: a change for the worse. */
    private boolean move(int depth) {
        Scored before = current;
        movesSinceBest++;
        int[] candidates = Arrays.stream(ranked())
                .filter(option ->
                        options.mayRepeat() || Arrays.stream(before.plan()).noneMatch(held -> held == option))
                .toArray();
        int[] kept = delete(before.plan(), Math.min(depth, candidates.length));
        if (options.mayRepeat() && depth == 1 && candidates.length > 1) {
            int deleted =
                    Arrays.stream(before.plan()).sum() - Arrays.stream(kept).sum();
            candidates = Arrays.stream(candidates)
                    .filter(option -> option != deleted)
                    .toArray();
        }
        current = add(kept, candidates);
        boolean critical = current.value() > before.value() + negligible;
        memory.afterMove(critical ? options.revealedBy(before.plan()).stream().toArray() : new int[0]);
        return critical;
    }

    /** The plan without the options that are least missed, each judged alone (equation 5.30). Ties fall at random. */
    private int[] delete(int[] plan, int depth) {
        if (depth >= plan.length) {
            return new int[0];
        }
        evaluator.focus(options.revealedBy(plan));
        List<Scored> without = score(IntStream.range(0, plan.length)
                .mapToObj(at -> Ints.concat(Arrays.copyOf(plan, at), Arrays.copyOfRange(plan, at + 1, plan.length)))
                .toList());
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, plan.length).boxed().toList());
        Collections.shuffle(places, random);
        places.sort(
                Comparator.comparingDouble(at -> without.get(at).value() - memory.penalty(options.causes(plan[at]))));
        return places.stream().skip(depth).mapToInt(at -> plan[at]).toArray();
    }

    /** The best way to fill the plan up again from the reduced neighbourhood (equation 5.35). */
    private Scored add(int[] kept, int[] candidates) {
        Neighbourhood near =
                Neighbourhood.reduced(candidates.length, Math.min(count - kept.length, candidates.length), random);
        List<int[]> plans = near.tuples().stream()
                .map(tuple -> options.extend(
                        kept, Arrays.stream(tuple).map(at -> candidates[at]).toArray()))
                .toList();
        evaluator.focus(plans.stream().map(options::revealedBy).reduce(options.alreadyRevealed(), Sets::union));
        Scored chosen = current;
        double least = Double.POSITIVE_INFINITY;
        for (int from = 0;
                from < plans.size() && (from < near.least() || movesSinceBest > 0) && !isOutOfTime();
                from += BATCH) {
            for (Scored scored : offer(plans.subList(from, Math.min(plans.size(), from + BATCH)))) {
                double adjusted = scored.value()
                        + Arrays.stream(scored.plan(), kept.length, scored.plan().length)
                                .mapToDouble(option -> memory.penalty(options.causes(option)))
                                .sum();
                if (adjusted < least) {
                    least = adjusted;
                    chosen = scored;
                }
            }
        }
        return chosen;
    }

    /** Scores whole plans, and keeps the best. One that a stop left unpriced has the value NaN, and so never wins. */
    private List<Scored> offer(List<int[]> plans) {
        List<Scored> scores = score(plans);
        for (Scored scored : scores) {
            if (scored.value() < best.value() - negligible) {
                best = scored;
                movesSinceBest = 0;
                listener.accept(
                        best.plan(),
                        Math.min(
                                1,
                                Math.max(
                                        (double) cycle / CYCLES,
                                        (double) evaluator.spent().work() / MAX_WORK)));
            }
        }
        return scores;
    }

    private List<Scored> score(List<int[]> plans) {
        List<Evaluation> evaluations =
                evaluator.evaluate(plans.stream().map(options::revealedBy).toList());
        return IntStream.range(0, plans.size())
                .mapToObj(at -> new Scored(
                        plans.get(at),
                        Arrays.stream(plans.get(at)).mapToDouble(options::cost).sum()
                                - evaluations.get(at).saving()))
                .toList();
    }
}
