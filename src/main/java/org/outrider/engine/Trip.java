package org.outrider.engine;

import java.util.List;
import org.outrider.network.InputException;
import org.outrider.network.Place;

/**
 * Vehicles that go from one place to whichever of the destinations is best.
 *
 * @param name empty when it has none
 * @param vehicles those that follow the information; probes are not counted
 */
public record Trip(String name, Place origin, List<Place> destinations, int vehicles) {
    public Trip {
        destinations = List.copyOf(destinations);
        if (destinations.isEmpty()) {
            throw new InputException("A trip needs a destination.");
        }
        if (vehicles < 1) {
            throw new InputException("A fleet needs at least 1 vehicle, not " + vehicles + ".");
        }
    }

    public static Trip of(Place origin, Place destination, int vehicles) {
        return new Trip("", origin, List.of(destination), vehicles);
    }

    public Trip withName(String value) {
        return new Trip(value, origin, destinations, vehicles);
    }

    public Trip withOrigin(Place value) {
        return new Trip(name, value, destinations, vehicles);
    }

    public Trip withDestinations(List<Place> value) {
        return new Trip(name, origin, value, vehicles);
    }

    public Trip withVehicles(int value) {
        return new Trip(name, origin, destinations, value);
    }
}
