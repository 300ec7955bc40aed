package org.outrider.risk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Structure;

/** Names a group of links so that a user can find it. */
final class RoadNames {
    /** Beyond this many junctions, a name is too far away to help. */
    private static final int NODES_SEARCHED = 12;

    private RoadNames() {}

    /** The name that covers most of the links' length, or else the name of a road nearby. */
    static String of(Network network, int[] links) {
        Map<String, Double> meters = new LinkedHashMap<>();
        for (int link : links) {
            if (!network.link(link).name().isEmpty()) {
                meters.merge(network.link(link).name(), network.link(link).meters(), Double::sum);
            }
        }
        Link first = network.link(links[0]);
        return meters.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(longest -> withKind(longest.getKey(), first.structure()))
                .orElseGet(() -> first.label() + nearby(network, first));
    }

    /** A bridge often carries the name of the street that crosses it, and "Main Street is closed" would mislead. */
    private static String withKind(String name, Structure structure) {
        String kind = structure.name().toLowerCase(Locale.ROOT);
        return structure == Structure.ROAD || name.toLowerCase(Locale.ROOT).contains(kind)
                ? name
                : name + " (" + kind + ")";
    }

    private static String nearby(Network network, Link start) {
        Deque<Integer> open = new ArrayDeque<>();
        Set<Integer> seen = new HashSet<>();
        open.add(start.to());
        while (!open.isEmpty() && seen.size() < NODES_SEARCHED) {
            int node = open.remove();
            if (seen.add(node)) {
                for (int index : network.outgoing().of(node)) {
                    Link link = network.link(index);
                    if (!link.name().isEmpty()) {
                        return " near " + link.name();
                    }
                    open.add(link.to());
                }
            }
        }
        return "";
    }
}
