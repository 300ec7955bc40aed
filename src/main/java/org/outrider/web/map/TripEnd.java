package org.outrider.web.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.outrider.engine.Trip;
import org.outrider.network.Place;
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

    static List<TripEnd> all(List<Trip> trips) {
        return IntStream.range(0, trips.size())
                .boxed()
                .flatMap(trip -> IntStream.range(
                                -1, trips.get(trip).destinations().size())
                        .mapToObj(destination -> new TripEnd(trip, destination)))
                .toList();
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

    public Inputs movedTo(Place place, Inputs inputs) {
        Trip old = inputs.trips().get(trip);
        List<Place> destinations = new ArrayList<>(old.destinations());
        if (!isOrigin()) {
            destinations.set(destination, place);
        }
        return inputs.withTrip(
                trip, new Trip(old.name(), isOrigin() ? place : old.origin(), destinations, old.vehicles()));
    }

    String markerId() {
        return trip + ":" + destination;
    }
}
