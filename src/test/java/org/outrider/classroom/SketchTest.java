package org.outrider.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Network;

class SketchTest {
    private static final Sketch TWO_ROADS = Sketch.EMPTY
            .withJunctionAt(new LatLon(0, 0))
            .withJunctionAt(new LatLon(0, 0.1))
            .withRoadBetween("A", "B")
            .withRoadBetween("B", "A");

    private static Sketch.Road secondRoad(double openChance, double closedChance) {
        return new Sketch.Road(
                "2",
                "Bridge",
                "B",
                "A",
                0.25,
                true,
                List.of(new Sketch.Timing("open", 4, openChance), new Sketch.Timing("closed", 30, closedChance)));
    }

    @Test
    void bothDirectionsOfARoadShareItsStatesAndAParallelRoadDoesNot() {
        Problem problem = TWO_ROADS.withRoad(secondRoad(0.5, 0.5)).problem();
        assertEquals(1, problem.risks().causes().size());
        assertEquals(
                List.of("2", "2-back"),
                Arrays.stream(problem.risks().linksOf(0))
                        .mapToObj(link -> problem.network().link(link).id())
                        .toList());
        assertEquals(
                0.5 * 4 + 0.5 * 10,
                RouteCosts.solve(problem, new Question.BestSensors(1))
                        .expectedCost()
                        .value(),
                1e-9);
    }

    @Test
    void parallelRoadsAreDrawnApart() {
        Network network = TWO_ROADS.withRoadBetween("A", "B").network();
        assertEquals(
                3,
                Stream.of("1", "2", "3")
                        .map(id -> network.getShape(network.getLink(id)))
                        .map(shape -> shape.get(shape.size() / 2).lat())
                        .distinct()
                        .count());
    }

    @Test
    void erasingAJunctionTakesItsRoadsAndItsPartInTheTrip() {
        Sketch erased = TWO_ROADS.withoutJunction("B");
        assertEquals(List.of(), erased.roads());
        assertThrows(InputException.class, erased::problem);
        assertEquals("B", erased.withJunctionAt(new LatLon(0.1, 0)).destination());
    }

    @Test
    void aRoadThatMakesNoSenseSaysWhy() {
        assertEquals(
                "The chances of Bridge add up to 90%, not 100%.",
                assertThrows(InputException.class, () -> secondRoad(0.5, 0.4)).getMessage());
        assertThrows(InputException.class, () -> new Sketch.Timing("open", -1, 1));
        assertThrows(InputException.class, () -> new Sketch.Timing(" ", 1, 1));
        assertThrows(InputException.class, () -> TWO_ROADS.withJunctionAt(new LatLon(40, 0)));
    }
}
