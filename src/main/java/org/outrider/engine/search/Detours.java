package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.engine.routing.Tree;
import org.outrider.risk.Risks;

/** Suggests how a probe could leave its route to see one more cause, in whatever direction that lies, and come back. */
final class Detours {
    private final RoadGraph roads;
    private final Graph graph;
    private final ProbeLimits limits;
    private final Attempt attempt;
    private final Labels outward;
    private final Labels homeward;

    /** Where a search met the route. */
    private record Meeting(int stop, int node, double distance) {}

    Detours(Model model, ProbeLimits limits, Attempt attempt) {
        this.limits = limits;
        this.attempt = attempt;
        roads = model.roads();
        graph = model.graph();
        outward = new Labels(graph, true, attempt);
        homeward = new Labels(graph, false, attempt);
    }

    /**
     * @param prizes by cause, what it adds to the plan
     * @param kept the causes that other probes reveal
     */
    Optional<ProbeRoute> suggest(Area area, Course course, int cause, double[] prizes, BitSet kept) {
        double[] burden = burdens(course, prizes, kept);
        int[] sights = Arrays.stream(graph.arcsByCause().of(cause))
                .filter(area::contains)
                .toArray();
        if (sights.length > 1 && attempt.random().nextInt(3) == 0) {
            sights = new int[] {sights[attempt.random().nextInt(sights.length)]};
        }
        List<Meeting> returns = search(area, homeward, sights, course, new BitSet());
        Meeting exit = null;
        double least = Tree.UNREACHED;
        for (Meeting leaving : search(area, outward, sights, course, new BitSet())) {
            for (Meeting back : returns) {
                double extra =
                        shaken(leaving.distance() + back.distance()) + burden[leaving.stop()] - burden[back.stop()];
                if (extra < least && mayFollow(leaving, back)) {
                    least = extra;
                    exit = leaving;
                }
            }
        }
        return exit == null ? Optional.empty() : goBack(area, course, exit, burden);
    }

    /** The way back is searched for again, since it must start where the way out ends and keep clear of it. */
    private Optional<ProbeRoute> goBack(Area area, Course course, Meeting exit, double[] burden) {
        int[] out = outward.path(exit.node());
        BitSet used = course.marksOutside(exit.stop(), course.lastStop());
        Arrays.stream(out).forEach(arc -> used.set(limits.mark(roads, arc)));
        Meeting entry = null;
        for (Meeting back : search(area, homeward, new int[] {out[out.length - 1]}, course, used)) {
            if (mayFollow(exit, back)
                    && (entry == null
                            || back.distance() - burden[back.stop()] < entry.distance() - burden[entry.stop()])) {
                entry = back;
            }
        }
        return entry == null
                ? Optional.empty()
                : course.splice(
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
    private double[] burdens(Course course, double[] prizes, BitSet kept) {
        int[] arcs = course.probe().arcs();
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
    private List<Meeting> search(Area area, Labels labels, int[] arcs, Course course, BitSet used) {
        labels.reset();
        for (int arc : arcs) {
            labels.start(arc, graph.mean(arc), graph.mean(arc));
        }
        List<Meeting> meetings = new ArrayList<>();
        double radius = Tree.UNREACHED;
        for (int node = labels.next(); node >= 0 && labels.weight(node) <= radius; node = labels.next()) {
            int stop = course.findStop(node);
            if (stop < 0) {
                expand(area, labels, node, used);
                continue;
            }
            if (meetings.isEmpty()) {
                double reach = attempt.random().nextDouble();
                radius = labels.weight(node) * (1.3 + 2 * reach)
                        + 0.3 * reach * reach * course.journey().usualCost();
            }
            meetings.add(new Meeting(stop, node, labels.weight(node)));
        }
        return meetings;
    }

    private void expand(Area area, Labels labels, int node, BitSet used) {
        boolean backward = labels.isBackward();
        int behind = roads.junction(backward ? graph.head(labels.via(node)) : graph.tail(labels.via(node)));
        for (int arc = area.first(node, backward); arc != Area.END; arc = area.next(arc, backward)) {
            boolean turnsRound = roads.junction(labels.far(arc)) == behind;
            if (!used.get(limits.mark(roads, arc)) && (limits.doubleBack() || !turnsRound)) {
                double distance = labels.weight(node) + graph.mean(arc);
                labels.offer(arc, distance, distance);
            }
        }
    }
}
