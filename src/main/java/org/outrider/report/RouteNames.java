package org.outrider.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Result;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Structure;

/** Names each of some routes by its main streets in driving order, or by its nodes where no street has a name. */
public final class RouteNames {
    private static final int STREETS_PER_ROUTE = 3;
    private static final int MAX_NODES_LISTED = 12;

    /** Only the first routes decide which streets are common, or a crowd of rare ones would hide the main roads. */
    private static final int MAX_RIVALS = 12;

    private final Network network;
    private final List<List<String>> routes;
    private final Map<String, Integer> sharers = new HashMap<>();
    private final Map<List<String>, String> viaByRoute = new HashMap<>();

    /** Streets that the routes share count for less. */
    RouteNames(Network network, List<List<String>> routes) {
        this.network = network;
        this.routes = routes.stream().distinct().toList();
        this.routes.stream().limit(MAX_RIVALS).flatMap(List::stream).forEach(id -> sharers.merge(id, 1, Integer::sum));
    }

    /** For all that a trip's fleet and probes may drive, so that a route has one name wherever the result is told. */
    public static RouteNames ofTrip(Network network, Result result, int trip) {
        Playbook playbook = result.trips().get(trip);
        Function<List<Plan.Probe>, List<List<String>>> onTrip = probes -> probes.stream()
                .filter(probe -> probe.trip() == trip)
                .map(Plan.Probe::links)
                .toList();
        List<List<String>> routes = new ArrayList<>(onTrip.apply(result.plan().probes()));
        playbook.routes().stream()
                .map(Playbook.Route::links)
                .filter(links -> !links.isEmpty())
                .forEach(routes::add);
        Optional.ofNullable(result.outlook().laterProbes())
                .ifPresent(later -> routes.addAll(onTrip.apply(later.routes())));
        routes.add(playbook.routeWithoutInformation());
        return new RouteNames(network, routes);
    }

    /** Whether this one of a playbook's routes stands for staying put, since the reports leave no way. */
    public static boolean isCutOff(Playbook playbook, int route) {
        return playbook.routes().get(route).links().isEmpty()
                && !playbook.routeWithoutInformation().isEmpty();
    }

    /** Routes are numbered from 1, and being cut off takes no number. */
    public static int number(Playbook playbook, int route) {
        return (int) IntStream.rangeClosed(0, route)
                .filter(each -> !isCutOff(playbook, each))
                .count();
    }

    /** Names a way round by what sets it apart from the route that was left, for the middle of a sentence. */
    static String instead(Network network, List<String> way, List<String> left) {
        return new RouteNames(network, List.of(way, left)).of(way).replaceFirst("^Via ", "via ");
    }

    static String alone(Network network, List<String> route) {
        return new RouteNames(network, List.of(route)).of(route);
    }

    /** Every road in order, for a network small enough to trace by hand: "Ford → Hill road", or "Link 2 → 7 → 19". */
    public static String inFull(Network network, List<String> route) {
        Map<String, String> roads = new LinkedHashMap<>();
        for (String id : route) {
            Link link = network.link(network.getLink(id));
            roads.putIfAbsent(link.label(), roads.isEmpty() || !PlaceNames.isBare(link) ? link.label() : id);
        }
        return String.join(" → ", roads.values());
    }

    /** Routes that differ by a side street have the same main streets, so a later one is told by that difference. */
    public String of(List<String> route) {
        String via = via(route);
        List<List<String>> alike = routes.stream()
                .takeWhile(other -> !other.equals(route))
                .filter(other -> via(other).equals(via))
                .toList();
        if (alike.isEmpty()) {
            return via;
        }
        Set<String> shared =
                alike.stream().flatMap(this::linksOf).map(Link::label).collect(Collectors.toSet());
        Optional<Link> own =
                linksOf(route).filter(link -> !shared.contains(link.label())).findFirst();
        return via + " (" + own.map(link -> "by " + link.label()).orElse("variant " + (alike.size() + 1)) + ")";
    }

    private String via(List<String> route) {
        return viaByRoute.computeIfAbsent(route, key -> byStreets(linksOf(route).toList()));
    }

    private String byStreets(List<Link> links) {
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Link link : links) {
            double landmark = link.structure() == Structure.ROAD ? 1 : 4;
            double rarity = 1.0 / (2 * sharers.getOrDefault(link.id(), 1) - 1);
            weights.merge(link.name(), (1 + link.meters()) * landmark * rarity, Double::sum);
        }
        weights.remove("");
        weights.keySet().retainAll(mostFirst(weights).limit(STREETS_PER_ROUTE).toList());
        return weights.isEmpty() ? byNodes(links) : "Via " + String.join(", ", weights.keySet());
    }

    private String byNodes(List<Link> links) {
        if (links.isEmpty()) {
            return "Already there";
        }
        if (links.get(0).wayId() != Link.NO_WAY) {
            return "Via unnamed roads";
        }
        List<String> nodes =
                new ArrayList<>(List.of(network.node(links.get(0).from()).id()));
        links.forEach(link -> nodes.add(network.node(link.to()).id()));
        if (nodes.size() > MAX_NODES_LISTED) {
            nodes.subList(MAX_NODES_LISTED - 2, nodes.size() - 1).clear();
            nodes.add(MAX_NODES_LISTED - 2, "…");
        }
        return String.join(" → ", nodes);
    }

    private Stream<Link> linksOf(List<String> route) {
        return route.stream().map(id -> network.link(network.getLink(id)));
    }

    static <T> Stream<T> mostFirst(Map<T, Double> weights) {
        return weights.keySet().stream().sorted(Comparator.comparingDouble(key -> -weights.getOrDefault(key, 0.0)));
    }
}
