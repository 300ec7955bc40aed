package org.outrider.engine;

import java.util.List;

/**
 * Sensors or probes. One of the two lists is empty.
 *
 * @param sensors link ids; sensors that were already in place come first
 */
public record Plan(List<String> sensors, List<Probe> probes) {
    public static final Plan EMPTY = new Plan(List.of(), List.of());

    public Plan {
        sensors = List.copyOf(sensors);
        probes = List.copyOf(probes);
    }

    /**
     * One probe's route.
     *
     * @param trip the index of the trip it drives
     * @param links link ids in driving order
     * @param expectedCost φ
     */
    public record Probe(int trip, List<String> links, double expectedCost) {
        public Probe {
            links = List.copyOf(links);
        }
    }

    /** Asks what this very plan is worth. */
    public Question asQuestion() {
        return probes.isEmpty()
                ? new Question.GivenSensors(sensors)
                : new Question.GivenProbes(probes.stream()
                        .map(probe -> new Question.Itinerary(probe.trip(), probe.links(), List.of()))
                        .toList());
    }

    /** Σφ. */
    public double probeCost() {
        return probes.stream().mapToDouble(Probe::expectedCost).sum();
    }
}
