package org.outrider.risk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;

/** Names a group of links so that a user can find it. */
public final class RoadNames {
    /** Beyond this many junctions, a name is too far away to help. */
    private static final int NODES_SEARCHED = 80;

    private static final Pattern NUMBERED_AREA = Pattern.compile("Area \\d+");

    private RoadNames() {}

    /** The name that covers most of the links' length, or else the name of a road nearby. */
    static String of(Network network, int[] links) {
        Link first = network.link(links[0]);
        return longest(Arrays.stream(links).mapToObj(network::link))
                .map(name -> withKind(name, first.structure()))
                .orElseGet(() -> first.label() + (first.wayId() == Link.NO_WAY ? "" : nearby(network, first, "")));
    }

    /** Adds the nearest other street to a name that many places share, unless it names one already. */
    public static String located(String name, Network network, int[] links) {
        String near = nearby(network, network.link(links[0]), name);
        return name.endsWith(near) ? name : name + near;
    }

    /** A number alone tells nobody where an area is, so it gets the name of its chief road. Other names stay. */
    static String ofArea(String name, Network network, int[] links) {
        if (!NUMBERED_AREA.matcher(name).matches()) {
            return name;
        }
        return chief(network, links, "").map(road -> name + " (" + road + ")").orElse(name);
    }

    /** Names cells by their chief streets. Those that share one get their next street too, and then a number. */
    static List<String> ofCells(Network network, List<int[]> cells) {
        List<String> chiefs = cells.stream()
                .map(links -> chief(network, links, "").orElse(""))
                .toList();
        Map<String, Long> sharing = chiefs.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        Map<String, Integer> uses = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            String street = chiefs.get(cell);
            String second = sharing.getOrDefault(street, 1L) == 1
                    ? ""
                    : chief(network, cells.get(cell), street)
                            .map(next -> " and " + next)
                            .orElse("");
            String name =
                    street.isEmpty() ? located("Area", network, cells.get(cell)) : "Area around " + street + second;
            int number = uses.merge(name, 1, Integer::sum);
            names.add(number == 1 ? name : name + ", no. " + number);
        }
        return names;
    }

    /** The longest street of the highest class. */
    private static Optional<String> chief(Network network, int[] links, String except) {
        List<Link> named = Arrays.stream(links)
                .mapToObj(network::link)
                .filter(link -> !link.name().isEmpty() && !link.name().equals(except))
                .toList();
        RoadClass chief = named.stream()
                .map(Link::roadClass)
                .min(Comparator.naturalOrder())
                .orElse(RoadClass.OTHER);
        return longest(named.stream().filter(link -> link.roadClass() == chief));
    }

    private static Optional<String> longest(Stream<Link> links) {
        Map<String, Double> meters = new LinkedHashMap<>();
        links.filter(link -> !link.name().isEmpty())
                .forEach(link -> meters.merge(link.name(), link.meters(), Double::sum));
        return meters.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** A bridge often carries the name of the street that crosses it, and "Main Street is closed" would mislead. */
    private static String withKind(String name, Structure structure) {
        String kind = structure.name().toLowerCase(Locale.ROOT);
        return structure == Structure.ROAD || name.toLowerCase(Locale.ROOT).contains(kind)
                ? name
                : name + " (" + kind + ")";
    }

    /** Passes over roads with no name, or with the one that {@code own} starts with. */
    private static String nearby(Network network, Link start, String own) {
        Deque<Integer> open = new ArrayDeque<>();
        Set<Integer> seen = new HashSet<>();
        open.add(start.to());
        while (!open.isEmpty() && seen.size() < NODES_SEARCHED) {
            int node = open.remove();
            if (seen.add(node)) {
                for (int index : network.outgoing().of(node)) {
                    Link link = network.link(index);
                    if (!own.startsWith(link.name())) {
                        return " near " + link.name();
                    }
                    open.add(link.to());
                }
                for (int index : network.incoming().of(node)) {
                    open.add(network.link(index).from());
                }
            }
        }
        return "";
    }
}
