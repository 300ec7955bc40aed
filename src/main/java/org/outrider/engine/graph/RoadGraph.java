package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outrider.network.Access;
import org.outrider.network.Adjacency;
import org.outrider.network.Network;
import org.outrider.network.RoadSpot;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * The engine's copy of a network, in which what a vehicle may do and pay next depends only on the node it is at.
 *
 * <p>Every arc is one of the {@link Segments}, and every node one of the {@link Arrivals}. Node n is junction n as seen
 * by a vehicle that starts there.
 */
public final class RoadGraph {
    /** What a closed road is. */
    public enum Closures {
        /** A delay. */
        DELAY,
        /** A delay, unless it is sure to be closed, in which case it is left out. */
        AVOIDED_IF_SURE,
        /** Never entered. In the graph, a closed state costs what the open ones do on average. */
        NEVER_ENTERED
    }

    private final Risks risks;
    private final Segments segments;
    private final int[] segmentOfArc;
    private final int[] causeOfArc;
    private final BitSet closable;
    private final BitSet inPassage;

    /** By arc and state. Arcs that close in the same states share an array. */
    private final boolean[][] closedStates;

    private final BitSet withinLink;
    private final int[] junctionOfNode;
    private final Adjacency nodesByJunction;
    private final Adjacency arcsByCause;
    private final Graph graph;

    public RoadGraph(Risks risks, double accuracy, Access access, List<RoadSpot> pins, Closures closures) {
        this.risks = risks;
        Network network = risks.network();
        segments = new Segments(risks, pins, closures == Closures.NEVER_ENTERED);
        Arrivals arrivals =
                new Arrivals(risks, segments, access.turnRestrictions() ? network.bannedTurns() : List.of());
        CauseChances chances = new CauseChances(risks, accuracy);
        Graph.Builder builder = new Graph.Builder(chances);
        closable = new BitSet();
        inPassage = new BitSet();
        withinLink = new BitSet();
        Ints added = new Ints();
        for (int node = 0; node < arrivals.count(); node++) {
            Arrivals.Arrival tail = arrivals.get(node);
            for (int index : arrivals.exits(tail)) {
                Segments.Segment segment = segments.get(index);
                double[] odds = segment.cause() == Risks.NO_CAUSE ? new double[] {1} : chances.of(segment.cause());
                double open = chance(segment.costs(), odds, false);
                if (access.allows(network.link(segment.link()))
                        && arrivals.mayEnter(tail, segment.link())
                        && (open > 0 || closures == Closures.DELAY)) {
                    boolean paid = tail.passages().contains(segment.cause());
                    builder.add(
                            node,
                            arrivals.head(tail, index),
                            segment.cause(),
                            costsOf(segment.costs(), odds, paid, closures));
                    closable.set(added.size(), chance(segment.costs(), odds, true) > 0);
                    inPassage.set(added.size(), paid);
                    withinLink.set(added.size(), tail.onward() != Segments.NONE);
                    added.add(index);
                }
            }
        }
        junctionOfNode = new int[arrivals.count()];
        Arrays.setAll(junctionOfNode, node -> arrivals.get(node).junction());
        segmentOfArc = added.toArray();
        causeOfArc = new int[segmentOfArc.length];
        Arrays.setAll(causeOfArc, arc -> segments.get(segmentOfArc[arc]).cause());
        Map<List<Boolean>, boolean[]> patterns = new HashMap<>();
        closedStates = new boolean[segmentOfArc.length][];
        closable.stream()
                .forEach(arc -> closedStates[arc] = patterns.computeIfAbsent(
                        segments.get(segmentOfArc[arc]).costs().stream()
                                .map(Cost::closed)
                                .toList(),
                        RoadGraph::unboxed));
        graph = builder.build(junctionOfNode.length);
        nodesByJunction = new Adjacency(segments.junctionCount(), junctionOfNode.length, node -> junctionOfNode[node]);
        arcsByCause = new Adjacency(chances.causeCount(), causeOfArc.length, arc -> causeOfArc[arc]);
    }

    private RoadGraph(RoadGraph same, Graph graph) {
        this.graph = graph;
        risks = same.risks;
        segments = same.segments;
        segmentOfArc = same.segmentOfArc;
        causeOfArc = same.causeOfArc;
        closable = same.closable;
        closedStates = same.closedStates;
        inPassage = same.inPassage;
        withinLink = same.withinLink;
        junctionOfNode = same.junctionOfNode;
        nodesByJunction = same.nodesByJunction;
        arcsByCause = same.arcsByCause;
    }

    /** The same nodes and arcs, with each arc's closed states dearer by its price. */
    public RoadGraph withClosuresPriced(double[] prices) {
        Graph.Builder builder = graph.builder();
        for (int arc = 0; arc < prices.length; arc++) {
            double[] costs = new double[causeOfArc[arc] == Risks.NO_CAUSE ? 1 : graph.chances(causeOfArc[arc]).length];
            for (int state = 0; state < costs.length; state++) {
                costs[state] = graph.cost(arc, state) + (closes(arc, state) ? prices[arc] : 0);
            }
            builder.add(graph.tail(arc), graph.head(arc), causeOfArc[arc], costs);
        }
        return new RoadGraph(this, builder.build(graph.nodeCount()));
    }

    private static boolean[] unboxed(List<Boolean> list) {
        boolean[] array = new boolean[list.size()];
        for (int at = 0; at < array.length; at++) {
            array[at] = list.get(at);
        }
        return array;
    }

    private static double chance(List<Cost> states, double[] odds, boolean closed) {
        double chance = 0;
        for (int state = 0; state < odds.length; state++) {
            chance += states.get(state).closed() == closed ? odds[state] : 0;
        }
        return chance;
    }

    private static double[] costsOf(List<Cost> states, double[] odds, boolean paid, Closures closures) {
        double[] costs = new double[states.size()];
        double ifOpen = 0;
        for (int state = 0; state < costs.length; state++) {
            costs[state] =
                    paid ? states.get(state).minutes() : states.get(state).totalMinutes();
            ifOpen += states.get(state).closed() ? 0 : odds[state] * costs[state];
        }
        for (int state = 0; closures == Closures.NEVER_ENTERED && state < costs.length; state++) {
            costs[state] = states.get(state).closed() ? ifOpen / chance(states, odds, false) : costs[state];
        }
        return costs;
    }

    public Risks risks() {
        return risks;
    }

    public Graph graph() {
        return graph;
    }

    public int link(int arc) {
        return segments.get(segmentOfArc[arc]).link();
    }

    /** Arcs of one segment differ only in how their junction was reached. */
    public int segment(int arc) {
        return segmentOfArc[arc];
    }

    public int segmentCount() {
        return segments.count();
    }

    public int junction(int node) {
        return junctionOfNode[node];
    }

    public int junctionCount() {
        return segments.junctionCount();
    }

    /** Of one of the pins that it was made with. */
    int junctionAt(RoadSpot pin) {
        return segments.junctionAt(pin);
    }

    /** The id of the network's node at which a trip's start or end is, or else nearest to it. */
    public String nodeIdNear(int node) {
        return risks.network().node(segments.nodeNear(junction(node))).id();
    }

    /** Every node that stands for one of the junctions. */
    public int[] nodesAt(int... junctions) {
        return Arrays.stream(junctions)
                .distinct()
                .flatMap(junction -> Arrays.stream(nodesByJunction.of(junction)))
                .toArray();
    }

    /** The cause that driving an arc reveals, which it does even if its own cost is the same in every state. */
    public int revealedBy(int arc) {
        return causeOfArc[arc];
    }

    public int[] arcsRevealing(int cause) {
        return arcsByCause.of(cause);
    }

    /** The causes that can change what some arc costs, or whether it is open, and those that say something of those. */
    public BitSet uncertainCauses() {
        return Sets.with(
                Sets.of(graph.causes()),
                Ints.concat(
                        closable.stream().map(this::revealedBy).toArray(),
                        graph.chances().linked()));
    }

    /** What an arc's segment costs in a state of its cause. */
    public Cost cost(int arc, int state) {
        return segments.get(segmentOfArc[arc]).costs().get(state);
    }

    public boolean mayClose(int arc) {
        return closable.get(arc);
    }

    /** Given its cause's chances. Exactly 1 if no possible state leaves it open. */
    public double chanceClosed(int arc, double[] chances) {
        double closed = 0;
        double open = 0;
        for (int state = 0; closable.get(arc) && state < chances.length; state++) {
            closed += closedStates[arc][state] ? chances[state] : 0;
            open += closedStates[arc][state] ? 0 : chances[state];
        }
        return closed == 0 ? 0 : closed / (closed + open);
    }

    public boolean closes(int arc, int state) {
        return closable.get(arc) && closedStates[arc][state];
    }

    /** Whether two arcs of one cause close in the same states. */
    public boolean closeAlike(int arc, int other) {
        return closedStates[arc] == closedStates[other];
    }

    /** Whether a vehicle on this arc has come straight from a road of the same cause. */
    public boolean inPassage(int arc) {
        return inPassage.get(arc);
    }

    /** Whether it may be closed, and is where a vehicle would find that out. */
    public boolean isEntry(int arc) {
        return mayClose(arc) && !inPassage(arc);
    }

    /** Whether a vehicle on this arc has come from an earlier segment of the same link. */
    public boolean withinLink(int arc) {
        return withinLink.get(arc);
    }

    /** The arcs that drive these segments in turn from a node, or nothing if there is a gap or a banned turn. */
    public Optional<int[]> findArcs(int origin, int[] inTurn) {
        int[] arcs = new int[inTurn.length];
        int node = origin;
        for (int at = 0; at < inTurn.length; at++) {
            int arc = graph.firstArc(node);
            while (arc < graph.firstArc(node + 1) && segmentOfArc[arc] != inTurn[at]) {
                arc++;
            }
            if (arc == graph.firstArc(node + 1)) {
                return Optional.empty();
            }
            arcs[at] = arc;
            node = graph.head(arc);
        }
        return Optional.of(arcs);
    }

    /** The links of some arcs, with the segments of one link in a row counted once. */
    public int[] links(int[] arcs) {
        return IntStream.range(0, arcs.length)
                .filter(at -> at == 0
                        || link(arcs[at]) != link(arcs[at - 1])
                        || !(withinLink(arcs[at]) || withinLink(arcs[at - 1])))
                .map(at -> link(arcs[at]))
                .toArray();
    }

    public List<String> linkIds(int[] arcs) {
        return Arrays.stream(links(arcs))
                .mapToObj(link -> risks.network().link(link).id())
                .toList();
    }
}
