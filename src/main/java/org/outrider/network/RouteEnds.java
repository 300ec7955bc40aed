package org.outrider.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where one trip's routes start and end, which may be partway along a link. It gives their lines cut to fit. */
public final class RouteEnds {
    private final Network network;
    private final @Nullable RoadSpot origin;
    private final List<RoadSpot> destinations;

    /** @param spots gives what {@link Locator#findSpot} does */
    public RouteEnds(
            Network network, Function<Place, Optional<RoadSpot>> spots, Place origin, List<Place> destinations) {
        this.network = network;
        this.origin = spots.apply(origin).orElse(null);
        this.destinations =
                destinations.stream().map(spots).flatMap(Optional::stream).toList();
    }

    /** One line through links that follow each other, from the origin to the destination that they lead to. */
    public List<LatLon> line(List<String> linkIds) {
        List<LatLon> line = new ArrayList<>();
        for (int at = 0; at < linkIds.size(); at++) {
            List<LatLon> part = part(network.getLink(linkIds.get(at)), at == 0, at == linkIds.size() - 1);
            line.addAll(part.subList(at == 0 ? 0 : 1, part.size()));
        }
        return line;
    }

    /** A link's line, from the origin if a route starts on it, and to the next destination if a route ends on it. */
    public List<LatLon> part(int link, boolean starts, boolean ends) {
        double from = starts && origin != null ? findShare(origin, link).orElse(0) : 0;
        double to = destinations.stream()
                .flatMapToDouble(spot -> findShare(spot, link).stream())
                .filter(share -> ends && share > from)
                .min()
                .orElse(1);
        return from == 0 && to == 1 ? network.getShape(link) : network.getShape(link, from, to);
    }

    /** Whether these links run unbroken from the origin's road to a destination's, for ends that are points. */
    public boolean areJoinedBy(List<String> linkIds) {
        int[] links = linkIds.stream().mapToInt(network::getLink).toArray();
        return links.length > 0
                && origin != null
                && touches(origin, links[0])
                && destinations.stream().anyMatch(spot -> touches(spot, links[links.length - 1]))
                && IntStream.range(1, links.length)
                        .allMatch(at -> network.link(links[at - 1]).to()
                                == network.link(links[at]).from());
    }

    private boolean touches(RoadSpot spot, int link) {
        if (spot.share() > 0 && spot.share() < 1) {
            return findShare(spot, link).isPresent();
        }
        int node = spot.share() == 0
                ? network.link(spot.link()).from()
                : network.link(spot.link()).to();
        return node == network.link(link).from() || node == network.link(link).to();
    }

    /** A spot lies on both directions of its road. One at a node cuts neither. */
    private OptionalDouble findShare(RoadSpot spot, int link) {
        boolean onRoad = link == spot.link() || link == network.roads().opposite(spot.link());
        return onRoad && spot.share() > 0 && spot.share() < 1
                ? OptionalDouble.of(link == spot.link() ? spot.share() : 1 - spot.share())
                : OptionalDouble.empty();
    }
}
