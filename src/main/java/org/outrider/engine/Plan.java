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
     * @param links link ids in driving order; under turn-back, if it meets no closure
     * @param expectedCost φ
     * @param checkpoints under turn-back, the links whose reports the fleet waits for, in driving order
     */
    public record Probe(int trip, List<String> links, double expectedCost, List<String> checkpoints) {
        public Probe {
            links = List.copyOf(links);
            checkpoints = List.copyOf(checkpoints);
        }

        /** With no checkpoints. */
        public Probe(int trip, List<String> links, double expectedCost) {
            this(trip, links, expectedCost, List.of());
        }
    }

    /** Asks what this very plan is worth. */
    public Question asQuestion() {
        return probes.isEmpty()
                ? new Question.GivenSensors(sensors)
                : new Question.GivenProbes(probes.stream()
                        .map(probe ->
                                new Question.Itinerary(probe.trip(), probe.links(), List.of(), probe.checkpoints()))
                        .toList());
    }

    /** Σφ. */
    public double probeCost() {
        return probes.stream().mapToDouble(Probe::expectedCost).sum();
    }
}
