package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.outrider.network.Access;
import org.outrider.network.Adjacency;
import org.outrider.network.BannedTurn;
import org.outrider.network.Network;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/**
 * The engine's copy of a network, in which what a vehicle may do and pay next depends only on the node it is at.
 *
 * <p>A junction gets an extra node for each way of arriving that matters: with some exits banned, in the middle of a
 * passage whose delay is already paid, or at a zone that has no exit. Node n is junction n as seen by a vehicle that
 * starts there. Every arc is one link.
 */
public final class RoadGraph {
    private final Risks risks;
    private final Network network;
    private final boolean[] delayed;
    private final boolean[] closable;
    private final int[] linkOfArc;
    private final int[] junctionOfNode;
    private final Adjacency nodesByJunction;
    private final Graph graph;

    /**
     * @param passage the cause whose delay has been paid, or NO_CAUSE
     * @param banned the runs of links that may not be driven from here
     */
    private record Arrival(int junction, int passage, Set<List<Integer>> banned, boolean deadEnd) {}

    /** Numbers the ways of arriving. Those that matter follow the junctions, in the order they are first asked for. */
    private final class Nodes {
        private final Map<Integer, Set<List<Integer>>> bannedAfter = new HashMap<>();
        private final Map<Arrival, Integer> numbers = new HashMap<>();
        private final List<Arrival> extra = new ArrayList<>();
        private final int[] headOfLink = new int[network.linkCount()];

        Nodes(List<BannedTurn> turns) {
            for (BannedTurn turn : turns) {
                bannedAfter
                        .computeIfAbsent(turn.fromLink(), link -> new HashSet<>())
                        .add(turn.rest());
            }
            Arrays.setAll(headOfLink, link -> number(link, bannedAfter.getOrDefault(link, Set.of())));
        }

        int count() {
            return network.nodeCount() + extra.size();
        }

        Arrival get(int node) {
            return node < network.nodeCount()
                    ? new Arrival(node, Risks.NO_CAUSE, Set.of(), false)
                    : extra.get(node - network.nodeCount());
        }

        /** A vehicle that is partway through a banned turn takes what is left of it to the next junction. */
        int head(Arrival tail, int link) {
            Set<List<Integer>> banned = new HashSet<>();
            for (List<Integer> run : tail.banned()) {
                if (run.get(0) == link) {
                    banned.add(run.subList(1, run.size()));
                }
            }
            if (banned.isEmpty()) {
                return headOfLink[link];
            }
            banned.addAll(bannedAfter.getOrDefault(link, Set.of()));
            return number(link, banned);
        }

        private int number(int link, Set<List<Integer>> banned) {
            int junction = network.link(link).to();
            Arrival arrival = network.node(junction).zone()
                    ? new Arrival(junction, Risks.NO_CAUSE, Set.of(), true)
                    : new Arrival(junction, passageAfter(link), banned, false);
            if (!arrival.deadEnd() && arrival.passage() == Risks.NO_CAUSE && banned.isEmpty()) {
                return junction;
            }
            return numbers.computeIfAbsent(arrival, added -> {
                extra.add(added);
                return count() - 1;
            });
        }
    }

    public RoadGraph(Risks risks, Access access) {
        this.risks = risks;
        network = risks.network();
        delayed = new boolean[network.linkCount()];
        closable = new boolean[delayed.length];
        for (int link = 0; link < delayed.length; link++) {
            for (Cost cost : risks.costs(link)) {
                delayed[link] |= cost.delayMinutes() > 0;
                closable[link] |= cost.closed() && risks.causeOf(link) != Risks.NO_CAUSE;
            }
        }
        Nodes nodes = new Nodes(access.turnRestrictions() ? network.bannedTurns() : List.of());
        Graph.Builder builder = new Graph.Builder(
                risks.causes().stream().map(RoadGraph::chancesOf).toArray(double[][]::new));
        Ints links = new Ints();
        for (int node = 0; node < nodes.count(); node++) {
            Arrival arrival = nodes.get(node);
            for (int link : network.outgoing().of(arrival.junction())) {
                if (!arrival.deadEnd()
                        && access.allows(network.link(link))
                        && !arrival.banned().contains(List.of(link))) {
                    builder.add(node, nodes.head(arrival, link), risks.causeOf(link), costsOf(link, arrival.passage()));
                    links.add(link);
                }
            }
        }
        junctionOfNode = new int[nodes.count()];
        Arrays.setAll(junctionOfNode, node -> nodes.get(node).junction());
        linkOfArc = links.toArray();
        graph = builder.build(junctionOfNode.length);
        nodesByJunction = new Adjacency(network.nodeCount(), junctionOfNode.length, node -> junctionOfNode[node]);
    }

    private static double[] chancesOf(Cause cause) {
        double[] chances = new double[cause.stateCount()];
        double total = 0;
        for (double chance : cause.chances()) {
            total += chance;
        }
        for (int state = 0; state < chances.length; state++) {
            chances[state] = cause.chances().get(state) / total;
        }
        return chances;
    }

    private int passageAfter(int link) {
        if (delayed[link]) {
            for (int next : network.outgoing().of(network.link(link).to())) {
                if (delayed[next] && risks.causeOf(next) == risks.causeOf(link)) {
                    return risks.causeOf(link);
                }
            }
        }
        return Risks.NO_CAUSE;
    }

    private double[] costsOf(int link, int passage) {
        boolean paid = passage != Risks.NO_CAUSE && passage == risks.causeOf(link);
        List<Cost> states = risks.costs(link);
        double[] costs = new double[states.size()];
        for (int state = 0; state < costs.length; state++) {
            costs[state] =
                    paid ? states.get(state).minutes() : states.get(state).totalMinutes();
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
        return linkOfArc[arc];
    }

    public int junction(int node) {
        return junctionOfNode[node];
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
        return risks.causeOf(linkOfArc[arc]);
    }

    /** What an arc's link costs in a state of its cause. */
    public Cost cost(int arc, int state) {
        return risks.costs(linkOfArc[arc]).get(state);
    }

    /** Whether some state, however unlikely, closes the arc. */
    public boolean mayClose(int arc) {
        return closable[linkOfArc[arc]];
    }

    /** The arcs that drive these links in turn from a node, or nothing if there is a gap or a banned turn. */
    public Optional<int[]> findArcs(int origin, int[] links) {
        int[] arcs = new int[links.length];
        int node = origin;
        for (int at = 0; at < links.length; at++) {
            int arc = graph.firstArc(node);
            while (arc < graph.firstArc(node + 1) && linkOfArc[arc] != links[at]) {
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

    public List<String> linkIds(int[] arcs) {
        return Arrays.stream(arcs)
                .mapToObj(arc -> network.link(linkOfArc[arc]).id())
                .toList();
    }
}
