package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Roads with several causes, and trips that start or end partway along one. */
class CutRoadsTest {
    private static final Settings PLAIN = Settings.defaults().withThreads(1).withAnalysis(false);

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, PLAIN, Monitor.NONE);
    }

    /** A bridge drawn as two links, both of which also lie in a flood zone. */
    private static Problem bridgeInAFlood(Driving.Model model) {
        Risks bridge = Sketch.risks("""
                west A C 2@0.8 2+20!@0.2 bridge
                east C B 3@0.8 3+20!@0.2 bridge
                ring A B 25
                """);
        Risks.Builder builder = bridge.toBuilder();
        int flood =
                builder.addCause(new Cause("flood", "flood", List.of("dry", "wet", "deep"), List.of(0.5, 0.25, 0.25)));
        for (int link : new int[] {0, 1}) {
            double minutes = bridge.network().link(link).minutes();
            builder.add(link, flood, List.of(Cost.of(minutes), Cost.of(2 * minutes), new Cost(minutes, 30, true)));
        }
        Problem problem = Sketch.problem(builder.build(), "A:B:1");
        return new Problem(problem.risks(), problem.trips(), problem.access(), Driving.FIXED_ROUTES.withModel(model));
    }

    @Test
    void onFixedRoutesLostTimesAddUpAndEachDelayIsPaidOnce() {
        Result result = solve(bridgeInAFlood(Driving.Model.FIXED_ROUTES), new Question.BestSensors(1));

        assertThat(result.costWithoutInformation()).isCloseTo(5 + 0.2 * 20 + 0.25 * 5 + 0.25 * 30, within(1e-9));
        assertThat(result.trips().get(0).routeWithoutInformation()).containsExactly("west", "east");
    }

    @Test
    void underTurnBackARoadIsClosedAtItsStartIfAnyCauseClosesIt() {
        Result result = solve(bridgeInAFlood(Driving.Model.TURN_BACK), new Question.GivenSensors(List.of()));

        assertThat(result.costWithoutInformation())
                .isCloseTo(0.8 * (0.5 * 5 + 0.25 * 10) + 0.4 * (2 + 25), within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void oneSensorReportsEveryCauseOfItsRoad(Driving.Model model) {
        Result result = solve(bridgeInAFlood(model), new Question.BestSensors(2));

        assertThat(result.plan().sensors()).hasSize(1);
        assertThat(result.expectedCost().value()).isCloseTo(0.8 * (0.5 * 5 + 0.25 * 10) + 0.4 * 25, within(1e-9));
        assertThat(result.provenOptimal()).isTrue();
    }

    /** A two-way road of 20 minutes along the equator, whose western tenth may flood. */
    private static Problem alongOneRoad(Driving.Model model, LatLon from, LatLon to) {
        Network network = new Network(
                List.of(new Node("W", new LatLon(0, 0), false), new Node("E", new LatLon(0, 0.1), false)),
                List.of(Link.plain("east", 0, 1, 20), Link.plain("west", 1, 0, 20)),
                List.of());
        Risks.Builder builder = Risks.builder(network);
        int flood = builder.addCause(new Cause("flood", "flood", List.of("dry", "deep"), List.of(0.5, 0.5)));
        builder.confine(flood, line -> line.stream().anyMatch(point -> point.lon() < 0.01));
        for (int link : new int[] {0, 1}) {
            builder.assign(link, flood, List.of(Cost.of(20), new Cost(20, 30, true)));
        }
        return new Problem(
                builder.build(),
                List.of(Trip.of(new Place.AtPoint(from), new Place.AtPoint(to), 1)),
                Access.DEFAULT,
                Driving.FIXED_ROUTES.withModel(model));
    }

    @ParameterizedTest
    @EnumSource
    void aTripRunsFromPinToPinAndMeetsOnlyWhatLiesBetween(Driving.Model model) {
        Problem dry = alongOneRoad(model, new LatLon(0.001, 0.08), new LatLon(0, 0.03));
        Result result = solve(dry, new Question.GivenSensors(List.of()));

        assertThat(result.costWithoutInformation()).isCloseTo(10, within(1e-6));
        assertThat(result.trips().get(0).routeWithoutInformation()).containsExactly("west");
        assertThat(result.warningKinds()).doesNotContain(Warning.PIN_FAR_FROM_ROAD);
        assertThat(solve(dry, new Question.GivenProbes(List.of(new Question.Itinerary(0, List.of("west"), List.of()))))
                        .probeCost())
                .isCloseTo(10, within(1e-6));

        Result wet = solve(
                alongOneRoad(model, new LatLon(0.003, 0.005), new LatLon(0, 0.03)),
                new Question.GivenSensors(List.of()));
        assertThat(wet.costWithoutInformation()).isCloseTo(model == Driving.Model.TURN_BACK ? 5 : 20, within(1e-6));
        assertThat(wet.warningKinds()).contains(Warning.PIN_FAR_FROM_ROAD);
    }
}
