package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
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
import org.outrider.network.Network;
import org.outrider.network.Structure;

/**
 * Finds the quickest way on expected times, with each road that may be closed dearer by its chance times its price. This
 * is the driver's policy wherever the best one is out of reach. For one thread, which keeps it for its arrays.
 */
final class Replanner {
    /** How far back a driver is taken to be willing to go, when a closure is priced. */
    private static final int MAX_BACK_ARCS = 80;

    /** A closure with this chance or more is worth the work of a better price. */
    private static final double LIKELY = 0.08;

    private static final int MAX_WAIVERS = 2;

    private final RoadGraph roads;
    private final Graph graph;
    private final double turnRound;
    private final Belief belief;
    private final Belief prior;
    private final Router router;
    private final double[] cost;
    private final double[] plainCost;
    private final BitSet priced = new BitSet();
    private final BitSet spread;
    private BitSet waived = new BitSet();
    private Goal goal;
    private BitSet hopedFor = new BitSet();
    private Map<Integer, Integer> reports = Map.of();

    Replanner(RoadGraph roads, double turnRound, BitSet spread, Goal goal) {
        this.spread = spread;
        this.roads = roads;
        this.turnRound = turnRound;
        this.goal = goal;
        graph = roads.graph();
        belief = new Belief(graph);
        prior = new Belief(graph);
        router = new Router(goal.corridor());
        cost = graph.meanCosts();
        plainCost = graph.meanCosts();
    }

    boolean isSetFor(Goal other) {
        return goal.corridor().equals(other.corridor());
    }

    /** In nodes settled. */
    long work() {
        return router.work();
    }

    /**
     * Nothing if no way is left.
     *
     * @param hopeful causes that count at their best until they have been asked about. A route that passes none of those
     *     is the quickest whatever their reports say.
     */
    Optional<Wayfinder.Move> plan(Goal to, BitSet hopeful, Knowledge known, int start, int[] trail, boolean mayGoBack) {
        setFor(to, hopeful);
        reports = known.reports();
        BitSet touched = takeIn(known);
        touched.stream().forEach(this::refresh);
        Optional<Router.Way> way = pricedSearch(start, trail, mayGoBack);
        if (way.isPresent() && !spread.isEmpty()) {
            way = Optional.of(payingOnce(way.get(), start, trail, mayGoBack));
        }
        reports = Map.of();
        touched.stream().forEach(cause -> {
            belief.see(cause, Day.UNKNOWN);
            refresh(cause);
        });
        return way.map(found -> new Wayfinder.Move(found.start(), found.arcs(), true));
    }

    private Optional<Router.Way> pricedSearch(int start, int[] trail, boolean mayGoBack) {
        Optional<Router.Way> way;
        do {
            way = search(cost, belief.expectedTimes(), start, trail, mayGoBack ? trail.length : 0);
        } while (way.isPresent() && priceAlong(way.get().arcs()));
        return way;
    }

    /**
     * A search charges for a cause at every entry, though only the first can find it closed. So it is tried again with the
     * spread causes free, and then with each that is entered twice free, and the ways are compared by what they truly risk.
     */
    private Router.Way payingOnce(Router.Way first, int start, int[] trail, boolean mayGoBack) {
        List<Router.Way> ways = new ArrayList<>(List.of(first, searchWaiving(spread, start, trail, mayGoBack)));
        BitSet entered = new BitSet();
        BitSet again = new BitSet();
        for (int arc : ways.get(1).arcs()) {
            if (isEntry(arc) && spread.get(roads.revealedBy(arc)) && belief.chanceClosed(roads, arc) > 0) {
                (entered.get(roads.revealedBy(arc)) ? again : entered).set(roads.revealedBy(arc));
            }
        }
        again.stream()
                .limit(MAX_WAIVERS)
                .forEach(cause -> ways.add(searchWaiving(Sets.of(cause), start, trail, mayGoBack)));
        Router.Way best = first;
        for (Router.Way way : ways) {
            double least = onceEach(best, trail);
            best = onceEach(way, trail) < least - Graph.slack(least) ? way : best;
        }
        return best;
    }

    private Router.Way searchWaiving(BitSet causes, int start, int[] trail, boolean mayGoBack) {
        waived = causes;
        priced.stream().filter(arc -> causes.get(roads.revealedBy(arc))).forEach(this::refreshArc);
        Router.Way way = pricedSearch(start, trail, mayGoBack).orElseThrow();
        waived = new BitSet();
        priced.stream().filter(arc -> causes.get(roads.revealedBy(arc))).forEach(this::refreshArc);
        return way;
    }

    private double onceEach(Router.Way way, int[] trail) {
        double total =
                Graph.sum(belief.expectedTimes(), Arrays.copyOfRange(trail, trail.length - way.start(), trail.length));
        BitSet entered = new BitSet();
        for (int arc : way.arcs()) {
            total += isEntry(arc) && entered.get(roads.revealedBy(arc))
                    ? Math.min(cost[arc], belief.expectedTimes()[arc])
                    : cost[arc];
            if (isEntry(arc)) {
                entered.set(roads.revealedBy(arc));
            }
        }
        return total;
    }

    private boolean isEntry(int arc) {
        return roads.mayClose(arc) && !roads.inPassage(arc);
    }

    /** The causes that may close more than one two-way street. A bridge or a tunnel is entered once, however many links it has. */
    static BitSet spreadCauses(RoadGraph roads) {
        Network network = roads.risks().network();
        BitSet spread = new BitSet();
        for (int cause = 0; cause < roads.graph().causeCount(); cause++) {
            long stretches = Arrays.stream(roads.arcsRevealing(cause))
                    .filter(roads::mayClose)
                    .map(roads::link)
                    .filter(link -> network.link(link).structure() == Structure.ROAD)
                    .map(link -> network.roads().stretch(link))
                    .distinct()
                    .count();
            spread.set(cause, stretches > 2);
        }
        return spread;
    }

    private void setFor(Goal to, BitSet hopeful) {
        if (!isSetFor(to) || priced.cardinality() < to.prices().size()) {
            int[] stale = priced.stream().toArray();
            priced.clear();
            goal = to;
            router.follow(to.corridor());
            to.prices().keySet().forEach(priced::set);
            Arrays.stream(stale).forEach(this::refreshArc);
            priced.stream().forEach(this::refreshArc);
        }
        BitSet changed = (BitSet) hopedFor.clone();
        changed.xor(hopeful);
        hopedFor = hopeful;
        changed.stream().forEach(this::refresh);
    }

    /** Returns the causes whose chances it changed. */
    private BitSet takeIn(Knowledge known) {
        BitSet touched = new BitSet();
        known.reports().forEach((cause, state) -> {
            belief.see(cause, state);
            touched.set(cause);
        });
        int[] tried = Ints.concat(known.closed(), known.open());
        for (int at = 0; at < tried.length; at++) {
            int arc = tried[at];
            boolean closed = at < known.closed().length;
            if (belief.chanceClosed(roads, arc) != (closed ? 1 : 0)) {
                belief.learn(roads.revealedBy(arc), state -> roads.closes(arc, state) == closed ? 1 : 0);
                touched.set(roads.revealedBy(arc));
            }
        }
        return touched;
    }

    private void refresh(int cause) {
        for (int arc : roads.arcsRevealing(cause)) {
            refreshArc(arc);
        }
    }

    private void refreshArc(int arc) {
        int cause = roads.revealedBy(arc);
        double chance = belief.chanceClosed(roads, arc);
        if (chance == 1) {
            cost[arc] = PathSearch.UNREACHED;
        } else if (hopedFor.get(cause) && !reports.containsKey(cause)) {
            cost[arc] = graph.best(arc);
        } else {
            cost[arc] = belief.expectedTimes()[arc]
                    + (priced.get(arc) && !waived.get(cause)
                            ? chance * goal.prices().getOrDefault(arc, 0.0)
                            : 0);
        }
    }

    /** Returns whether that made the route any dearer. A passage is priced once, at its entry. */
    private boolean priceAlong(int[] arcs) {
        boolean dearer = false;
        for (int arc : arcs) {
            if (isEntry(arc) && !priced.get(arc)) {
                double before = cost[arc];
                price(goal, arc);
                priced.set(arc);
                refreshArc(arc);
                dearer |= cost[arc] > before;
            }
        }
        return dearer;
    }

    /** With no way round it is 0, since the days on which that road is closed do not count. */
    double price(Goal to, int arc) {
        setFor(to, hopedFor);
        Double price = to.prices().get(arc);
        if (price == null) {
            price = isLikely(arc) ? price(arc, true) : plainPrice(arc);
            to.prices().put(arc, price);
        }
        return price;
    }

    private boolean isLikely(int arc) {
        return isEntry(arc) && prior.chanceClosed(roads, arc) >= LIKELY;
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
        double through = graph.mean(arc) + length(graph.head(arc), new int[0], same, false, wary);
        double around = length(graph.tail(arc), trail, same, true, wary);
        return around == PathSearch.UNREACHED ? 0 : turnRound + Math.max(0, around - through);
    }

    /** The time to the goal from the end of a trail, with some arcs known to be open, or else closed. */
    private double length(int start, int[] trail, int[] known, boolean closed, boolean wary) {
        Map<Integer, Double> costs = new HashMap<>();
        Arrays.stream(known).forEach(arc -> costs.put(arc, closed ? PathSearch.UNREACHED : graph.mean(arc)));
        Arrays.stream(trail).forEach(arc -> costs.put(arc, graph.mean(arc)));
        while (true) {
            costs.forEach((arc, time) -> plainCost[arc] = time);
            Optional<Router.Way> way = search(plainCost, prior.expectedTimes(), start, trail, trail.length);
            double length = way.map(found -> Graph.sum(plainCost, found.arcs())
                            + graph.meanCost(Arrays.copyOfRange(trail, trail.length - found.start(), trail.length)))
                    .orElse(PathSearch.UNREACHED);
            costs.keySet().forEach(arc -> plainCost[arc] = graph.mean(arc));
            int[] risky = way.stream()
                    .flatMapToInt(found -> Arrays.stream(found.arcs()))
                    .filter(arc -> wary && isLikely(arc) && !costs.containsKey(arc))
                    .toArray();
            if (risky.length == 0) {
                return length;
            }
            for (int arc : risky) {
                costs.put(arc, graph.mean(arc) + prior.chanceClosed(roads, arc) * plainPrice(arc));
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

    private Optional<Router.Way> search(double[] costs, double[] backTimes, int start, int[] trail, int mostBack) {
        int[] starts = new int[mostBack + 1];
        double[] startCosts = new double[mostBack + 1];
        starts[0] = trail.length == 0 ? start : graph.head(trail[trail.length - 1]);
        for (int back = 1; back <= mostBack; back++) {
            starts[back] = graph.tail(trail[trail.length - back]);
            startCosts[back] = startCosts[back - 1] + backTimes[trail[trail.length - back]];
        }
        return router.findWay(costs, starts, startCosts, PathSearch.UNREACHED);
    }
}
