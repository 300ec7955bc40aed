package org.outrider.engine.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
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
    private final int[] linkOfArc;
    private final int[] junctionOfNode;
    private final Adjacency nodesByJunction;
    private final Graph graph;

    /** @param passage the cause whose delay has been paid, or NO_CAUSE */
    private record Arrival(int junction, int passage, Set<Integer> bannedExits, boolean deadEnd) {}

    public RoadGraph(Risks risks, Access access) {
        this.risks = risks;
        network = risks.network();
        delayed = new boolean[network.linkCount()];
        for (int link = 0; link < delayed.length; link++) {
            for (Cost cost : risks.costs(link)) {
                delayed[link] |= cost.delayMinutes() > 0;
            }
        }
        List<Arrival> extraNodes = new ArrayList<>();
        int[] headOfLink = splitJunctions(access, extraNodes);
        int junctions = network.nodeCount();
        junctionOfNode = new int[junctions + extraNodes.size()];
        Graph.Builder builder = new Graph.Builder(
                risks.causes().stream().map(RoadGraph::chancesOf).toArray(double[][]::new));
        Ints links = new Ints();
        for (int node = 0; node < junctionOfNode.length; node++) {
            Arrival arrival = node < junctions
                    ? new Arrival(node, Risks.NO_CAUSE, Set.of(), false)
                    : extraNodes.get(node - junctions);
            junctionOfNode[node] = arrival.junction();
            for (int link : network.outgoing().of(arrival.junction())) {
                if (!arrival.deadEnd()
                        && access.allows(network.link(link))
                        && !arrival.bannedExits().contains(link)) {
                    builder.add(node, headOfLink[link], risks.causeOf(link), costsOf(link, arrival.passage()));
                    links.add(link);
                }
            }
        }
        linkOfArc = links.toArray();
        graph = builder.build(junctionOfNode.length);
        nodesByJunction = new Adjacency(junctions, junctionOfNode.length, node -> junctionOfNode[node]);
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

    private int[] splitJunctions(Access access, List<Arrival> extraNodes) {
        Map<Integer, Set<Integer>> bans = new HashMap<>();
        for (BannedTurn turn : access.turnRestrictions() ? network.bannedTurns() : List.<BannedTurn>of()) {
            bans.computeIfAbsent(turn.fromLink(), link -> new TreeSet<>()).add(turn.toLink());
        }
        Map<Arrival, Integer> numbers = new HashMap<>();
        int[] headOfLink = new int[network.linkCount()];
        for (int link = 0; link < headOfLink.length; link++) {
            int junction = network.link(link).to();
            Arrival arrival = network.node(junction).zone()
                    ? new Arrival(junction, Risks.NO_CAUSE, Set.of(), true)
                    : new Arrival(junction, passageAfter(link), bans.getOrDefault(link, Set.of()), false);
            boolean plain = !arrival.deadEnd()
                    && arrival.passage() == Risks.NO_CAUSE
                    && arrival.bannedExits().isEmpty();
            headOfLink[link] = plain
                    ? junction
                    : numbers.computeIfAbsent(arrival, added -> {
                        extraNodes.add(added);
                        return network.nodeCount() + extraNodes.size() - 1;
                    });
        }
        return headOfLink;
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
