package org.outrider.engine.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.routing.Tree;

/**
 * Lists the routes that a best plan's probes might drive. A route is left out only if another costs no more and reveals
 * at least as much. Being useless to followers is no reason: Property 5 of the dissertation is false for probes.
 */
final class ProbeRoutes {
    private static final int MAX_SIGHTS = 50_000;
    private static final int MAX_DEPTH = 1000;

    /** A route and the relevant causes that it reveals. */
    record Option(ProbeRoute route, BitSet sights) {}

    private final Model model;
    private final Graph graph;
    private final ProbeLimits limits;
    private final BitSet relevant;
    private final Allowance allowance;
    private final Map<BitSet, ProbeRoute> cheapest = new LinkedHashMap<>();
    private final Ints path = new Ints();

    private ProbeRoutes(Model model, ProbeLimits limits, BitSet relevant, Allowance allowance) {
        this.model = model;
        this.limits = limits;
        this.relevant = relevant;
        this.allowance = allowance;
        graph = model.graph();
    }

    /** The cheapest first, and none dearer than {@code maxCost}. */
    static List<Option> list(Model model, ProbeLimits limits, BitSet relevant, double maxCost, Allowance allowance) {
        ProbeRoutes routes = new ProbeRoutes(model, limits, relevant, allowance);
        for (int journey = 0; journey < model.journeys().size(); journey++) {
            routes.walk(journey, maxCost);
        }
        return routes.undominated();
    }

    private record Walk(int journey, BitSet targets, double[] toGo, double maxCost, BitSet used) {}

    private void walk(int index, double maxCost) {
        Journey journey = model.journey(index);
        allowance.spend(50L * graph.arcCount());
        keep(model.probe(index, journey.usualRoute()));
        double[] toGo =
                Tree.backward(graph).grow(graph.meanCosts(), journey.targets()).distances();
        double cap = Math.min(maxCost + Graph.slack(maxCost), limits.maxCost(journey));
        from(
                journey.origin(),
                0,
                new Walk(index, Sets.of(journey.targets()), toGo, cap, limits.marksAtStart(model.roads(), journey)));
    }

    private void from(int node, double cost, Walk walk) {
        allowance.spend(40);
        if (path.size() > MAX_DEPTH || cheapest.size() > MAX_SIGHTS) {
            throw new Allowance.Exhausted();
        }
        if (walk.targets().get(node)) {
            allowance.spend(200 + 20L * path.size());
            keep(model.probe(walk.journey(), path.toArray()));
        }
        for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
            int mark = limits.mark(model.roads(), arc);
            if (!walk.used().get(mark) && cost + graph.mean(arc) + walk.toGo()[graph.head(arc)] <= walk.maxCost()) {
                walk.used().set(mark);
                path.add(arc);
                from(graph.head(arc), cost + graph.mean(arc), walk);
                path.removeLast();
                walk.used().clear(mark);
            }
        }
    }

    private void keep(ProbeRoute route) {
        cheapest.merge(
                Sets.common(model.revealedBy(List.of(route)), relevant),
                route,
                (known, found) -> found.cost() < known.cost() ? found : known);
    }

    private List<Option> undominated() {
        List<Option> kept = new ArrayList<>();
        cheapest.entrySet().stream()
                .map(entry -> new Option(entry.getValue(), entry.getKey()))
                .sorted(Comparator.<Option>comparingDouble(
                                option -> option.route().cost())
                        .thenComparingInt(option -> -option.sights().cardinality()))
                .forEachOrdered(option -> {
                    allowance.spend(10L * kept.size());
                    BitSet unseen = new BitSet();
                    for (Option other : kept) {
                        unseen.or(option.sights());
                        unseen.andNot(other.sights());
                        if (unseen.isEmpty()) {
                            return;
                        }
                    }
                    kept.add(option);
                });
        return kept;
    }
}
