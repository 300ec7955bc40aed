package org.outrider.engine.search.pool;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.risk.Risks;

/** Suggests how a probe could leave its route to see one more cause, in whatever direction that lies, and come back. */
final class DetourMoves {
    private final RoadGraph roads;
    private final Graph graph;
    private final ProbeLimits limits;
    private final SearchAttempt attempt;
    private final PathSearch outward;
    private final PathSearch homeward;

    /** Where a search met the route. */
    private record Meeting(int stop, int node, double distance) {}

    DetourMoves(FastModel model, ProbeLimits limits, SearchAttempt attempt) {
        this.limits = limits;
        this.attempt = attempt;
        roads = model.roads();
        graph = model.graph();
        outward = new PathSearch(graph, true);
        homeward = new PathSearch(graph, false);
    }

    /**
     * @param prizes by cause, what it adds to the plan
     * @param kept the causes that other probes reveal
     */
    Optional<Route> suggest(ArcSubset area, EditableRoute edited, int cause, double[] prizes, BitSet kept) {
        double[] burden = burdens(edited, prizes, kept);
        int[] sights = Arrays.stream(graph.arcsByCause().of(cause))
                .filter(area::contains)
                .toArray();
        if (sights.length > 1 && attempt.random().nextInt(3) == 0) {
            sights = new int[] {sights[attempt.random().nextInt(sights.length)]};
        }
        List<Meeting> returns = search(area, homeward, sights, edited, new BitSet());
        Meeting exit = null;
        double least = PathSearch.UNREACHED;
        for (Meeting leaving : search(area, outward, sights, edited, new BitSet())) {
            for (Meeting back : returns) {
                double extra =
                        shaken(leaving.distance() + back.distance()) + burden[leaving.stop()] - burden[back.stop()];
                if (extra < least && mayFollow(leaving, back)) {
                    least = extra;
                    exit = leaving;
                }
            }
        }
        return exit == null ? Optional.empty() : goBack(area, edited, exit, burden);
    }

    /** The way back is searched for again, since it must start where the way out ends and keep clear of it. */
    private Optional<Route> goBack(ArcSubset area, EditableRoute edited, Meeting exit, double[] burden) {
        int[] out = outward.path(exit.node());
        BitSet used = edited.marksOutside(exit.stop(), edited.lastStop());
        Arrays.stream(out).forEach(arc -> used.set(limits.mark(roads, arc)));
        Meeting entry = null;
        for (Meeting back : search(area, homeward, new int[] {out[out.length - 1]}, edited, used)) {
            if (mayFollow(exit, back)
                    && (entry == null
                            || back.distance() - burden[back.stop()] < entry.distance() - burden[entry.stop()])) {
                entry = back;
            }
        }
        return entry == null
                ? Optional.empty()
                : edited.splice(
                        exit.stop(),
                        entry.stop(),
                        Ints.concat(Arrays.copyOf(out, out.length - 1), homeward.path(entry.node())));
    }

    private boolean mayFollow(Meeting leaving, Meeting back) {
        return back.stop() > leaving.stop() || (limits.doubleBack() && back.stop() == leaving.stop());
    }

    private double shaken(double distance) {
        return distance * attempt.random().nextDouble(1, 1.1);
    }

    /** Up to each stop, what the route costs less what only it reveals. A cause's prize is spread over its arcs. */
    private double[] burdens(EditableRoute edited, double[] prizes, BitSet kept) {
        int[] arcs = edited.probe().arcs();
        double attachment = attempt.random().nextInt(4) == 0 ? attempt.random().nextDouble() : 1;
        double[] burden = new double[arcs.length + 1];
        for (int start = 0, end; start < arcs.length; start = end) {
            int cause = roads.revealedBy(arcs[start]);
            end = start + 1;
            while (end < arcs.length && roads.revealedBy(arcs[end]) == cause) {
                end++;
            }
            double prize = cause == Risks.NO_CAUSE || kept.get(cause) ? 0 : attachment * prizes[cause] / (end - start);
            for (int step = start; step < end; step++) {
                burden[step + 1] = burden[step] + graph.mean(arcs[step]) - prize;
            }
        }
        return burden;
    }

    /** Dijkstra from some arcs, ending at the route, and going on a random way past the first meeting. */
    private List<Meeting> search(ArcSubset area, PathSearch paths, int[] arcs, EditableRoute edited, BitSet used) {
        paths.reset();
        for (int arc : arcs) {
            paths.start(paths.far(arc), arc, graph.mean(arc), graph.mean(arc));
        }
        List<Meeting> meetings = new ArrayList<>();
        double radius = PathSearch.UNREACHED;
        for (int node = attempt.next(paths); node >= 0 && paths.distance(node) <= radius; node = attempt.next(paths)) {
            int stop = edited.findStop(node);
            if (stop < 0) {
                expand(area, paths, node, used);
                continue;
            }
            if (meetings.isEmpty()) {
                double reach = attempt.random().nextDouble();
                radius = paths.distance(node) * (1.3 + 2 * reach)
                        + 0.3 * reach * reach * edited.journey().usualCost();
            }
            meetings.add(new Meeting(stop, node, paths.distance(node)));
        }
        return meetings;
    }

    private void expand(ArcSubset area, PathSearch paths, int node, BitSet used) {
        boolean backward = paths.isBackward();
        int behind = roads.junction(backward ? graph.head(paths.via(node)) : graph.tail(paths.via(node)));
        for (int arc = area.first(node, backward); arc != ArcSubset.END; arc = area.next(arc, backward)) {
            boolean turnsRound = roads.junction(paths.far(arc)) == behind;
            if (!used.get(limits.mark(roads, arc)) && (limits.doubleBack() || !turnsRound)) {
                double distance = paths.distance(node) + graph.mean(arc);
                paths.offer(paths.far(arc), arc, distance, distance);
            }
        }
    }
}
