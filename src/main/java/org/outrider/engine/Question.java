package org.outrider.engine;

import java.util.List;
import org.outrider.network.InputException;
import org.outrider.network.Place;

/** What a run is asked. Links are named by id. */
public sealed interface Question {
    int MAX_SENSORS = 200;
    int MAX_PROBES = 20;

    /** Where do at most {@code count} new sensors do most good? */
    record BestSensors(int count, Sites sites) implements Question {
        public BestSensors {
            requireCount(count, MAX_SENSORS, "sensors");
        }

        public BestSensors(int count) {
            this(count, Sites.ANY);
        }
    }

    /** Which routes should {@code count} probes drive? Under turn-back, only those worth waiting for are sent. */
    record BestProbes(int count) implements Question {
        public BestProbes {
            requireCount(count, MAX_PROBES, "probes");
        }
    }

    /** What are these sensors worth? */
    record GivenSensors(List<String> links) implements Question {
        public GivenSensors {
            links = List.copyOf(links);
        }
    }

    /** What are these probes worth? */
    record GivenProbes(List<Itinerary> probes) implements Question {
        public GivenProbes {
            probes = List.copyOf(probes);
            requireCount(probes.size(), MAX_PROBES, "probes");
        }
    }

    /**
     * A probe's route as a user gives it. It drives the links, or else passes the waypoints, in order; any gaps are
     * filled by the route that is quickest on average.
     *
     * @param trip the index of the trip it drives
     * @param checkpoints under turn-back, the links whose reports the fleet waits for; with none, the engine chooses
     */
    record Itinerary(int trip, List<String> links, List<Place> waypoints, List<String> checkpoints) {
        public Itinerary {
            links = List.copyOf(links);
            waypoints = List.copyOf(waypoints);
            checkpoints = List.copyOf(checkpoints);
            if (!links.isEmpty() && !waypoints.isEmpty()) {
                throw new InputException("Give a probe either links or waypoints, not both.");
            }
        }

        /** With its checkpoints left to the engine. */
        public Itinerary(int trip, List<String> links, List<Place> waypoints) {
            this(trip, links, waypoints, List.of());
        }
    }

    private static void requireCount(int count, int limit, String what) {
        if (count < 1 || count > limit) {
            throw new InputException("The number of " + what + " must be from 1 to " + limit + ", not " + count + ".");
        }
    }
}
