package org.outrider.engine.driving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.DrawnDays;
import org.outrider.engine.belief.ListedDays;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.belief.RareStates;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;

/**
 * The chance that closed roads cut one journey off, and the causes that decide it.
 *
 * <p>Only the ground between what the origin always reaches and what always reaches a destination is searched, for 64
 * days at once: each node holds a bit for each day on which it is reached.
 */
public final class CutOffRisk {
    private static final long WORK = 20_000_000;
    private static final int MAX_SUSPECTS = 16;
    private static final int MAX_DECIDERS = 8;

    private final RoadGraph roads;
    private final Graph graph;
    /** By arc, the states that close it; null if none can. */
    private final @Nullable BitSet[] closing;

    private final double[] safeCost;

    private CutOffRisk(RoadGraph roads) {
        this.roads = roads;
        graph = roads.graph();
        closing = new BitSet[graph.arcCount()];
        safeCost = graph.meanCosts();
        for (int arc = 0; arc < closing.length; arc++) {
            int cause = roads.revealedBy(arc);
            if (roads.mayClose(arc)) {
                int each = arc;
                closing[arc] = Sets.of(Arrays.stream(graph.possibleStates(cause))
                        .filter(state -> roads.closes(each, state))
                        .toArray());
                safeCost[arc] = PathSearch.UNREACHED;
            }
        }
    }

    /** One for each journey. Empty if no road can close, or the run is stopped. */
    public static List<CutOff> of(FastModel model, RunContext run) {
        CutOffRisk risk = new CutOffRisk(model.roads());
        if (Arrays.stream(risk.closing).allMatch(Objects::isNull)) {
            return List.of();
        }
        int journeys = model.journeys().size();
        List<Optional<CutOff>> found = run.map(
                journeys,
                journey -> run.stopped()
                        ? Optional.empty()
                        : Optional.of(risk.of(model.journey(journey), run.seed("closures"), WORK / journeys)));
        return found.stream().allMatch(Optional::isPresent)
                ? found.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    /** For each journey, roughly its chance of a way in each scenario, which is never quite 0. */
    public static List<double[]> chancesOfWay(FastModel model, long seed) {
        CutOffRisk risk = new CutOffRisk(model.roads());
        DrawnDays days = DrawnDays.of(model.graph(), seed, 2048, RareStates.NONE);
        int[] all = IntStream.range(0, days.size()).toArray();
        double[] drawn = new double[model.graph().chances().scenarioWeights().length];
        Arrays.stream(all).forEach(day -> drawn[days.scenario(day)]++);
        return model.journeys().stream()
                .map(journey -> {
                    double[] chances = new double[drawn.length];
                    Arrays.fill(chances, 1);
                    risk.findGap(journey)
                            .ifPresent(gap -> Arrays.stream(gap.cutOff(days, all, Risks.NO_CAUSE))
                                    .forEach(
                                            day -> chances[days.scenario(day)] -= 1 / (drawn[days.scenario(day)] + 1)));
                    return chances;
                })
                .toList();
    }

    /** Visits roughly {@code work} arcs at most. */
    private CutOff of(Journey journey, long seed, long work) {
        return findGap(journey).map(gap -> gap.assess(seed, work)).orElse(new CutOff(Estimate.exactly(0), List.of()));
    }

    /** Nothing if some way never closes. */
    private Optional<Gap> findGap(Journey journey) {
        PathTree from = PathTree.forward(graph).grow(safeCost, journey.origin());
        return from.reaches(from.nearest(journey.targets()))
                ? Optional.empty()
                : Optional.of(new Gap(from, PathTree.backward(graph).grow(safeCost, journey.targets())));
    }

    /** The ground between the two sure parts. */
    private final class Gap {

        private final PathTree to;
        private final int[] entries;
        private final Ints ground = new Ints();
        private final BitSet causes = new BitSet();
        private final long[] reached = new long[graph.nodeCount()];
        private final long[] open = new long[graph.arcCount()];
        private final Ints arcs = new Ints();

        Gap(PathTree from, PathTree to) {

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

        CutOff assess(long seed, long work) {
            int affordable = DrawnDays.sizeNear(8 * work / (1 + arcs.size()), 1024, 1 << 15);
            Days days = ListedDays.of(graph, causes, affordable)
                    .orElseGet(() -> DrawnDays.of(graph, seed, Math.min(affordable, 1 << 14), RareStates.NONE));
            int[] cut = cutOff(days, IntStream.range(0, days.size()).toArray(), Risks.NO_CAUSE);
            double chance = weigh(days, cut);
            int[] studied = days.exact() ? cut : Arrays.copyOf(cut, Math.min(cut.length, 512));
            List<CutOff.Decider> deciders = new ArrayList<>();
            for (int cause : suspects(days, studied)) {
                int[] still = cutOff(days, studied, cause);
                double share = 1 - weigh(days, still) / weigh(days, studied);
                if (still.length < studied.length) {
                    Cause named = roads.risks().cause(cause);
                    deciders.add(new CutOff.Decider(
                            named.id(), named.name(), Margins.share(share, days.exact() ? 0 : studied.length)));
                }
            }
            deciders.sort(Comparator.comparingDouble(decider -> -decider.share().value()));
            return new CutOff(
                    days.asChance(chance), deciders.stream().limit(MAX_DECIDERS).toList());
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
