package org.outrider.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** What roads, causes, places and trips are called. */
public final class PlaceNames {
    private static final double NEAR_METERS = 300;

    private PlaceNames() {}

    public static String cause(Risks risks, String causeId) {
        return risks.label(risks.findCause(causeId).orElseThrow());
    }

    /** For a cause that the risks may lack, such as a road that no rule covers and that a report has closed. */
    public static String cause(Risks risks, String causeId, String ownName) {
        return risks.findCause(causeId).isPresent() ? cause(risks, causeId) : ownName;
    }

    /** A sensor is known by the bridge or road that it watches, unless that is only known by the number of a link.
     * Of several causes, the one with the fewest roads says best where it is. */
    public static String sensor(Risks risks, String linkId) {
        Network network = risks.network();
        int link = network.getLink(linkId);
        int cause = Arrays.stream(risks.causesOf(link))
                .boxed()
                .min(Comparator.comparingInt(each -> risks.linksOf(each).length))
                .orElse(Risks.NO_CAUSE);
        boolean nameless = cause == Risks.NO_CAUSE
                || (isBare(network.link(link))
                        && Arrays.stream(risks.linksOf(cause))
                                .anyMatch(other -> network.link(other)
                                        .label()
                                        .equals(risks.cause(cause).name())));
        return nameless ? link(network, link) : risks.label(cause);
    }

    /** Where a sensor stands. One that watches a whole area is also given its street, so that a crew can find it. */
    public static String site(Risks risks, String linkId) {
        Network network = risks.network();
        int link = network.getLink(linkId);
        String watched = sensor(risks, linkId);
        String street = isBare(network.link(link))
                ? link(network, link)
                : network.link(link).name();
        return watched.contains(street) ? watched : watched + ", on " + street;
    }

    public static String link(Network network, int index) {
        Link link = network.link(index);
        return isBare(link)
                ? link.label() + " (" + network.node(link.from()).id() + " → "
                        + network.node(link.to()).id() + ")"
                : link.label();
    }

    /** The nearest named street, or else the place as it was given. */
    public static String place(Network network, Place place) {
        if (place instanceof Place.AtPoint at) {
            OptionalInt named = network.spatialIndex()
                    .findNearestLink(
                            at.point(),
                            NEAR_METERS,
                            link -> !network.link(link).name().isEmpty());
            return named.isPresent()
                    ? network.link(named.getAsInt()).name()
                    : findNode(network, at.point()).orElse(place.toString());
        }
        return "Node " + ((Place.AtNode) place).id();
    }

    public static String trip(List<Trip> trips, int index) {
        return trips.get(index).name().isBlank()
                ? "Trip " + (index + 1)
                : trips.get(index).name();
    }

    /** What the pin of a trip's origin says. */
    public static String originPin(List<Trip> trips, int trip) {
        return trips.size() == 1 ? "A" : "A" + (trip + 1);
    }

    /** Trips that share a destination share its pin. */
    public static String destinationPin(List<Trip> trips, Place destination) {
        List<Place> places = trips.stream()
                .flatMap(trip -> trip.destinations().stream())
                .distinct()
                .toList();
        return places.size() == 1 ? "B" : "B" + (places.indexOf(destination) + 1);
    }

    /** A link table names a state that came without a name after its cost, which then need not be said twice. */
    public static boolean isNamedByCost(String state, Cost cost) {
        return state.endsWith(" " + Figures.significant(cost.totalMinutes(), 6));
    }

    /** The ids of the links that a cause decides. */
    static List<String> linksOf(Risks risks, int cause) {
        return Arrays.stream(risks.linksOf(cause))
                .mapToObj(link -> risks.network().link(link).id())
                .toList();
    }

    static boolean isBare(Link link) {
        return link.wayId() == Link.NO_WAY && link.name().isEmpty();
    }

    /** A transport model has few street names, and its users know it by its node ids. */
    private static Optional<String> findNode(Network network, LatLon point) {
        return network.spatialIndex().findNearestLink(point, NEAR_METERS, link -> isBare(network.link(link))).stream()
                .mapToObj(network::link)
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(node -> network.getPosition(node).metersTo(point) < NEAR_METERS)
                .min(Comparator.comparingDouble(
                        node -> network.getPosition(node).metersTo(point)))
                .map(node -> "Node " + network.node(node).id());
    }
}
