package org.outrider.web.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.Trip;
import org.outrider.network.Place;
import org.outrider.report.PlaceNames;
import org.outrider.study.Inputs;

/**
 * Names the origin, or one destination, of one of a study's trips.
 *
 * @param destination an index into the trip's destinations, or −1 for its origin
 */
public record TripEnd(int trip, int destination) {
    public static TripEnd originOf(int trip) {
        return new TripEnd(trip, -1);
    }

    /** Every origin, and then every destination. One that several trips share is listed once, for the first of them. */
    static List<TripEnd> all(List<Trip> trips) {
        Map<Place, TripEnd> destinations = new LinkedHashMap<>();
        List<TripEnd> all = new ArrayList<>();
        for (int trip = 0; trip < trips.size(); trip++) {
            all.add(originOf(trip));
            for (int index = 0; index < trips.get(trip).destinations().size(); index++) {
                destinations.putIfAbsent(trips.get(trip).destinations().get(index), new TripEnd(trip, index));
            }
        }
        all.addAll(destinations.values());
        return all;
    }

    /** What its pin says: A or B, with a number if there are several. */
    public String token(List<Trip> trips) {
        return isOrigin() ? PlaceNames.originPin(trips, trip) : PlaceNames.destinationPin(trips, in(trips));
    }

    public boolean isOrigin() {
        return destination < 0;
    }

    public String word() {
        return isOrigin() ? "origin" : "destination";
    }

    public Place in(List<Trip> trips) {
        return isOrigin()
                ? trips.get(trip).origin()
                : trips.get(trip).destinations().get(destination);
    }

    /** A destination moves for every trip that shares it, since they share its pin. */
    public Inputs movedTo(Place place, Inputs inputs) {
        Place old = in(inputs.trips());
        if (isOrigin()) {
            return inputs.withTrip(trip, inputs.trips().get(trip).withOrigin(place));
        }
        return inputs.withTrips(inputs.trips().stream()
                .map(each -> each.withDestinations(each.destinations().stream()
                        .map(end -> end.equals(old) ? place : end)
                        .distinct()
                        .toList()))
                .toList());
    }

    String markerId() {
        return trip + ":" + destination;
    }
}
