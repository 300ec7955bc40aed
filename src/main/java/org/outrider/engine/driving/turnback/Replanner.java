package org.outrider.engine.driving.turnback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

    private static final int MAX_WAIVERS = 2;

    /** About as many arcs can be given a new cost in the time that it takes to settle a node. */
    private static final int ARCS_PER_NODE = 8;

    private final RoadGraph roads;
    private final Graph graph;

    private final Belief belief;
    private final ClosurePricing pricing;
    private final Router router;
    private final double[] cost;

    /** By arc, as its cost was last set. The price is 0 until it is worked out. */
    private final double[] chanceClosed;

    private final double[] price;

    private final BitSet priced = new BitSet();
    private final BitSet spread;
    private BitSet waived = new BitSet();
    private Goal goal;

    /** The causes whose arcs still have the costs of the last plan. */
    private BitSet outdated = new BitSet();

    private long linkedArcsRefreshed;
    private BitSet hopedFor = new BitSet();
    private Map<Integer, Integer> reports = Map.of();

    Replanner(RoadGraph roads, double turnRound, BitSet spread, Goal goal) {
        this.spread = spread;
        this.roads = roads;

        this.goal = goal;
        graph = roads.graph();
        belief = new Belief(graph);

        router = new Router(goal.corridor());
        cost = graph.meanCosts();
        chanceClosed = new double[cost.length];
        price = new double[cost.length];
        pricing = new ClosurePricing(roads, turnRound, router, goal);
        assumeWay();
    }

    private void assumeWay() {
        belief.assume(goal.chancesOfWay());
        outdated = Sets.with(outdated, graph.chances().linked());
    }

    boolean isSetFor(Goal other) {
        return goal.corridor().equals(other.corridor());
    }

    /** In nodes settled. */
    long work() {
        return router.work() + linkedArcsRefreshed / ARCS_PER_NODE;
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
        int[] linked = graph.chances().linked();
        BitSet changed = Arrays.stream(linked).anyMatch(touched::get) ? Sets.with(touched, linked) : touched;
        Sets.union(changed, outdated).stream().forEach(this::refresh);
        Optional<Router.Way> way = pricedSearch(start, trail, mayGoBack);
        if (way.isPresent() && !spread.isEmpty()) {
            way = Optional.of(payingOnce(way.get(), start, trail, mayGoBack));
        }
        reports = Map.of();
        touched.stream().forEach(cause -> belief.see(cause, Day.UNKNOWN));
        outdated = changed;
        return way.map(found -> new Wayfinder.Move(found.back(), found.arcs(), true));
    }

    private Optional<Router.Way> pricedSearch(int start, int[] trail, boolean mayGoBack) {
        Optional<Router.Way> way;
        do {
            way = router.findWay(cost, start, trail, mayGoBack ? trail.length : 0, belief.expectedTimes());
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
            if (roads.isEntry(arc) && spread.get(roads.revealedBy(arc)) && belief.chanceClosed(roads, arc) > 0) {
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
        priced.stream().filter(arc -> causes.get(roads.revealedBy(arc))).forEach(this::setCost);
        Router.Way way = pricedSearch(start, trail, mayGoBack).orElseThrow();
        waived = new BitSet();
        priced.stream().filter(arc -> causes.get(roads.revealedBy(arc))).forEach(this::setCost);
        return way;
    }

    private double onceEach(Router.Way way, int[] trail) {
        double total =
                Graph.sum(belief.expectedTimes(), Arrays.copyOfRange(trail, trail.length - way.back(), trail.length));
        BitSet entered = new BitSet();
        for (int arc : way.arcs()) {
            total += roads.isEntry(arc) && entered.get(roads.revealedBy(arc))
                    ? Math.min(cost[arc], belief.expectedTimes()[arc])
                    : cost[arc];
            if (roads.isEntry(arc)) {
                entered.set(roads.revealedBy(arc));
            }
        }
        return total;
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
            assumeWay();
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
            belief.hear(cause, state);
            touched.set(graph.chances().causeOf(cause));
        });
        int[] tried = Ints.concat(known.closed(), known.open());
        for (int at = 0; at < tried.length; at++) {
            int arc = tried[at];
            boolean closed = at < known.closed().length;
            int cause = roads.revealedBy(arc);
            if (belief.chanceClosed(roads, arc) != (closed ? 1 : 0)) {
                belief.learn(cause, state -> roads.closes(arc, state) == closed ? 1 : 0);
                touched.set(cause);
            }
        }
        return touched;
    }

    private void refresh(int cause) {
        double[] chances = belief.chances(cause);
        int[] arcs = roads.arcsRevealing(cause);
        linkedArcsRefreshed += graph.chances().isLinked(cause) ? arcs.length : 0;
        double[] times = belief.expectedTimes();
        boolean hoping = isHopedFor(cause);
        double chance = 0;
        for (int at = 0; at < arcs.length; at++) {
            int arc = arcs[at];
            if (at == 0 || !roads.closeAlike(arcs[at - 1], arc)) {
                chance = roads.chanceClosed(arc, chances);
            }
            chanceClosed[arc] = chance;
            cost[arc] = costOf(arc, hoping, times[arc], price[arc]);
        }
    }

    private void refreshArc(int arc) {
        chanceClosed[arc] = belief.chanceClosed(roads, arc);
        price[arc] = priced.get(arc) ? goal.prices().getOrDefault(arc, 0.0) : 0;
        setCost(arc);
    }

    private void setCost(int arc) {
        int cause = roads.revealedBy(arc);
        cost[arc] = costOf(arc, isHopedFor(cause), belief.expectedTimes()[arc], waived.get(cause) ? 0 : price[arc]);
    }

    private boolean isHopedFor(int cause) {
        return hopedFor.get(cause) && !reports.containsKey(cause);
    }

    private double costOf(int arc, boolean hoping, double time, double ifClosed) {
        return chanceClosed[arc] == 1
                ? PathSearch.UNREACHED
                : hoping ? graph.best(arc) : time + chanceClosed[arc] * ifClosed;
    }

    /** Returns whether that made the route any dearer. A passage is priced once, at its entry. */
    private boolean priceAlong(int[] arcs) {
        boolean dearer = false;
        for (int arc : arcs) {
            if (roads.isEntry(arc) && !priced.get(arc)) {
                double before = cost[arc];
                pricing.price(goal, arc);
                priced.set(arc);
                refreshArc(arc);
                dearer |= cost[arc] > before;
            }
        }
        return dearer;
    }

    double price(Goal to, int arc) {
        setFor(to, hopedFor);
        return pricing.price(to, arc);
    }
}
