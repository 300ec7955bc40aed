package org.outrider.classroom.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.web.testing.TestApp;

/** The city lesson against a plain Dijkstra for each crossing and a list of all eight states. */
class RiverCrossingsTest {
    private static final List<String> CROSSINGS = List.of("Älvsborgsbron", "Götaälvbron", "Tingstadstunneln");

    private final Lesson lesson =
            TestApp.shared().bean(Lessons.class).find("gothenburg").orElseThrow();
    private final Problem problem = lesson.exercise(SliderPositions.START).problem();

    @Test
    void thereIsNoOtherWayOverTheRiver() {
        assertEquals(Double.POSITIVE_INFINITY, quickestWithOnly(""));
    }

    @Test
    void eachCrossingIsWorthWhatListingItsStatesSays() {
        double[] open = CROSSINGS.stream().mapToDouble(this::quickestWithOnly).toArray();
        for (int[] position : new int[][] {{30, 20}, {70, 60}, {20, 5}, {0, 20}}) {
            double chance = position[0] / 100.0;
            double delay = position[1];
            Lesson.Answer answer = lesson.answer(SliderPositions.START
                    .with(lesson.sliders().get(0), position[0])
                    .with(lesson.sliders().get(1), delay));
            double blind = Arrays.stream(open).min().orElseThrow() + chance * delay;
            double[] savings = new double[open.length];
            for (int watched = 0; watched < open.length; watched++) {
                double others = Double.POSITIVE_INFINITY;
                for (int other = 0; other < open.length; other++) {
                    others = other == watched ? others : Math.min(others, open[other] + chance * delay);
                }
                double expected = (1 - chance) * Math.min(open[watched], others)
                        + chance * Math.min(open[watched] + delay, others);
                savings[watched] = blind - expected;
                assertEquals(expected, answer.trees().get(1 + watched).value(), 1e-6);
                assertEquals(
                        savings[watched],
                        answer.graphs().get(0).curves().get(watched).values().get(position[0] / 10),
                        1e-6);
            }
            assertEquals(blind, answer.trees().get(0).value(), 1e-6);
            assertEquals(DecisionTrees.greatest(savings), answer.right());
        }
    }

    private double quickestWithOnly(String crossing) {
        Network network = problem.network();
        var locator = new org.outrider.network.Locator(network, problem.access());
        Trip trip = problem.trips().get(0);
        int goal = locator.getNode(trip.destinations().get(0));
        PriorityQueue<Map.Entry<Integer, Double>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
        open.add(Map.entry(locator.getNode(trip.origin()), 0.0));
        BitSet settled = new BitSet();
        while (!open.isEmpty()) {
            var nearest = open.remove();
            if (nearest.getKey() == goal) {
                return nearest.getValue();
            }
            if (!settled.get(nearest.getKey())) {
                settled.set(nearest.getKey());
                for (int index : network.outgoing().of(nearest.getKey())) {
                    Link link = network.link(index);
                    if (problem.access().allows(link)
                            && (link.name().equals(crossing) || !CROSSINGS.contains(link.name()))) {
                        open.add(Map.entry(link.to(), nearest.getValue() + link.minutes()));
                    }
                }
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
