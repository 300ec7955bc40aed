package org.outrider.engine.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.outrider.engine.Probing;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.RouteWalk;

/**
 * Which routes a probe may drive. It passes no junction twice, or if it may double back, drives no link twice. The
 * route without information is always allowed, since banned turns can force it round a block.
 *
 * @param maxDetour the cap on Δφ, as a fraction of the route without information; infinite for none
 */
public record ProbeLimits(boolean doubleBack, double maxDetour) {
    public static final ProbeLimits DEFAULT = new ProbeLimits(false, Double.POSITIVE_INFINITY);

    public static ProbeLimits of(Probing probing) {
        return new ProbeLimits(
                probing.doubleBack(), Objects.requireNonNullElse(probing.maxDetour(), Double.POSITIVE_INFINITY));
    }

    /** A walk over a journey's routes that keeps to the rule on junctions and links. */
    public RouteWalk walk(
            FastModel model, Journey journey, IntToDoubleFunction cost, RouteWalk.Gate admits, BooleanSupplier goOn) {
        return new RouteWalk(
                model.graph(),
                arc -> mark(model.roads(), arc),
                marksAtStart(model.roads(), journey),
                cost,
                admits,
                goOn);
    }

    /** Lists a journey's allowed routes up to some mean cost, the usual one first, and returns whether it got to the end. */
    public boolean listRoutes(FastModel model, int index, double maxCost, BooleanSupplier goOn, Consumer<Route> found) {
        Journey journey = model.journey(index);
        Graph graph = model.graph();
        double[] toGo = PathTree.backward(graph)
                .grow(graph.meanCosts(), journey.targets())
                .distances();
        double cap = Math.min(maxCost, maxCost(journey));
        found.accept(model.usualRoute(index));
        return walk(model, journey, graph::mean, (node, cost) -> cost + toGo[node] <= cap, goOn)
                .list(journey.origin(), journey.targets(), arcs -> found.accept(model.route(index, arcs)));
    }

    /** What an arc uses up: no two arcs of a route may have the same mark. */
    public int mark(RoadGraph roads, int arc) {
        return doubleBack ? roads.segment(arc) : roads.junction(roads.graph().head(arc));
    }

    /** The marks that are used up before the first arc. */
    public BitSet marksAtStart(RoadGraph roads, Journey journey) {
        BitSet marks = new BitSet();
        marks.set(roads.junction(journey.origin()), !doubleBack);
        return marks;
    }

    public double maxCost(Journey journey) {
        double cap = Double.isInfinite(maxDetour) ? Double.MAX_VALUE : journey.usualCost() * (1 + maxDetour);
        return Math.min(Double.MAX_VALUE, cap + Graph.slack(cap));
    }

    public boolean allows(FastModel model, Route probe) {
        Journey journey = model.journey(probe.journey());
        BitSet used = marksAtStart(model.roads(), journey);
        for (int arc : probe.arcs()) {
            if (used.get(mark(model.roads(), arc))) {
                return Arrays.equals(probe.arcs(), journey.usualRoute());
            }
            used.set(mark(model.roads(), arc));
        }
        return probe.meanCost() <= maxCost(journey);
    }
}
