package org.outrider.engine.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Generated cities: a square of two-way streets, every eighth a fast one. Node {@code x.y} counts from 0. */
public final class Grids {
    private static final List<Double> CHANCES = List.of(0.7, 0.25, 0.05);
    private static final List<String> STATES = List.of("clear", "slow", "jammed");

    private Grids() {}

    /** Every link is a cause of its own. */
    public static Risks withIncidents(int side, long seed) {
        Network network = network(side, seed);
        Risks.Builder builder = Risks.builder(network);
        for (int link = 0; link < network.linkCount(); link++) {
            builder.assign(link, builder.addCause(cause("link " + link)), costs(network, link, 8));
        }
        return builder.build();
    }

    /** A third of the blocks of some size are flood zones. */
    public static Risks withFloods(int side, int blockSide, long seed) {
        Network network = network(side, seed);
        Risks.Builder builder = Risks.builder(network);
        SplittableRandom random = new SplittableRandom(seed);
        Map<Integer, Integer> causeOfBlock = new HashMap<>();
        for (int link = 0; link < network.linkCount(); link++) {
            int node = network.link(link).from();
            int cause = causeOfBlock.computeIfAbsent(
                    node / side / blockSide * side + node % side / blockSide,
                    block -> random.nextInt(3) == 0 ? builder.addCause(cause("zone " + block)) : Risks.NO_CAUSE);
            if (cause != Risks.NO_CAUSE) {
                builder.assign(link, cause, costs(network, link, 10));
            }
        }
        return builder.build();
    }

    /** A trip for {@link Sketch#problem} between opposite corners. */
    public static String across(int side, int vehicles) {
        return "0.0:" + (side - 1) + "." + (side - 1) + ":" + vehicles;
    }

    private static Cause cause(String name) {
        return new Cause(name, name, STATES, CHANCES);
    }

    private static List<Cost> costs(Network network, int link, double jamFactor) {
        double minutes = network.link(link).minutes();
        return List.of(Cost.of(minutes), Cost.of(1.7 * minutes), Cost.of(jamFactor * minutes));
    }

    private static Network network(int side, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Node> nodes = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            int x = node / side;
            int y = node % side;
            nodes.add(new Node(x + "." + y, null, false));
            if (x > 0) {
                addStreet(links, node - side, node, random.nextDouble(0.2, 0.4) * (y % 8 == 0 ? 0.5 : 1));
            }
            if (y > 0) {
                addStreet(links, node - 1, node, random.nextDouble(0.2, 0.4) * (x % 8 == 0 ? 0.5 : 1));
            }
        }
        return new Network(nodes, links, List.of());
    }

    private static void addStreet(List<Link> links, int one, int other, double minutes) {
        links.add(Link.plain(String.valueOf(links.size()), one, other, minutes));
        links.add(Link.plain(String.valueOf(links.size()), other, one, minutes));
    }
}
