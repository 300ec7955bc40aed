package org.outrider.engine.conditioning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Router;
import org.outrider.engine.playbook.Decision;
import org.outrider.engine.playbook.RouteTally;
import org.outrider.risk.Risks;

/**
 * One journey's exact saving, by cutting the states into boxes in each of which one route is best.
 *
 * <p>Take the route that is best with the undecided causes at their means. If it still wins with its own undecided
 * arcs at their worst and all others at their best, it wins everywhere in the box, and its mean is exact there.
 * Otherwise split the box on a cause that tells it from its rival. This is the state-space partitioning of section
 * 5.1 with a stronger rule. It trades an exponential worst case for needing no list of routes or states.
 */
public final class Conditioning {
    private static final int DIVES = 12;
    private static final int MAX_DEPTH = 400;
    private static final int MAX_PLAYBOOK_BOXES = 100_000;

    private final Corridor corridor;
    private final Graph graph;
    private final BitSet revealed;
    private final Router router;
    private final double[] expected;
    private final double[] hopeful;
    private final Belief belief;
    private final byte[] side;
    private BooleanSupplier outOfTime = () -> false;
    private long workLimit;
    private boolean abandoned;
    private double saving;
    private int boxes;
    private @Nullable RouteTally tally;
    private @Nullable CostComparison comparison;
    private @Nullable Decision tree;

    public Conditioning(Corridor corridor, BitSet revealed) {
        this.corridor = corridor;
        this.revealed = revealed;
        graph = corridor.graph();
        router = new Router(corridor);
        belief = Belief.independent(graph);
        expected = belief.expectedTimes();
        hopeful = graph.meanCosts();
        for (int cause : graph.causes()) {
            if (revealed.get(cause)) {
                graph.setBest(hopeful, cause);
            }
        }

        side = new byte[graph.arcCount()];
    }

    /** Asks for the playbook to be built along with the saving. */
    void tallyInto(RouteTally into, CostComparison comparing) {
        tally = into;
        comparison = comparing;
    }

    /** Null if it was not asked for, or grew too large to keep. */
    @Nullable
    Decision tree() {
        return tree;
    }

    public long work() {
        return router.work();
    }

    /** Guesses from a few random descents (Knuth 1975) whether the tree can be finished within some work. */
    public boolean seemsWithin(long work) {
        SplittableRandom random = new SplittableRandom(DIVES);
        double total = 0;
        for (int dive = 0; dive < DIVES && total <= (double) work * DIVES; dive++) {
            total += descend(corridor.usualRoute(), 1, (double) work * DIVES - total, random);
        }
        return total <= (double) work * DIVES;
    }

    private double descend(int[] known, double boxesAtDepth, double allowance, SplittableRandom random) {
        long before = router.work();
        int[] route = router.improve(expected, known);
        int cause = causeToSplitOn(route);
        double work = boxesAtDepth * (router.work() - before);
        if (cause == Risks.NO_CAUSE || work > allowance) {
            return work;
        }
        int[] possible = graph.possibleStates(cause);
        decide(cause, possible[random.nextInt(possible.length)]);
        work += descend(route, boxesAtDepth * possible.length, allowance - work, random);
        undecide(cause);
        return work;
    }

    /** The saving to one vehicle, or nothing if the work or the time runs out first. */
    public OptionalDouble findSaving(long maxWork, BooleanSupplier stop) {
        workLimit = router.work() + maxWork;
        outOfTime = stop;
        tree = split(corridor.usualRoute(), 1, 0);
        return abandoned ? OptionalDouble.empty() : OptionalDouble.of(saving);
    }

    private @Nullable Decision split(int[] known, double chance, int depth) {
        abandoned |=
                router.work() > workLimit || depth > MAX_DEPTH || ((++boxes & 31) == 0 && outOfTime.getAsBoolean());
        if (abandoned) {
            return null;
        }
        int[] route = router.improve(expected, cheaper(corridor.usualRoute(), known));
        int cause = causeToSplitOn(route);
        if (cause == Risks.NO_CAUSE) {
            return take(route, chance);
        }
        List<Decision.Answer> answers = new ArrayList<>();
        boolean whole = true;
        double[] chances = graph.chances(cause);
        for (int state = 0; state < chances.length; state++) {
            if (chances[state] > 0) {
                decide(cause, state);
                Decision next = split(route, chance * chances[state], depth + 1);
                whole &= next != null;
                if (next != null) {
                    Decision.addAnswer(answers, state, next);
                }
            }
        }
        undecide(cause);
        if (!whole) {
            return null;
        }
        return answers.size() == 1 ? answers.get(0).next() : new Decision.Ask(cause, answers);
    }

    /** Ties go to the first, so that the fleet leaves its usual route only for a reason. */
    private int[] cheaper(int[] first, int[] second) {
        double cost = Graph.sum(expected, first);
        return Graph.sum(expected, second) < cost - Graph.slack(cost) ? second : first;
    }

    private @Nullable Decision take(int[] route, double chance) {
        double cost = Graph.sum(expected, route);
        saving += chance * (Graph.sum(expected, corridor.usualRoute()) - cost);
        if (tally == null || comparison == null || boxes > MAX_PLAYBOOK_BOXES || chance == 0) {
            return null;
        }
        comparison.add(route, belief, chance, cost);
        return tally.add(route, chance, cost, revealed, belief);
    }

    private boolean isOpen(int arc) {
        int cause = graph.cause(arc);
        return cause != Risks.NO_CAUSE && belief.state(cause) == Day.UNKNOWN && revealed.get(cause);
    }

    /** NO_CAUSE if the route wins throughout the box. */
    private int causeToSplitOn(int[] route) {
        for (int arc : route) {
            hopeful[arc] = isOpen(arc) ? graph.worst(arc) : hopeful[arc];
        }
        int[] rival = router.improve(hopeful, route);
        for (int arc : route) {
            hopeful[arc] = isOpen(arc) ? graph.best(arc) : hopeful[arc];
            side[arc]++;
        }
        for (int arc : rival) {
            side[arc]--;
        }
        int widest = Risks.NO_CAUSE;
        double widestSwing = -1;
        for (int[] arcs : new int[][] {route, rival}) {
            int previous = Risks.NO_CAUSE;
            for (int arc : arcs) {
                if (side[arc] != 0 && isOpen(arc) && graph.cause(arc) != previous) {
                    previous = graph.cause(arc);
                    double swing = swing(previous);
                    widest = swing > widestSwing ? previous : widest;
                    widestSwing = Math.max(swing, widestSwing);
                }
            }
        }
        clearSides(route);
        clearSides(rival);
        return widest;
    }

    private void clearSides(int[] route) {
        for (int arc : route) {
            side[arc] = 0;
        }
    }

    /** How much of the gap between the two routes, at their extremes, this cause accounts for. */
    private double swing(int cause) {
        double swing = 0;
        for (int at = graph.arcsByCause().start(cause); at < graph.arcsByCause().end(cause); at++) {
            int arc = graph.arcsByCause().item(at);
            swing += side[arc] == 0 ? 0 : graph.worst(arc) - graph.best(arc);
        }
        return swing;
    }

    private void decide(int cause, int state) {
        belief.see(cause, state);
        graph.setState(hopeful, cause, state);
    }

    private void undecide(int cause) {
        belief.see(cause, Day.UNKNOWN);
        graph.setBest(hopeful, cause);
    }
}
