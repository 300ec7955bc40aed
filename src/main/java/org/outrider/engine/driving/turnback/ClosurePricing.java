package org.outrider.engine.driving.turnback;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.outrider.engine.belief.Belief;
import org.outrider.engine.belief.Day;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.PathSearch;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Router;
import org.outrider.engine.graph.Sets;

/** Works out what meeting a closure costs on the way to a goal: the time to turn round, and the detour. For one thread. */
final class ClosurePricing {
    /** How far back a driver is taken to be willing to go. */
    private static final int MAX_BACK_ARCS = 80;

    /** A closure with this chance or more is worth the work of a better price. */
    private static final double LIKELY = 0.08;

    private final RoadGraph roads;
    private final Graph graph;
    private final double turnRound;
    private final Belief prior;
    /** After finding one road open, or closed, which in a scenario says something of the others. */
    private final Belief given;

    private final Router router;
    private final double[] plainCost;
    private Goal goal;

    ClosurePricing(RoadGraph roads, double turnRound, Router router, Goal goal) {
        this.roads = roads;
        this.turnRound = turnRound;
        this.router = router;
        this.goal = goal;
        graph = roads.graph();
        prior = new Belief(graph);
        prior.assume(goal.chancesOfWay());
        given = new Belief(graph);
        plainCost = graph.meanCosts();
    }

    /** The router must be following that goal. With no way round it is 0, since the days on which that road is closed do not count. */
    double price(Goal to, int arc) {
        if (!goal.corridor().equals(to.corridor())) {
            prior.assume(to.chancesOfWay());
            goal = to;
        }
        Double price = to.prices().get(arc);
        if (price == null) {
            price = isLikely(prior, arc) ? price(arc, true) : plainPrice(arc);
            to.prices().put(arc, price);
        }
        return price;
    }

    private boolean isLikely(Belief belief, int arc) {
        return roads.isEntry(arc) && belief.chanceClosed(roads, arc) >= LIKELY;
    }

    private double plainPrice(int arc) {
        Double price = goal.plainPrices().get(arc);
        if (price == null) {
            price = price(arc, false);
            goal.plainPrices().put(arc, price);
        }
        return price;
    }

    /** @param wary whether the ways through and round both count the likely closures on them, each at its plain price */
    private double price(int arc, boolean wary) {
        int[] same = Arrays.stream(roads.arcsRevealing(roads.revealedBy(arc)))
                .filter(roads::mayClose)
                .toArray();
        int[] trail = likelyTrail(arc);
        int cause = roads.revealedBy(arc);
        double[] lengths = new double[2];
        for (boolean closed : new boolean[] {false, true}) {
            if (wary) {
                given.assume(goal.chancesOfWay());
                given.learn(cause, state -> roads.closes(arc, state) == closed ? 1 : 0);
            }
            lengths[closed ? 1 : 0] = closed
                    ? length(graph.tail(arc), trail, same, true, wary)
                    : graph.mean(arc) + length(graph.head(arc), new int[0], same, false, wary);
            if (wary) {
                given.see(cause, Day.UNKNOWN);
            }
        }
        double through = lengths[0];
        double around = lengths[1];
        return around == PathSearch.UNREACHED ? 0 : turnRound + Math.max(0, around - through);
    }

    /** The time to the goal from the end of a trail, with some arcs known to be open, or else closed. */
    private double length(int start, int[] trail, int[] known, boolean closed, boolean wary) {
        Map<Integer, Double> costs = new HashMap<>();
        Arrays.stream(known).forEach(arc -> costs.put(arc, closed ? PathSearch.UNREACHED : graph.mean(arc)));
        Arrays.stream(trail).forEach(arc -> costs.put(arc, graph.mean(arc)));
        while (true) {
            costs.forEach((arc, time) -> plainCost[arc] = time);
            Optional<Router.Way> way = router.findWay(plainCost, start, trail, trail.length, prior.expectedTimes());
            double length = way.map(found -> Graph.sum(plainCost, found.arcs())
                            + graph.meanCost(Arrays.copyOfRange(trail, trail.length - found.back(), trail.length)))
                    .orElse(PathSearch.UNREACHED);
            costs.keySet().forEach(arc -> plainCost[arc] = graph.mean(arc));
            int[] risky = way.stream()
                    .flatMapToInt(found -> Arrays.stream(found.arcs()))
                    .filter(arc -> wary && isLikely(given, arc) && !costs.containsKey(arc))
                    .toArray();
            if (risky.length == 0) {
                return length;
            }
            for (int arc : risky) {
                costs.put(arc, graph.mean(arc) + given.chanceClosed(roads, arc) * plainPrice(arc));
            }
        }
    }

    /** The way by which a driver would have come: at each step back, the arc that is least out of the way. */
    private int[] likelyTrail(int arc) {
        double[] toGo = goal.corridor().bestCaseToGo();
        Ints back = new Ints();
        BitSet passed = Sets.of(roads.junction(graph.head(arc)));
        for (int node = graph.tail(arc);
                back.size() < MAX_BACK_ARCS && node != goal.corridor().origin(); ) {
            passed.set(roads.junction(node));
            int best = -1;
            for (int other : graph.incoming().of(node)) {
                boolean possible = !passed.get(roads.junction(graph.tail(other)))
                        && roads.revealedBy(other) != roads.revealedBy(arc)
                        && graph.incoming().count(graph.tail(other)) > 0;
                if (possible
                        && (best < 0
                                || graph.best(other) - toGo[graph.tail(other)]
                                        < graph.best(best) - toGo[graph.tail(best)])) {
                    best = other;
                }
            }
            if (best < 0) {
                break;
            }
            back.add(best);
            node = graph.tail(best);
        }
        return back.toReversedArray();
    }
}
