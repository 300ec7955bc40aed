package org.outrider.classroom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Problem;
import org.outrider.network.Access;
import org.outrider.network.BannedTurn;
import org.outrider.network.Locator;
import org.outrider.network.Network;

/**
 * Helps a student trace a probe's route, a road at a time. Like the optimiser's, the route passes no junction twice.
 */
public final class RouteTracer {
    private final Network network;
    private final Access access;
    private final Set<BannedTurn> bannedTurns;
    private final int origin;
    private final Set<Integer> destinations;

    public RouteTracer(Problem problem) {
        network = problem.network();
        access = problem.access();
        bannedTurns = access.turnRestrictions() ? Set.copyOf(network.bannedTurns()) : Set.of();
        Locator locator = new Locator(network, access);
        origin = locator.getNode(problem.trips().get(0).origin());
        destinations = problem.trips().get(0).destinations().stream()
                .map(locator::getNode)
                .collect(Collectors.toSet());
    }

    public boolean arrives(List<String> route) {
        return destinations.contains(end(route));
    }

    /** The links that can come next, leaving out those that lead only to dead ends. */
    public List<String> next(List<String> route) {
        if (arrives(route)) {
            return List.of();
        }
        Set<Integer> passed = new HashSet<>(Set.of(origin));
        route.forEach(id -> passed.add(network.link(network.getLink(id)).to()));
        int last = route.isEmpty() ? -1 : network.getLink(route.get(route.size() - 1));
        return onward(end(route), last, passed)
                .filter(link -> leadsToDestination(link, passed))
                .mapToObj(link -> network.link(link).id())
                .toList();
    }

    /** Drives a link, and on for as long as there is no choice. */
    public List<String> extend(List<String> route, String link) {
        List<String> longer = new ArrayList<>(route);
        for (List<String> next = List.of(link); next.size() == 1; next = next(longer)) {
            longer.add(next.get(0));
        }
        return List.copyOf(longer);
    }

    /** Whether this could have been traced from the origin to a destination. */
    public boolean isWhole(List<String> route) {
        return IntStream.range(0, route.size())
                        .allMatch(step -> next(route.subList(0, step)).contains(route.get(step)))
                && arrives(route);
    }

    /** Every whole route. Only for the smallest networks. */
    public List<List<String>> routes() {
        return completions(List.of()).toList();
    }

    private Stream<List<String>> completions(List<String> route) {
        return arrives(route)
                ? Stream.of(route)
                : next(route).stream().flatMap(link -> completions(extend(route, link)));
    }

    private int end(List<String> route) {
        return route.isEmpty()
                ? origin
                : network.link(network.getLink(route.get(route.size() - 1))).to();
    }

    private IntStream onward(int node, int last, Set<Integer> passed) {
        if (node != origin && network.node(node).zone()) {
            return IntStream.empty();
        }
        return Arrays.stream(network.outgoing().of(node))
                .filter(link -> access.allows(network.link(link))
                        && !passed.contains(network.link(link).to())
                        && !bannedTurns.contains(new BannedTurn(last, link)));
    }

    private boolean leadsToDestination(int first, Set<Integer> passed) {
        Set<Integer> barred = new HashSet<>(passed);
        barred.add(network.link(first).to());
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            int link = open.remove();
            int node = network.link(link).to();
            if (destinations.contains(node)) {
                return true;
            }
            onward(node, link, barred).filter(seen::add).forEach(open::add);
        }
        return false;
    }
}
