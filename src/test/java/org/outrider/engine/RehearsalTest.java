package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.EveryDay;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Sketch;
import org.outrider.formats.examples.Examples;
import org.outrider.network.Access;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.study.Inputs;
import org.outrider.study.studies.EvacuationExample;

class RehearsalTest {
    private static final Settings SETTINGS = Settings.defaults().withThreads(1);
    private static final Rehearsal.Conduct KEEP_TO_ROUTES = new Rehearsal.Conduct(false, 1, 0);
    private static final Rehearsal.Conduct REROUTE = new Rehearsal.Conduct(true, 1, 0);

    /** The approach is one-way, and the bridge is rarely closed, so everyone heads for it. */
    private static final String RIVER = """
            start    A F 1
            approach F C 4
            bridge   C B 2@0.9 2+50!@0.1
            ring     F B 15
            """;

    private static final Map<String, String> CLOSED = Map.of("bridge", "state 1");

    private static Rehearsal rehearsal(Problem problem, Question question) {
        return new Rehearsal(problem, question, SETTINGS, Monitor.NONE);
    }

    private static String legs(Timeline.Drive drive) {
        return drive.legs().stream()
                .map(leg -> (leg.backward() ? "-" : "") + leg.link())
                .collect(Collectors.joining(" "));
    }

    @Test
    void withoutReroutingTheMeanOverEveryStateIsTheEnginesFigure() {
        for (long seed = 0; seed < 30; seed++) {
            Problem problem = EveryDay.withoutTies(RandomProblems.withRoadRules(seed), seed);
            BruteForce brute = new BruteForce(problem);
            Rehearsal rehearsal = rehearsal(problem, new Question.BestProbes(2));
            for (Rehearsal.Strategy strategy : List.of(
                    Rehearsal.Strategy.SENSORS,
                    Rehearsal.Strategy.PROBES_TOGETHER,
                    Rehearsal.Strategy.PROBES_ONE_BY_ONE)) {
                double total = 0;
                double clearance = 0;
                for (BruteForce.World world : brute.worlds(brute.allCauses())) {
                    Map<String, String> states = new HashMap<>();
                    world.states()
                            .forEach((cause, state) ->
                                    states.put(problem.risks().cause(cause).id(), "state " + state));
                    Timeline day = rehearsal.play(strategy, KEEP_TO_ROUTES, 0, states);
                    total += world.chance() * day.totalCost();
                    clearance += world.chance() * day.clearance();
                }
                Result result = rehearsal.findResult(strategy).orElseThrow();
                assertThat(total).as("seed %d, %s", seed, strategy).isCloseTo(result.systemCost(), within(1e-6));
                if (strategy != Rehearsal.Strategy.SENSORS) {
                    assertThat(clearance)
                            .as("seed %d, %s", seed, strategy)
                            .isCloseTo(
                                    Objects.requireNonNull(result.outlook().clearance())
                                            .withPlan()
                                            .value(),
                                    within(1e-6));
                }
            }
        }
    }

    @Test
    void onACityTheSampledMeansAgreeWithTheEngineAndOneByOneIsNoWorse() {
        Inputs example = EvacuationExample.inputs();
        Risks risks = new Resolution(Examples.GOTHENBURG.read().risks(), example.rules()).risks();
        Rehearsal rehearsal = new Rehearsal(
                new Problem(risks, example.trips(), Access.DEFAULT),
                new Question.BestProbes(2),
                Settings.defaults(),
                Monitor.NONE);
        Result together =
                rehearsal.findResult(Rehearsal.Strategy.PROBES_TOGETHER).orElseThrow();
        assertThat(rehearsal
                        .findResult(Rehearsal.Strategy.PROBES_ONE_BY_ONE)
                        .orElseThrow()
                        .systemCost())
                .isLessThanOrEqualTo(together.systemCost() + 1e-6);
        List<Rehearsal.Score> scores = rehearsal.compare(KEEP_TO_ROUTES, Monitor.NONE);
        assertThat(scores).hasSize(5);
        for (Rehearsal.Score score : scores) {
            // One batch that leaves with the probes, and never re-routes, has heard nothing.
            Estimate engine = rehearsal
                    .findResult(score.strategy())
                    .map(Result::expectedCost)
                    .orElse(Estimate.exactly(together.costWithoutInformation()));
            assertThat(score.expectedCost().value())
                    .as("%s", score.strategy())
                    .isCloseTo(
                            engine.value(),
                            within(2 * Math.hypot(score.expectedCost().marginOfError(), engine.marginOfError())));
        }
    }

    @Test
    void aVehicleTurnsBackAtAClosureOnlyIfItMayReroute() {
        Rehearsal rehearsal = rehearsal(Sketch.problem(RIVER, "A:B:10"), new Question.BestProbes(1));
        Timeline stubborn = rehearsal.play(Rehearsal.Strategy.NO_INFORMATION, KEEP_TO_ROUTES, 0, CLOSED);
        assertThat(legs(stubborn.drives().get(0))).isEqualTo("start approach bridge");
        assertThat(stubborn.clearance()).isEqualTo(57);
        Timeline turning = rehearsal.play(Rehearsal.Strategy.NO_INFORMATION, REROUTE, 0, CLOSED);
        assertThat(legs(turning.drives().get(0))).isEqualTo("start approach -approach ring");
        assertThat(turning.totalCost()).isEqualTo(10 * (1 + 4 + 4 + 15));
        assertThat(turning.events()).contains(new Timeline.Event(5, Timeline.Kind.TURNS_BACK, 0, "bridge"));
    }

    @Test
    void inParallelEachBatchUsesWhatHasBeenReportedByTheTimeItGetsToTheFork() {
        Rehearsal rehearsal = rehearsal(Sketch.problem(RIVER, "A:B:10"), new Question.BestProbes(1));
        Timeline day = rehearsal.play(Rehearsal.Strategy.PARALLEL, new Rehearsal.Conduct(true, 3, 4.5), 0, CLOSED);
        assertThat(day.drives())
                .map(drive -> drive.vehicles() + " at " + drive.departure() + ": " + legs(drive))
                .containsExactly(
                        "1 at 0.0: start approach bridge",
                        "4 at 0.0: start approach -approach ring",
                        "3 at 4.5: start ring",
                        "3 at 9.0: start ring");
        assertThat(day.events())
                .contains(
                        new Timeline.Event(5, Timeline.Kind.REPORTS, 0, "bridge"),
                        new Timeline.Event(5.5, Timeline.Kind.REROUTES, 2, "bridge"));
    }

    @Test
    void onlyInParallelReleaseCanTheFleetBeInBeforeItsProbe() {
        Rehearsal rehearsal = rehearsal(Sketch.problem(RIVER, "A:B:10"), new Question.BestProbes(1));
        assertThat(rehearsal.compare(REROUTE, Monitor.NONE))
                .filteredOn(score -> !score.fleetClearance().equals(score.clearance()))
                .singleElement()
                .satisfies(score -> {
                    assertThat(score.strategy()).isEqualTo(Rehearsal.Strategy.PARALLEL);
                    assertThat(score.fleetClearance().value())
                            .isCloseTo(
                                    0.9 * 7 + 0.1 * 24,
                                    within(2 * score.fleetClearance().marginOfError()));
                });
    }

    @Test
    void everyDriveIsUnbrokenAndEndsAtADestination() {
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.withRoadRules(seed);
            Network network = problem.network();
            Rehearsal rehearsal = rehearsal(problem, new Question.BestProbes(1));
            for (int day = 0; day < 20; day++) {
                Rehearsal.Strategy strategy =
                        List.of(Rehearsal.Strategy.values()).get(day % 5);
                for (Timeline.Drive drive : rehearsal
                        .play(strategy, new Rehearsal.Conduct(true, 2, 3), day, Map.of())
                        .drives()) {
                    Trip trip = problem.trips().get(drive.trip());
                    Place at = trip.origin();
                    for (Timeline.Leg leg : drive.legs()) {
                        Link link = network.link(network.getLink(leg.link()));
                        assertThat(at)
                                .as("seed %d", seed)
                                .isEqualTo(new Place.AtNode(network.node(leg.backward() ? link.to() : link.from())
                                        .id()));
                        at = new Place.AtNode(network.node(leg.backward() ? link.from() : link.to())
                                .id());
                    }
                    assertThat(trip.destinations()).as("seed %d", seed).contains(at);
                }
            }
        }
    }

    @Test
    void aComparisonIsTheSameOnAnyNumberOfThreads() {
        Problem problem = RandomProblems.withRoadRules(3);
        Question question = new Question.BestSensors(2);
        assertThat(new Rehearsal(problem, question, SETTINGS.withThreads(3), Monitor.NONE)
                        .compare(REROUTE, Monitor.NONE))
                .isEqualTo(rehearsal(problem, question).compare(REROUTE, Monitor.NONE));
    }
}
