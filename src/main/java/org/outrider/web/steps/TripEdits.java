package org.outrider.web.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.study.Inputs;

/** Changes to the list of trips, which must keep the user's own probes on trips that exist. */
final class TripEdits {
    private TripEdits() {}

    /** The new trip has the destinations and the fleet of another. */
    static Inputs added(Inputs inputs, Place origin, int like) {
        if (inputs.trips().size() >= Problem.MAX_TRIPS) {
            throw new InputException("A study can have at most " + Problem.MAX_TRIPS + " trips.");
        }
        List<Trip> trips = new ArrayList<>(inputs.trips());
        trips.add(trips.get(like).withName("").withOrigin(origin));
        return inputs.withTrips(trips);
    }

    static Inputs removed(Inputs inputs, int index) {
        List<Trip> trips = new ArrayList<>(inputs.trips());
        trips.remove(index);
        return renumbered(inputs.withTrips(trips), trip -> trip == index ? -1 : trip - (trip > index ? 1 : 0));
    }

    static Inputs replaced(Inputs inputs, List<Trip> trips) {
        return renumbered(inputs.withTrips(trips), trip -> -1);
    }

    /** A probe whose trip has gone, which is marked −1, moves to the first trip and keeps only its waypoints. */
    private static Inputs renumbered(Inputs inputs, IntUnaryOperator number) {
        if (!(inputs.question() instanceof Question.GivenProbes given)) {
            return inputs;
        }
        return inputs.withQuestion(new Question.GivenProbes(given.probes().stream()
                .map(probe -> {
                    int trip = number.applyAsInt(probe.trip());
                    return new Question.Itinerary(
                            Math.max(0, trip), trip < 0 ? List.of() : probe.links(), probe.waypoints());
                })
                .toList()));
    }
}
