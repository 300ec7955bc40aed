package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.Router;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;

/**
 * State-space partitioning for one journey and one plan (Ruiz Juri 2009, section 5.1).
 *
 * <p>The shortest path at a box's cheapest corner stays shortest however much the links off it rise (Fact 5), so the box
 * is split only on the links of that path. A path with no revealed link costs τ and settles the whole box (Facts 2 and
 * 4). Recursion and a short list of findings stand in for the text's queues of partitions.
 */
final class Partitioning {
    /** Looking through more findings than this takes longer than the shortest paths that it saves. */
    private static final int MAX_FINDINGS = 32;

    /** A shortest path, the levels that it crosses as a bit each, and the corner at which it was found. */
    private record Finding(int[] route, long crossed, int[] ranks) {}

    private final Corridor corridor;
    private final RunContext run;
    private final Router router;
    private final PartitionLevel[] levels;
    private final long[] levelBit;
    private final double[] cost;
    private final boolean ordered;
    private final @Nullable Finding[] findings = new Finding[MAX_FINDINGS];
    private int[] thresholdRoute;
    private int found;
    private long shortestPaths;
    private long boxes;
    private long maxWork;

    /** At most 64 of the corridor's causes may be revealed. */
    Partitioning(Corridor corridor, int[] causes, RunContext run) {
        this.corridor = corridor;
        this.run = run;
        router = new Router(corridor);
        Graph graph = corridor.graph();
        BitSet usualArcs = Sets.of(corridor.usualRoute());
        levels = Arrays.stream(causes)
                .mapToObj(cause -> new PartitionLevel(graph, cause, usualArcs))
                .sorted(PartitionLevel.ORDER)
                .toArray(PartitionLevel[]::new);
        ordered = Arrays.stream(levels).allMatch(PartitionLevel::isOrdered);
        levelBit = new long[graph.arcCount()];
        for (int level = 0; level < levels.length; level++) {
            for (int arc : levels[level].arcs()) {
                levelBit[arc] = 1L << level;
            }
        }
        cost = graph.meanCosts();
        thresholdRoute = corridor.usualRoute();
    }

    /** λ, or nothing if the work ran out or the run was stopped. Call it once. */
    OptionalDouble findExpectedCost(long workLimit) {
        maxWork = workLimit;
        // For type I, with nothing revealed on the usual route, τ is ρ⁰. Types II and III have to search for it.
        if (Arrays.stream(levels).anyMatch(PartitionLevel::onUsualRoute)) {
            for (int arc = 0; arc < cost.length; arc++) {
                cost[arc] = levelBit[arc] == 0 ? cost[arc] : PathSearch.UNREACHED;
            }
            shortestPaths++;
            thresholdRoute = router.improve(cost, thresholdRoute);
        }
        for (PartitionLevel level : levels) {
            level.open(0, cost);
        }
        double expected = cover(corridor.usualRoute());
        return Double.isNaN(expected) ? OptionalDouble.empty() : OptionalDouble.of(expected);
    }

    long shortestPaths() {
        return shortestPaths;
    }

    /** A measure of time that is the same on every machine, in nodes settled or their like. */
    long work() {
        return router.work() + boxes * (2 + levels.length);
    }

    /** The present box's share of λ, or NaN on giving up. */
    private double cover(int[] hint) {
        if (work() > maxWork || (++boxes % 64 == 0 && run.stopped())) {
            return Double.NaN;
        }
        int[] route = shortestAtCorner(hint);
        return split(route, crossedBy(route));
    }

    private double split(int[] route, long crossed) {
        for (long left = crossed; left != 0; left &= left - 1) {
            PartitionLevel level = levels[Long.numberOfTrailingZeros(left)];
            if (level.hasSeveralStates()) {
                int rank = level.rank();
                double share = level.fix(cost) ? cover(route) : split(route, left);
                if (!Double.isNaN(share)) {
                    level.open(rank + 1, cost);
                    share += cover(route);
                }
                level.open(rank, cost);
                return share;
            }
        }
        double share = Graph.sum(cost, route);
        for (PartitionLevel level : levels) {
            share *= level.chance();
        }
        return share;
    }

    private int[] shortestAtCorner(int[] hint) {
        if (usualRouteWins()) {
            return corridor.usualRoute();
        }
        for (int back = 1; back <= Math.min(found, MAX_FINDINGS); back++) {
            Finding finding = findings[(found - back) % MAX_FINDINGS];
            if (finding != null && holdsHere(finding)) {
                return finding.route();
            }
        }
        shortestPaths++;
        // On a tie the threshold's route is preferred, because it settles the whole box.
        int[] route =
                router.improve(cost, Graph.sum(cost, hint) < Graph.sum(cost, thresholdRoute) ? hint : thresholdRoute);
        if (ordered) {
            int[] ranks = new int[levels.length];
            Arrays.setAll(ranks, level -> levels[level].rank());
            findings[found++ % MAX_FINDINGS] = new Finding(route, crossedBy(route), ranks);
        }
        return route;
    }

    /** Facts 1 and 3, and the second Fact 4: no other route has gained on the usual one, which was shortest. */
    private boolean usualRouteWins() {
        for (PartitionLevel level : levels) {
            if (!level.favoursUsual()) {
                return false;
            }
        }
        return true;
    }

    /** Facts 2, 4 and 5 across boxes: the finding's route costs what it did, and no other has become cheaper. */
    private boolean holdsHere(Finding finding) {
        for (int level = 0; level < levels.length; level++) {
            int rise = levels[level].rank() - finding.ranks()[level];
            if (rise < 0 || (rise > 0 && (finding.crossed() >>> level & 1) == 1)) {
                return false;
            }
        }
        return true;
    }

    private long crossedBy(int[] route) {
        long crossed = 0;
        for (int arc : route) {
            crossed |= levelBit[arc];
        }
        return crossed;
    }
}
