package org.outrider.engine.search.pool;

import java.util.BitSet;
import java.util.Optional;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.risk.Risks;

/**
 * Suggests another way between two stops of a probe's route, which collects prizes for the causes that it passes.
 *
 * <p>The best such way is NP-hard to find. Settling nodes roughly in order of progress towards the destination gives
 * the best of the ways that keep moving forward, and a random mix of orders gives variety.
 */
final class RerouteMoves {
    private static final double[] URGENCIES = {0, 1, 3, 10, 30, 100};
    private static final double[] APPETITES = {0.3, 0.6, 1, 1, 1.6};

    private final RoadGraph roads;
    private final Graph graph;
    private final ProbeLimits limits;
    private final SearchAttempt attempt;
    private final PathSearch paths;
    private final double[] length;

    /** A path remembers which of the 64 best many-armed causes it has had, so it cannot win one over and over. */
    private final long[] collected;

    private final long[] bitOfCause;
    private final int[] manyArmed;
    private double[] prizes = {};

    RerouteMoves(FastModel model, ProbeLimits limits, SearchAttempt attempt) {
        this.limits = limits;
        this.attempt = attempt;
        roads = model.roads();
        graph = model.graph();
        paths = new PathSearch(graph, false);
        length = new double[graph.nodeCount()];
        collected = new long[graph.nodeCount()];
        bitOfCause = new long[graph.causeCount()];
        manyArmed = attempt.coarse().pooled().stream()
                .filter(cause -> graph.arcsByCause().count(cause) > 2)
                .toArray();
    }

    /** By cause. */
    void setPrizes(double[] byCause) {
        prizes = byCause;
        double[] ranked = new double[manyArmed.length];
        for (int at = 0; at < manyArmed.length; at++) {
            ranked[at] = byCause[manyArmed[at]];
            bitOfCause[manyArmed[at]] = 0;
        }
        int[] top = Ints.top(ranked, Long.SIZE);
        for (int bit = 0; bit < top.length; bit++) {
            bitOfCause[manyArmed[top[bit]]] = 1L << bit;
        }
    }

    /** @param kept the causes that stay revealed whatever way is taken */
    Optional<Route> suggest(
            ArcSubset area, EditableRoute edited, int from, int to, MeanDistances distances, BitSet kept) {
        Quest quest = new Quest(area, edited, from, to, distances, kept);
        paths.reset();
        quest.leave(edited.node(from), true);
        for (int node = attempt.next(paths); node >= 0; node = attempt.next(paths)) {
            if (quest.goals.get(roads.junction(node))) {
                return edited.splice(from, to, paths.path(node));
            }
            quest.leave(node, false);
        }
        return Optional.empty();
    }

    /** One search, with its random settings. */
    private final class Quest {
        private final ArcSubset area;
        private final MeanDistances distances;
        private final BitSet kept;
        private final BitSet used;
        private final BitSet goals;
        private final int goal;
        private final double maxLength;
        private final double urgency = URGENCIES[attempt.random().nextInt(URGENCIES.length)];
        private final double appetite = APPETITES[attempt.random().nextInt(APPETITES.length)];
        private final double hindsight = attempt.random().nextDouble();

        Quest(ArcSubset area, EditableRoute edited, int from, int to, MeanDistances distances, BitSet kept) {
            this.area = area;
            this.distances = distances;
            this.kept = kept;
            used = edited.marksOutside(from, to);
            goal = to == edited.lastStop() ? -1 : edited.node(to);
            goals = Sets.of();
            for (int node : goal < 0 ? edited.journey().targets() : new int[] {goal}) {
                goals.set(roads.junction(node));
            }
            double replaced = graph.meanCost(edited.arcs(from, to));
            double allowed = limits.maxCost(edited.journey()) - edited.probe().meanCost() + replaced;
            maxLength = Math.min(allowed, replaced * attempt.random().nextDouble(1.2, 2.2));
        }

        void leave(int node, boolean first) {
            int arrival = first ? -1 : paths.via(node);
            int behind = first ? -1 : roads.junction(graph.tail(arrival));
            int lastCause = first ? Risks.NO_CAUSE : roads.revealedBy(arrival);
            double weightSoFar = first ? 0 : paths.distance(node);
            double lengthSoFar = first ? 0 : length[node];
            long had = first ? 0 : collected[node];
            for (int arc = area.first(node, false); arc != ArcSubset.END; arc = area.next(arc, false)) {
                int next = graph.head(arc);
                double reached = lengthSoFar + graph.mean(arc);
                double left = goal < 0 ? distances.toGo()[next] : distances.atLeast(next, goal);
                if (!(reached + left <= maxLength)
                        || roads.junction(next) == behind
                        || used.get(limits.mark(roads, arc))) {
                    continue;
                }
                int cause = roads.revealedBy(arc);
                long bit = cause == Risks.NO_CAUSE ? 0 : bitOfCause[cause];
                boolean wins = cause != Risks.NO_CAUSE && cause != lastCause && (had & bit) == 0 && !kept.get(cause);
                double weight = weightSoFar + graph.mean(arc) - (wins ? appetite * prizes[cause] : 0);
                double progress = hindsight * distances.fromOrigin()[next]
                        - (1 - hindsight) * distances.toGo()[next];
                double key = weight + urgency * progress;
                if (first
                        ? paths.start(paths.far(arc), arc, weight, key)
                        : paths.offer(paths.far(arc), arc, weight, key)) {
                    length[next] = reached;
                    collected[next] = had | bit;
                }
            }
        }
    }
}
