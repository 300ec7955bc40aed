package org.outrider.web.map;

import java.awt.geom.Line2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrider.network.Adjacency;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Polyline;

/**
 * Gives made-up positions to a network that has none, so that it can be drawn like a map.
 *
 * <p>Nodes are placed so that their distances follow their distances in links, by the stochastic gradient descent of
 * Zheng, Pawar and Goodman ("Graph drawing by stochastic gradient descent"). Large networks keep only the distances to
 * neighbours and to a few pivots. Small ones are laid out many times, and the least tangled drawing is kept.
 */
final class Diagram {
    /** The length of a typical link. */
    private static final double UNIT_DEGREES = 0.01;

    private static final double CLEARANCE_METERS = 0.3 * UNIT_DEGREES * LatLon.METERS_PER_DEGREE;
    private static final int SMALL_LINKS = 100;
    private static final int TRIES_WHEN_SMALL = 200;
    private static final int MAX_PULLS = 1_000_000;
    private static final int ROUNDS = 30;
    private static final int CURVE_POINTS = 9;

    /** Two nodes, and how far apart they should be. */
    private record Pull(int first, int second, double distance) {}

    private final Network network;
    private final double[] x;
    private final double[] y;

    private Diagram(Network network, List<Pull> pulls, int seed) {
        this.network = network;
        Random random = new Random(seed);
        x = random.doubles(network.nodeCount()).toArray();
        y = random.doubles(network.nodeCount()).toArray();
        relax(new ArrayList<>(pulls), random);
    }

    /** The same nodes and links, at the same indices, with positions. */
    static Network layOut(Network network) {
        List<Pull> pulls = pulls(network);
        Diagram best = IntStream.range(0, network.linkCount() <= SMALL_LINKS ? TRIES_WHEN_SMALL : 1)
                .mapToObj(seed -> new Diagram(network, pulls, seed))
                .map(diagram -> Map.entry(diagram, network.linkCount() <= SMALL_LINKS ? diagram.tangle() : 0.0))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        best.turnToReadLeftToRight();
        return best.toNetwork();
    }

    private static List<Pull> pulls(Network network) {
        int count = network.nodeCount();
        List<Pull> pulls = new ArrayList<>();
        network.links().forEach(link -> pulls.add(new Pull(link.from(), link.to(), 1)));
        int pivots = Math.min(count, Math.max(3, Math.min(200, MAX_PULLS / count)));
        for (int pivot = 0; pivot < pivots; pivot++) {
            int source = (int) ((long) pivot * count / pivots);
            int[] hops = hopsFrom(network, source);
            int apart = Arrays.stream(hops).max().orElse(0) + 2;
            for (int node = 0; node < count; node++) {
                if (hops[node] > 1 || hops[node] < 0) {
                    pulls.add(new Pull(source, node, hops[node] < 0 ? apart : hops[node]));
                }
            }
        }
        return pulls;
    }

    /** Ignores the links' directions. Nodes that cannot be reached get −1. */
    private static int[] hopsFrom(Network network, int source) {
        int[] hops = new int[network.nodeCount()];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        Deque<Integer> open = new ArrayDeque<>(List.of(source));
        while (!open.isEmpty()) {
            int node = open.remove();
            for (Adjacency links : List.of(network.outgoing(), network.incoming())) {
                for (int at = links.start(node); at < links.end(node); at++) {
                    Link link = network.link(links.item(at));
                    int other = link.from() == node ? link.to() : link.from();
                    if (hops[other] < 0) {
                        hops[other] = hops[node] + 1;
                        open.add(other);
                    }
                }
            }
        }
        return hops;
    }

    private void relax(List<Pull> pulls, Random random) {
        double longest = pulls.stream().mapToDouble(Pull::distance).max().orElse(1);
        double firstStep = longest * longest;
        for (int round = 0; round < ROUNDS; round++) {
            double step = firstStep * Math.pow(0.05 / firstStep, round / (ROUNDS - 1.0));
            Collections.shuffle(pulls, random);
            for (Pull pull : pulls) {
                double east = x[pull.first()] - x[pull.second()];
                double north = y[pull.first()] - y[pull.second()];
                double length = Math.max(1e-9, Math.sqrt(east * east + north * north));
                double strength = Math.min(1, step / (pull.distance() * pull.distance()));
                double move = strength * (length - pull.distance()) / length / 2;
                x[pull.first()] -= move * east;
                y[pull.first()] -= move * north;
                x[pull.second()] += move * east;
                y[pull.second()] += move * north;
            }
        }
    }

    /** Counts links that cross, and more heavily, links that graze a node they do not join. */
    private double tangle() {
        double tangle = 0;
        for (Link link : network.links()) {
            Line2D line = line(link);
            for (Link other : network.links()) {
                boolean meet = joins(link, other.from()) || joins(link, other.to());
                tangle += !meet && line.intersectsLine(line(other)) ? 1 : 0;
            }
            for (int node = 0; node < x.length; node++) {
                tangle += joins(link, node) ? 0 : 40 * Math.max(0, 0.3 - line.ptSegDist(x[node], y[node]));
            }
        }
        return tangle;
    }

    private static boolean joins(Link link, int node) {
        return link.from() == node || link.to() == node;
    }

    private Line2D line(Link link) {
        return new Line2D.Double(x[link.from()], y[link.from()], x[link.to()], y[link.to()]);
    }

    /** Puts the first node due left of the centre. */
    private void turnToReadLeftToRight() {
        double centreX = Arrays.stream(x).average().orElse(0);
        double centreY = Arrays.stream(y).average().orElse(0);
        double turn = Math.PI - Math.atan2(y[0] - centreY, x[0] - centreX);
        for (int node = 0; node < x.length; node++) {
            double east = x[node] - centreX;
            double north = y[node] - centreY;
            x[node] = east * Math.cos(turn) - north * Math.sin(turn);
            y[node] = east * Math.sin(turn) + north * Math.cos(turn);
        }
    }

    private Network toNetwork() {
        List<Node> nodes = IntStream.range(0, x.length)
                .mapToObj(node -> new Node(
                        network.node(node).id(),
                        position(x[node], y[node]),
                        network.node(node).zone()))
                .toList();
        Map<List<Integer>, Integer> drawn = new HashMap<>();
        Set<List<Integer>> ends = network.links().stream()
                .map(link -> List.of(link.from(), link.to()))
                .collect(Collectors.toSet());
        List<Link> links = new ArrayList<>();
        for (Link link : network.links()) {
            int earlier = drawn.merge(List.of(link.from(), link.to()), 1, Integer::sum) - 1;
            double bow = 0.2 * earlier + (ends.contains(List.of(link.to(), link.from())) ? 0.1 : 0);
            links.add(bowed(link, bow > 0 || network.linkCount() > SMALL_LINKS ? bow : bowClearOfNodes(link)));
        }
        return new Network(nodes, links, List.of());
    }

    /** A straight link that grazes a node would seem to join it, so it takes the slightest bend that clears them all. */
    private double bowClearOfNodes(Link link) {
        return DoubleStream.of(0, 0.15, -0.15, 0.3, -0.3, 0.45, -0.45)
                .filter(bow -> {
                    List<LatLon> bends = bowed(link, bow == 0 ? 1e-9 : bow).bends();
                    return IntStream.range(0, x.length)
                            .filter(node -> !joins(link, node))
                            .mapToObj(node -> position(x[node], y[node]))
                            .allMatch(node -> bends.stream().allMatch(bend -> bend.metersTo(node) > CLEARANCE_METERS));
                })
                .findFirst()
                .orElse(0);
    }

    /** Bends a link to its right, which keeps it clear of others between the same two nodes. */
    private Link bowed(Link link, double bow) {
        double east = x[link.to()] - x[link.from()];
        double north = y[link.to()] - y[link.from()];
        double length = Math.max(1e-9, Math.hypot(east, north));
        List<LatLon> bends = new ArrayList<>();
        for (int point = 1; bow != 0 && point <= CURVE_POINTS; point++) {
            double along = point / (CURVE_POINTS + 1.0);
            double aside = 4 * along * (1 - along) * bow / length;
            bends.add(position(
                    x[link.from()] + along * east + aside * north, y[link.from()] + along * north - aside * east));
        }
        return new Link(
                link.id(),
                link.from(),
                link.to(),
                link.minutes(),
                link.meters(),
                link.name(),
                link.roadClass(),
                link.structure(),
                link.privateRoad(),
                link.wayId(),
                Polyline.of(bends));
    }

    /** The clamp matters only for a chain of many thousands of links, whose ends would fall off the globe. */
    private static LatLon position(double east, double north) {
        return new LatLon(
                Math.max(-80, Math.min(80, north * UNIT_DEGREES)), Math.max(-179, Math.min(179, east * UNIT_DEGREES)));
    }
}
