package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.EveryDrive;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomTowns;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

class TurnBackTest {
    private static final Settings PLAIN = Settings.defaults().withThreads(1).withAnalysis(false);
    /** Enough links to put the best policy out of reach, so that drivers re-plan as they do in a city. */
    private static final int CITY = 320;

    /** The approach is one-way, so whoever finds the bridge closed must drive back against it. */
    private static final String RIVER = """
            approach A C 5
            bridge   C B 1@0.7 1+20!@0.3
            ring     A B 12
            """;

    private static Problem turningBack(String text, String... trips) {
        return driving(Sketch.problem(text, trips), Driving.TURN_BACK);
    }

    private static Problem driving(Problem problem, Driving driving) {
        return new Problem(problem.risks(), problem.trips(), problem.access(), driving);
    }

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, PLAIN, Monitor.NONE);
    }

    private static double bestOfTwoSensors(Problem problem, EveryDrive brute) {
        int causes = problem.risks().causes().size();
        return IntStream.range(0, causes * causes)
                .mapToDouble(pair -> brute.withSensors(new TreeSet<>(List.of(pair / causes, pair % causes))))
                .min()
                .orElse(brute.withSensors(Set.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onSmallNetworksTheBestSensorsAndTheBestPolicyAreFound(boolean oneWay) {
        for (long seed = 0; seed < 25; seed++) {
            Problem problem = RandomTowns.of(seed, oneWay, false, 0);
            EveryDrive brute = new EveryDrive(problem);
            Result result = solve(problem, new Question.BestSensors(2));

            assertThat(result.costWithoutInformation())
                    .as("seed %d", seed)
                    .isCloseTo(brute.withSensors(Set.of()), within(1e-7));
            assertThat(result.expectedCost().value())
                    .as("seed %d", seed)
                    .isCloseTo(bestOfTwoSensors(problem, brute), within(1e-7));
            assertThat(result.expectedCost().exact() && result.provenOptimal()).isTrue();
            assertThat(result.outlook().cutOffs().get(0).chance().value())
                    .isCloseTo(brute.chanceCutOff(), within(1e-9));
        }
    }

    @Test
    void theCitysPolicyIsNeverBetterThanTheBestAndCloseToItOnAverage() {
        double blind = 0;
        double informed = 0;
        int towns = 40;
        for (long seed = 0; seed < towns; seed++) {
            Problem small = RandomTowns.of(seed, seed % 2 == 1, false, 0);
            EveryDrive brute = new EveryDrive(small);
            Result result = solve(RandomTowns.of(seed, seed % 2 == 1, false, CITY), new Question.BestSensors(2));
            double withoutExcess = result.costWithoutInformation() / brute.withSensors(Set.of()) - 1;
            double withExcess = result.expectedCost().value() / bestOfTwoSensors(small, brute) - 1;

            assertThat(Math.min(withoutExcess, withExcess)).as("seed %d", seed).isGreaterThan(-1e-9);
            assertThat(result.provenOptimal() && withExcess > 1e-9)
                    .as("seed %d", seed)
                    .isFalse();

            blind += withoutExcess / towns;
            informed += withExcess / towns;
        }
        System.out.printf(
                Locale.ROOT,
                "Above the best policy: %.2f%% with no information, %.2f%% with two sensors%n",
                100 * blind,
                100 * informed);
        // With no information it misjudges towns that are cut off on most days, which flatters plans there a little.
        assertThat(blind).isLessThan(0.02);
        assertThat(informed).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aProbeIsNeverBetterThanTheBestAndWithinOnePercentOfItOnAverage(boolean fromDepot) {
        double excess = 0;
        int sent = 0;
        int towns = 40;
        for (long seed = 0; seed < towns; seed++) {
            Problem problem = driving(
                    RandomTowns.of(seed, false, fromDepot, 0),
                    Driving.TURN_BACK.withDepot(fromDepot ? new Place.AtNode("n" + (4 + seed % 4)) : null));
            Result result = solve(problem, new Question.BestProbes(1));
            double atHome = result.probeCount() == 0 && !fromDepot ? result.costWithoutInformation() : 0;
            double above = (result.systemCost() + atHome) / new EveryDrive(problem).withProbe() - 1;

            assertThat(above).as("seed %d", seed).isGreaterThan(-1e-9);
            assertThat(result.systemSaving()).isGreaterThan(-1e-9);
            excess += above / towns;
            sent += result.probeCount();
        }
        System.out.printf(Locale.ROOT, "Above the best probe: %.2f%%, with %d of %d sent%n", 100 * excess, sent, towns);
        assertThat(excess).isLessThan(0.01);
        assertThat(sent).isBetween(fromDepot ? 10 : 1, towns - 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, CITY})
    void noDriveEntersAClosedRoadAndEveryScreenGivesOneFigure(int padding) {
        for (long seed = 0; seed < 12; seed++) {
            Problem problem = driving(
                    RandomTowns.of(seed, seed % 2 == 1, false, padding),
                    Driving.TURN_BACK.withDepot(seed % 3 == 0 ? null : new Place.AtNode("n4")));
            Rehearsal rehearsal = new Rehearsal(problem, new Question.BestProbes(2), PLAIN, Monitor.NONE);
            Rehearsal.Conduct conduct = new Rehearsal.Conduct(true, 2, 3);
            List<Rehearsal.Score> scores = rehearsal.compare(conduct, Monitor.NONE);
            Result sensors = rehearsal.findResult(Rehearsal.Strategy.SENSORS).orElseThrow();
            assertThat(Dispatcher.situation(problem).trips().get(0).way().expectedCost())
                    .isCloseTo(sensors.costWithoutInformation(), within(1e-9));

            for (Rehearsal.Score score : scores) {
                double mean = meanOfEveryDay(
                        problem,
                        rehearsal,
                        score.strategy(),
                        conduct,
                        1 - sensors.outlook().cutOffs().get(0).chance().value());
                assertThat(mean)
                        .as("seed %d, %s", seed, score.strategy())
                        .isCloseTo(
                                score.expectedCost().value(),
                                within(1e-7 + 2 * score.expectedCost().marginOfError()));
                rehearsal
                        .findResult(score.strategy())
                        .ifPresent(result -> assertThat(score.expectedCost()).isEqualTo(result.expectedCost()));
            }
        }
    }

    /** A follower's time from the first moment, or in parallel release from leaving. */
    private static double meanOfEveryDay(
            Problem problem,
            Rehearsal rehearsal,
            Rehearsal.Strategy strategy,
            Rehearsal.Conduct conduct,
            double chanceOfWay) {
        Risks risks = problem.risks();
        double total = 0;
        double arrived = 0;
        for (BruteForce.World world : BruteForce.worlds(
                risks, IntStream.range(0, risks.causes().size()).boxed().collect(Collectors.toSet()))) {
            Map<String, String> states = new HashMap<>();
            world.states()
                    .forEach((cause, state) -> states.put(risks.cause(cause).id(), "state " + state));
            for (Timeline.Drive drive :
                    rehearsal.play(strategy, conduct, 0, states).drives()) {
                for (Timeline.Leg leg : drive.legs()) {
                    int link = risks.network().getLink(leg.link());
                    assertThat(risks.costs(link)
                                    .get(world.states().getOrDefault(risks.causeOf(link), 0))
                                    .closed())
                            .as("%s on %s", leg, states)
                            .isFalse();
                }
                double weight = drive.probe() || drive.cutOff() ? 0 : world.chance() * drive.vehicles() / 100;
                total += weight * (drive.arrival() - (strategy == Rehearsal.Strategy.PARALLEL ? drive.departure() : 0));
                arrived += weight;
            }
        }
        assertThat(arrived).isCloseTo(chanceOfWay, within(1e-9));
        return total / arrived;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, CITY})
    void noPlaybookLineLeadsOverARoadThatMayBeReportedClosed(int padding) {
        for (long seed = 0; seed < 20; seed++) {
            Problem problem = RandomTowns.of(seed, seed % 2 == 1, false, padding);
            Risks risks = problem.risks();
            Result result = solve(problem, new Question.BestSensors(3));
            Playbook playbook = result.trips().get(0);
            BitSet watched = Sets.of(result.plan().sensors().stream()
                    .mapToInt(link -> risks.causeOf(risks.network().getLink(link)))
                    .toArray());

            assertThat(playbook.outcomes().stream()
                            .mapToDouble(Playbook.Outcome::chance)
                            .sum())
                    .isCloseTo(1, within(1e-9));
            for (Playbook.Outcome outcome : playbook.outcomes()) {
                for (String id : playbook.routes().get(outcome.route()).links()) {
                    int cause = risks.causeOf(risks.network().getLink(id));
                    if (cause != Risks.NO_CAUSE && watched.get(cause)) {
                        String closed = "state " + (risks.cause(cause).stateCount() - 1);
                        assertThat(outcome.conditions())
                                .as("seed %d, %s", seed, id)
                                .anyMatch(condition -> condition
                                                .causeId()
                                                .equals(risks.cause(cause).id())
                                        && !condition.states().contains(closed));
                    }
                }
            }
        }
    }

    @Test
    void aRouteShowsWhereDriversMayTurnBackAndTheirNextWay() {
        Result result = solve(turningBack(RIVER, "A:B:1"), new Question.GivenSensors(List.of()));

        assertThat(result.costWithoutInformation()).isCloseTo(0.7 * 6 + 0.3 * (5 + 2 + 5 + 12), within(1e-9));
        assertThat(result.trips().get(0).routes().get(0).turnBacks())
                .singleElement()
                .satisfies(turn -> {
                    assertThat(turn.chance().value()).isCloseTo(0.3, within(1e-9));
                    assertThat(List.of(turn.link(), turn.back(), turn.nextWay()))
                            .containsExactly("bridge", List.of("approach"), List.of("ring"));
                });
    }

    @Test
    void whereTheReportsLeaveNoWayTheFleetIsNotSent() {
        Problem problem = turningBack("""
                north A B 10@0.5 10+20!@0.5
                lane  A C 1@0.8 1+20!@0.2
                south C B 12@0.6 12+20!@0.4
                """, "A:B:1");
        Result result = solve(problem, new Question.GivenSensors(List.of("north", "south")));
        Playbook playbook = result.trips().get(0);
        CutOff cutOff = result.outlook().cutOffs().get(0);

        assertThat(playbook.outcomes())
                .filteredOn(outcome ->
                        playbook.routes().get(outcome.route()).links().isEmpty())
                .singleElement()
                .satisfies(outcome -> assertThat(outcome.chance()).isCloseTo(0.2, within(1e-9)));
        assertThat(cutOff.chance().value()).isCloseTo(0.5 * (1 - 0.8 * 0.6), within(1e-9));
        assertThat(cutOff.shareWarned().value()).isCloseTo(0.2 / 0.26, within(1e-9));
    }

    @Test
    void aSensorThatSavesNoTimeGoesWhereItWarnsOfBeingCutOff() {
        Result result = solve(
                turningBack("exit A C 1@0.7 1+20!@0.3\nroad C B 5@0.5 9@0.5", "A:B:1"), new Question.BestSensors(2));

        assertThat(result.plan().sensors()).containsExactly("exit");
        assertThat(result.outlook().cutOffs().get(0).shareWarned().value()).isEqualTo(1);
    }

    @Test
    void theFleetWaitsOnlyForAProbeThatIsWorthIt() {
        Problem fromOrigin = turningBack(RIVER + "lookout D C 0.5", "A:B:100");
        Result none = solve(fromOrigin, new Question.BestProbes(2));
        Result sent = solve(
                driving(fromOrigin, Driving.TURN_BACK.withDepot(new Place.AtNode("D"))), new Question.BestProbes(2));

        assertThat(none.plan()).isEqualTo(Plan.EMPTY);
        assertThat(none.warningKinds()).containsExactly(Warning.NO_PROBE_WORTH_WAITING_FOR);
        assertThat(Dispatcher.advice(fromOrigin, PLAIN, Monitor.NONE).scout()).isNull();
        double wait = 0.5;
        assertThat(sent.plan().probes())
                .singleElement()
                .satisfies(probe -> assertThat(probe.checkpoints()).containsExactly("bridge"));
        assertThat(sent.outlook().clearance().waiting().value()).isCloseTo(wait, within(1e-9));
        assertThat(sent.expectedCost().value()).isCloseTo(wait + 0.7 * 6 + 0.3 * 12, within(1e-9));
    }

    @Test
    void aTripThatNoCheckpointConcernsLeavesAtOnce() {
        Problem problem = driving(
                Sketch.problem(RIVER + "lookout D C 0.5\nelsewhere E B 9", "A:B:100", "E:B:100"),
                Driving.TURN_BACK.withDepot(new Place.AtNode("D")));
        Result result = solve(problem, new Question.BestProbes(1));

        assertThat(result.probeCount()).isEqualTo(1);
        assertThat(result.trips().get(1).expectedCost().value()).isCloseTo(9, within(1e-9));
        assertThat(solve(problem, result.plan().asQuestion()).systemCost())
                .isCloseTo(result.systemCost(), within(1e-9));
    }

    @Test
    void beingCutOffCountsAsLate() {
        Problem problem = turningBack(RIVER.replace("A B 12", "A B 12@0.9 12+20!@0.1"), "A:B:1");
        Settings inTime = PLAIN.withObjective(Objective.onTime(15));
        Result result = Engine.solve(problem, new Question.BestSensors(1), inTime, Monitor.NONE);

        assertThat(result.plan().sensors()).containsExactly("bridge");
        assertThat(result.outlook().onTime().withoutInformation().value()).isCloseTo(0.7, within(1e-9));
        assertThat(result.outlook().onTime().withPlan().value()).isCloseTo(0.7 + 0.3 * 0.9, within(1e-9));
        assertThatThrownBy(() -> Engine.solve(
                        driving(problem, Driving.FIXED_ROUTES), new Question.BestSensors(1), inTime, Monitor.NONE))
                .hasMessageContaining("turn-back");
    }

    @Test
    void theWorstDaysAndTheLastArrivalLeaveOutDaysWithNoWay() {
        Problem problem = turningBack(RIVER.replace("A B 12", "A B 12@0.5 12+20!@0.5"), "A:B:1");
        Outlook outlook = Engine.solve(
                        problem,
                        new Question.BestSensors(1),
                        PLAIN.withObjective(Objective.cautious(0.5)),
                        Monitor.NONE)
                .outlook();

        // Of the days with a way, 0.7 take 6 minutes and 0.15 take 24, or 12 with a sensor on the bridge.
        assertThat(outlook.worstDays().withoutInformation().value())
                .isCloseTo((0.15 * 24 + 0.275 * 6) / 0.425, within(1e-9));
        assertThat(outlook.worstDays().withPlan().value()).isCloseTo((0.15 * 12 + 0.275 * 6) / 0.425, within(1e-9));
        assertThat(outlook.clearance().withPlan().value()).isCloseTo((0.15 * 12 + 0.7 * 6) / 0.85, within(1e-9));
    }

    @Test
    void theMinutesLostAtAClosurePlayNoPart() {
        assertThat(solve(turningBack(RIVER.replace("+20!", "+900!"), "A:B:1"), new Question.BestSensors(1))
                        .systemSaving())
                .isCloseTo(
                        solve(turningBack(RIVER, "A:B:1"), new Question.BestSensors(1))
                                .systemSaving(),
                        within(1e-9))
                .isCloseTo(0.3 * 12, within(1e-9));
    }

    @Test
    void onATownTheAnswerIsTheSameOnAnyNumberOfThreadsAndAStopStillGivesOne() {
        Risks floods = new Resolution(
                        Risks.none(Grids.withIncidents(12, 1).network()),
                        List.of(new Rule(
                                "shut",
                                "shut",
                                Selector.Kinds.ALL,
                                Rule.Grouping.SEPARATELY,
                                true,
                                List.of(
                                        new State("open", 0.97, Effect.NONE),
                                        new State("closed", 0.03, new Effect.Closed(20))))))
                .risks();
        Problem town = driving(Sketch.problem(floods, "0.0:11.11:50", "0.11:11.0:50"), Driving.TURN_BACK);
        Question question = new Question.BestSensors(3);

        Result one = Engine.solve(town, question, PLAIN, Monitor.NONE);
        assertThat(Engine.solve(town, question, PLAIN.withThreads(3), Monitor.NONE))
                .usingRecursiveComparison()
                .ignoringFields("seconds")
                .isEqualTo(one);
        assertThat(one.saving().value()).isGreaterThan(one.saving().marginOfError());
        assertThat(Dispatcher.situation(town).trips().get(1).way().expectedCost())
                .isEqualTo(one.trips().get(1).costWithoutInformation());
        Result stopped = Engine.solve(town, question, PLAIN.withTimeLimitSeconds(1e-6), Monitor.NONE);
        assertThat(stopped.ending()).isEqualTo(Result.Ending.TIME_LIMIT);
        assertThat(stopped.outlook().cutOffs()).hasSize(2);
    }
}
