package org.outrider.engine.search.pool;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;

/** A probe's route, ready to be edited. Stop i is the junction that it reaches after i arcs. */
final class EditableRoute {
    private final FastModel model;
    private final RoadGraph roads;
    private final ProbeLimits limits;
    private final Route probe;

    /** One more than the stop, so that a fresh array means "none". */
    private final int[] stopAtJunction;

    EditableRoute(FastModel model, ProbeLimits limits, Route probe) {
        this.model = model;
        this.limits = limits;
        this.probe = probe;
        roads = model.roads();
        stopAtJunction = new int[roads.junctionCount()];
        for (int stop = 0; stop <= lastStop(); stop++) {
            stopAtJunction[roads.junction(node(stop))] = stop + 1;
        }
    }

    Route probe() {
        return probe;
    }

    Journey journey() {
        return model.journey(probe.journey());
    }

    int lastStop() {
        return probe.arcs().length;
    }

    int node(int stop) {
        return stop == 0 ? journey().origin() : roads.graph().head(probe.arcs()[stop - 1]);
    }

    /** The last stop at a node's junction, or −1. */
    int findStop(int node) {
        return stopAtJunction[roads.junction(node)] - 1;
    }

    int[] arcs(int from, int to) {
        return Arrays.copyOfRange(probe.arcs(), from, to);
    }

    /** The marks that the route uses up outside two stops, leaving the way into the second one free. */
    BitSet marksOutside(int from, int to) {
        BitSet marks = limits.marksAtStart(roads, journey());
        for (int step = 0; step < lastStop(); step++) {
            if (step < from || step >= to) {
                marks.set(limits.mark(roads, probe.arcs()[step]));
            }
        }
        return marks;
    }

    /** The route with another way between two stops, if a probe may drive that. */
    Optional<Route> splice(int from, int to, int[] middle) {
        int[] segments = new int[from + middle.length + lastStop() - to];
        for (int step = 0; step < segments.length; step++) {
            int inMiddle = step - from;
            segments[step] = roads.segment(
                    inMiddle < 0
                            ? probe.arcs()[step]
                            : inMiddle < middle.length
                                    ? middle[inMiddle]
                                    : probe.arcs()[to + inMiddle - middle.length]);
        }
        // The same segments may be other arcs now, since an arc also tells how its junction was reached.
        return roads.findArcs(journey().origin(), segments)
                .filter(arcs -> arcs.length > 0 && !Arrays.equals(arcs, probe.arcs()))
                .map(arcs -> model.route(probe.journey(), arcs))
                .filter(spliced -> limits.allows(model, spliced));
    }
}
