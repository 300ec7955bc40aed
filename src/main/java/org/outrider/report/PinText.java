package org.outrider.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.outrider.engine.Trip;
import org.outrider.network.Locator;
import org.outrider.network.Place;
import org.outrider.network.RoadSpot;

/** What is said of where the trips' pins stand. */
public final class PinText {
    private PinText() {}

    /** Names the pins that are too far from the roads that they join. */
    public static Optional<String> findWarning(List<Trip> trips, Function<Place, Optional<RoadSpot>> spots) {
        Map<String, Place> pins = new LinkedHashMap<>();
        for (int trip = 0; trip < trips.size(); trip++) {
            pins.put(PlaceNames.originPin(trips, trip), trips.get(trip).origin());
        }
        trips.stream()
                .flatMap(trip -> trip.destinations().stream())
                .distinct()
                .forEach(end -> pins.put(PlaceNames.destinationPin(trips, end), end));
        List<String> far = pins.entrySet().stream()
                .flatMap(pin -> spots
                        .apply(pin.getValue())
                        .filter(spot -> spot.meters() > Locator.FAR_METERS)
                        .map(spot -> pin.getKey() + " (" + Figures.fixed(spot.meters(), 0) + " m)")
                        .stream())
                .toList();
        return far.isEmpty()
                ? Optional.empty()
                : Optional.of("Far from any road that can be joined: " + (far.size() == 1 ? "pin " : "pins ")
                        + Words.some(far) + ". The dotted line shows where a pin joins the roads, and the time to get"
                        + " there is not counted.");
    }
}
