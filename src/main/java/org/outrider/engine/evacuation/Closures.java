package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Draws;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.routing.Tree;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * The chance that closed roads cut one journey off, and the causes that decide it.
 *
 * <p>Only the ground between what the origin always reaches and what always reaches a destination is searched, for 64
 * days at once: each node holds a bit for each day on which it is reached.
 */
public final class Closures {
    private static final int MAX_SUSPECTS = 16;

    private final RoadGraph roads;
    private final Graph graph;
    /** By arc, the states that close it; null if none can. */
    private final @Nullable BitSet[] closing;

    private final double[] safeCost;

    /**
     * How likely a journey is to be cut off.
     *
     * @param deciders by cause, the share of the days cut off on which reopening it alone would give a way through
     */
    public record Risk(Figure chance, Map<Integer, Figure> deciders) {}

    public Closures(RoadGraph roads) {
        this.roads = roads;
        graph = roads.graph();
        closing = new BitSet[graph.arcCount()];
        safeCost = graph.meanCosts();
        for (int arc = 0; arc < closing.length; arc++) {
            int cause = roads.revealedBy(arc);
            List<Cost> costs =
                    cause == Risks.NO_CAUSE ? List.of() : roads.risks().costs(roads.link(arc));
            if (costs.stream().anyMatch(Cost::closed)) {
                int[] states = Arrays.stream(Days.possibleStates(graph, cause))
                        .filter(state -> costs.get(state).closed())
                        .toArray();
                if (states.length > 0) {
                    closing[arc] = Sets.of(states);
                    safeCost[arc] = Tree.UNREACHED;
                }
            }
        }
    }

    public boolean anyRoadMayClose() {
        return Arrays.stream(closing).anyMatch(Objects::nonNull);
    }

    /** Visits roughly {@code work} arcs at most. */
    public Risk of(Journey journey, long seed, long work) {
        Tree from = Tree.forward(graph).grow(safeCost, journey.origin());
        if (from.reaches(from.nearest(journey.targets()))) {
            return new Risk(Figure.ZERO, Map.of());
        }
        return new Gap(from, Tree.backward(graph).grow(safeCost, journey.targets())).assess(seed, work);
    }

    /** The ground between the two sure parts. */
    private final class Gap {

        private final Tree to;
        private final int[] entries;
        private final Ints ground = new Ints();
        private final BitSet causes = new BitSet();
        private final long[] reached = new long[graph.nodeCount()];
        private final long[] open = new long[graph.arcCount()];
        private final Ints arcs = new Ints();

        Gap(Tree from, Tree to) {

            this.to = to;
            entries = IntStream.range(0, graph.arcCount())
                    .filter(arc -> from.reaches(graph.tail(arc)) && !from.reaches(graph.head(arc)))
                    .toArray();
            BitSet seen = new BitSet();
            arcs.addAll(entries);
            for (int at = 0; at < arcs.size(); at++) {
                int node = graph.head(arcs.get(at));
                if (!seen.get(node) && !to.reaches(node)) {
                    seen.set(node);
                    ground.add(node);
                    IntStream.range(graph.firstArc(node), graph.firstArc(node + 1))
                            .filter(arc -> !from.reaches(graph.head(arc)))
                            .forEach(arcs::add);
                }
            }
            Arrays.stream(arcs.toArray())
                    .filter(arc -> closing[arc] != null)
                    .forEach(arc -> causes.set(roads.revealedBy(arc)));
        }

        Risk assess(long seed, long work) {
            int affordable = Draws.sizeNear(8 * work / (1 + arcs.size()), 1024, 1 << 15);
            Days days = Days.enumerate(graph, causes, affordable)
                    .orElseGet(() -> Days.sample(graph, seed, Math.min(affordable, 1 << 14)));
            int[] cut = cutOff(days, IntStream.range(0, days.size()).toArray(), Risks.NO_CAUSE);
            double chance = weigh(days, cut);
            int[] studied = days.exact() ? cut : Arrays.copyOf(cut, Math.min(cut.length, 512));
            Map<Integer, Figure> deciders = new LinkedHashMap<>();
            for (int cause : suspects(days, studied)) {
                int[] still = cutOff(days, studied, cause);
                double share = 1 - weigh(days, still) / weigh(days, studied);
                if (still.length < studied.length) {
                    deciders.put(cause, days.exact() ? new Figure(share, 0) : Figure.share(share, studied.length));
                }
            }
            return new Risk(days.asChance(chance), deciders);
        }

        /** The causes that are closed on these days by most more than usual, or as usual if they always are. */
        private int[] suspects(Days days, int[] cut) {
            double[] excess = new double[graph.causeCount()];
            double total = weigh(days, cut);
            for (int arc : cut.length == 0 ? new int[0] : arcs.toArray()) {
                BitSet states = closing[arc];
                if (states != null) {
                    int cause = roads.revealedBy(arc);
                    byte[] column = days.states(cause);
                    double usual = states.stream()
                            .mapToDouble(state -> graph.chances(cause)[state])
                            .sum();
                    double closed = weigh(
                                    days,
                                    Arrays.stream(cut)
                                            .filter(day -> states.get(column[day]))
                                            .toArray())
                            / total;
                    excess[cause] = Math.max(excess[cause], closed > 1 - 1e-9 ? 2 : 1 + closed - usual);
                }
            }
            return Ints.top(excess, MAX_SUSPECTS);
        }

        /** Those of the days with no way through, if one cause is kept open. */
        private int[] cutOff(Days days, int[] some, int keptOpen) {
            Ints cut = new Ints();
            for (int start = 0; start < some.length; start += Long.SIZE) {
                int[] word = Arrays.copyOfRange(some, start, Math.min(some.length, start + Long.SIZE));
                markOpen(days, word, keptOpen);
                long through = spread();
                for (int bit = 0; bit < word.length; bit++) {
                    if ((through >>> bit & 1) == 0) {
                        cut.add(word[bit]);
                    }
                }
            }
            return cut.toArray();
        }

        private void markOpen(Days days, int[] word, int keptOpen) {
            for (int at = 0; at < arcs.size(); at++) {
                int arc = arcs.get(at);
                BitSet states = closing[arc];
                open[arc] = -1L;
                if (states != null && roads.revealedBy(arc) != keptOpen) {
                    byte[] column = days.states(roads.revealedBy(arc));
                    for (int bit = 0; bit < word.length; bit++) {
                        open[arc] &= states.get(column[word[bit]]) ? ~(1L << bit) : -1L;
                    }
                }
            }
        }

        /** Sweeps the arcs, which are in breadth-first order, until no day gets further. */
        private long spread() {
            for (int at = 0; at < ground.size(); at++) {
                reached[ground.get(at)] = 0;
            }
            long through = 0;
            boolean moved = true;
            while (moved && through != -1L) {
                moved = false;
                for (int at = 0; at < arcs.size(); at++) {
                    int arc = arcs.get(at);
                    int head = graph.head(arc);
                    long passing = (at < entries.length ? -1L : reached[graph.tail(arc)]) & open[arc] & ~through;
                    if (to.reaches(head)) {
                        through |= passing;
                    } else if ((passing & ~reached[head]) != 0) {
                        reached[head] |= passing;
                        moved = true;
                    }
                }
            }
            return through;
        }
    }

    private static double weigh(Days days, int[] some) {
        return Arrays.stream(some).mapToDouble(days::weight).sum();
    }
}
