package org.outrider.engine.proof;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Router;
import org.outrider.engine.graph.Sets;

/**
 * Finds K*, the fewest causes that are worth as much as all of them. A cause is essential if, in some state of the
 * others, no one route is best in all of its states. Every such set must hold the essential causes.
 */
final class EssentialCauses {
    private static final int WITNESS_DRAWS = 400;

    private final FastModel model;
    private final ExactSavings savings;
    private final WorkAllowance allowance;
    private final double enough;
    private final BitSet essential = new BitSet();

    EssentialCauses(FastModel model, ExactSavings savings, double perfectSaving, WorkAllowance allowance) {
        this.model = model;
        this.savings = savings;
        this.allowance = allowance;
        enough = perfectSaving - 1e-2 * model.negligible();
    }

    int fewest() {
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            findWitnesses(model.wideCorridor(journey));
        }
        if (!suffices(essential)) {
            Sets.minus(savings.relevant(), essential).stream()
                    .filter(cause -> !suffices(Sets.without(savings.relevant(), cause)))
                    .forEach(essential::set);
        }
        // Ties can leave causes that are each dispensable, but not all together.
        int[] others = Sets.minus(savings.relevant(), essential).stream().toArray();
        int more = 0;
        while (!someSuffice(essential, others, 0, more)) {
            more++;
        }
        return essential.cardinality() + more;
    }

    private boolean someSuffice(BitSet chosen, int[] others, int first, int more) {
        for (int at = first; more > 0 && at < others.length; at++) {
            if (someSuffice(Sets.with(chosen, others[at]), others, at + 1, more - 1)) {
                return true;
            }
        }
        return more == 0 && suffices(chosen);
    }

    private boolean suffices(BitSet revealed) {
        return savings.saving(revealed, allowance) >= enough;
    }

    /** Tries states evenly, not by their chances, since a rare witness is as good as any. */
    private void findWitnesses(Corridor corridor) {
        Graph graph = corridor.graph();
        Router router = new Router(corridor);
        SplittableRandom random = new SplittableRandom(WITNESS_DRAWS);
        double[] cost = graph.meanCosts();
        int[] states = new int[graph.causeCount()];
        for (int draw = 0; draw < Math.min(WITNESS_DRAWS, 10 * graph.causes().length); draw++) {
            for (int cause : graph.causes()) {
                do {
                    states[cause] = random.nextInt(graph.chances(cause).length);
                } while (graph.chances(cause)[states[cause]] == 0);
                graph.setState(cost, cause, states[cause]);
            }
            for (int cause : graph.causes()) {
                if (!essential.get(cause)) {
                    long before = router.work();
                    essential.set(cause, decides(corridor, router, cost, cause));
                    graph.setState(cost, cause, states[cause]);
                    allowance.spend(80 * (router.work() - before));
                }
            }
        }
    }

    private static boolean decides(Corridor corridor, Router router, double[] cost, int cause) {
        Graph graph = corridor.graph();
        graph.setMean(cost, cause);
        int[] blind = router.improve(cost, corridor.usualRoute());
        for (int state = 0; state < graph.chances(cause).length; state++) {
            graph.setState(cost, cause, state);
            if (graph.chances(cause)[state] > 0
                    && Graph.sum(cost, router.improve(cost, blind)) < Graph.sum(cost, blind) * (1 - 1e-9)) {
                return true;
            }
        }
        return false;
    }
}
