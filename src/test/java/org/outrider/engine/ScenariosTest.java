package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.engine.testing.EveryDrive;
import org.outrider.engine.testing.EveryReport;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.RandomTowns;
import org.outrider.engine.testing.Sketch;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;
import org.outrider.risk.Togetherness;

class ScenariosTest {
    private static final Settings PLAIN = Settings.defaults().withThreads(1).withAnalysis(false);

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, PLAIN, Monitor.NONE);
    }

    /** The gauge is on a dead end, and is the best guide to which of two storms has come. */
    private static Problem gauged() {
        Problem problem = Sketch.problem("""
                gauge A G 1@0.5 2@0.5
                north A N 5@0.5 15@0.5
                south A S 5@0.5 15@0.5
                bluff N B 5@0.5 15@0.5
                marsh S B 6@0.5 16@0.5
                """, "A:B:1");
        return problem.withRisks(problem.risks()
                .withScenarios(List.of(
                        new Scenario(
                                "northern",
                                0.5,
                                Map.of(
                                        "gauge",
                                        List.of(1.0, 0.0),
                                        "north",
                                        List.of(0.4, 0.6),
                                        "south",
                                        List.of(1.0, 0.0),
                                        "bluff",
                                        List.of(0.4, 0.6),
                                        "marsh",
                                        List.of(1.0, 0.0))),
                        new Scenario(
                                "southern",
                                0.5,
                                Map.of(
                                        "gauge",
                                        List.of(0.0, 1.0),
                                        "north",
                                        List.of(1.0, 0.0),
                                        "south",
                                        List.of(0.4, 0.6),
                                        "bluff",
                                        List.of(1.0, 0.0),
                                        "marsh",
                                        List.of(0.4, 0.6))))));
    }

    @Test
    void theBestSensorMayBeAGaugeOnARoadThatNobodyDrives() {
        Result result = Engine.solve(gauged(), new Question.BestSensors(1), PLAIN.withAnalysis(true), Monitor.NONE);

        assertThat(result.plan().sensors()).containsExactly("gauge");
        assertThat(result.expectedCost().value()).isCloseTo(10.5, within(1e-9));
        assertThat(result.provenOptimal()).isTrue();
        assertThat(result.trips().get(0).outcomes()).hasSize(2);
        assertThat(result.analysis().sensorValues().get(0).lossWithout().value())
                .isCloseTo(16 - 10.5, within(1e-9));
        assertThat(Engine.singleSensorSavings(gauged(), Monitor.NONE).get("gauge"))
                .isCloseTo(5.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"true, 1", "true, 0.85", "false, 0.85"})
    void theBestSensorsAreFoundAndProven(boolean scenarios, double accuracy) {
        for (long seed = 0; seed < 30; seed++) {
            Problem plain = RandomProblems.plain(seed).withAccuracy(accuracy);
            Problem problem = scenarios ? EveryReport.withScenarios(plain, seed) : plain;
            EveryReport brute = new EveryReport(problem);
            Result result = solve(problem, new Question.BestSensors(2));
            Set<Integer> watched =
                    brute.brute().causesOf(brute.brute().links(result.plan().sensors()));

            assertThat(result.systemCost())
                    .as("seed %d", seed)
                    .isCloseTo(
                            brute.brute().setsOfCauses().stream()
                                    .filter(causes -> causes.size() <= 2)
                                    .mapToDouble(causes -> brute.total(causes, accuracy))
                                    .min()
                                    .orElseThrow(),
                            within(1e-7))
                    .isCloseTo(brute.total(watched, accuracy), within(1e-7));
            assertThat(result.provenOptimal() && result.expectedCost().exact())
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(result.vehicles() * result.costWithPerfectInformation().value())
                    .as("seed %d", seed)
                    .isCloseTo(brute.total(brute.brute().allCauses(), 1), within(1e-7));
            if (accuracy < 1 && !watched.isEmpty()) {
                assertThat(result.vehicles() * result.outlook().costOfErrors().value())
                        .isCloseTo(result.systemCost() - brute.total(watched, 1), within(1e-7));
            }
        }
    }

    @Test
    void theBestProbeIsFoundAndProvenAndSeesTruly() {
        for (long seed = 0; seed < 30; seed++) {
            Problem problem =
                    EveryReport.withScenarios(RandomProblems.plain(seed), seed).withAccuracy(0.8);
            EveryReport brute = new EveryReport(problem);
            Map<Set<Integer>, Double> totals = new HashMap<>();
            Result result = solve(problem, new Question.BestProbes(1));

            assertThat(result.systemCost())
                    .as("seed %d", seed)
                    .isCloseTo(
                            brute.brute().probes(false).stream()
                                    .mapToDouble(probe -> probe.cost()
                                            + totals.computeIfAbsent(
                                                    brute.brute().causesOf(probe.links()),
                                                    causes -> brute.total(causes, 1)))
                                    .min()
                                    .orElseThrow(),
                            within(1e-7));
            assertThat(result.provenOptimal()).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void driversWhoTurnBackDrawTheSameConclusions() {
        double excess = 0;
        for (long seed = 0; seed < 12; seed++) {
            Problem problem = EveryReport.withScenarios(RandomTowns.of(seed, false, true, 0), seed);
            EveryDrive brute = new EveryDrive(problem);
            double best = IntStream.range(0, problem.risks().causes().size())
                    .mapToDouble(cause -> brute.withSensors(Set.of(cause)))
                    .min()
                    .orElseThrow();
            double inACity = solve(
                            EveryReport.withScenarios(RandomTowns.of(seed, false, true, 320), seed),
                            new Question.BestSensors(1))
                    .expectedCost()
                    .value();
            Result fallible = solve(problem.withAccuracy(0.8), new Question.BestSensors(1));

            assertThat(solve(problem, new Question.BestSensors(1))
                            .expectedCost()
                            .value())
                    .as("seed %d", seed)
                    .isCloseTo(best, within(1e-7));
            assertThat(inACity).as("seed %d", seed).isGreaterThan(best - 1e-7);
            assertThat(fallible.expectedCost().value())
                    .as("seed %d", seed)
                    .isBetween(best - 1e-7, fallible.costWithoutInformation() + 1e-7);
            excess += (inACity / best - 1) / 12;
        }
        assertThat(excess).isLessThan(0.02);
    }

    @Test
    void aFallibleSensorSendsDriversToABridgeThatIsClosed() {
        Problem problem = Sketch.problem("approach A C 5\nbridge C B 1@0.7 1+20!@0.3\nring A B 12", "A:B:1")
                .withDriving(Driving.TURN_BACK)
                .withAccuracy(0.9);
        double cost = 0.7 * 0.9 * 6 + 0.3 * 0.1 * 24 + (0.7 * 0.1 + 0.3 * 0.9) * 12;

        Result result = solve(problem, new Question.BestSensors(1));
        assertThat(result.expectedCost().value()).isCloseTo(cost, within(1e-9));
        assertThat(result.outlook().costOfErrors().value()).isCloseTo(cost - 7.8, within(1e-9));
    }

    @Test
    void aRehearsalOnFixedRoutesAgreesWithThePlan() {
        Rehearsal rehearsal =
                new Rehearsal(gauged().withAccuracy(0.8), new Question.BestSensors(1), PLAIN, Monitor.NONE);
        Estimate played = rehearsal
                .compare(new Rehearsal.Conduct(false, 1, 0), Monitor.NONE)
                .get(1)
                .expectedCost();

        assertThat(played.value())
                .isCloseTo(
                        rehearsal
                                .findResult(Rehearsal.Strategy.SENSORS)
                                .orElseThrow()
                                .expectedCost()
                                .value(),
                        within(2 * played.marginOfError()));
    }

    @Test
    void aReportMovesTheScenariosAndOneThatNoneAllowsIsStillObeyed() {
        Inference wet = Dispatcher.infer(gauged().risks(), Map.of("north", 0));
        Map<String, Integer> both = new LinkedHashMap<>();
        both.put("north", 1);
        both.put("south", 1);
        Inference odd = Dispatcher.infer(gauged().risks(), both);

        assertThat(wet.risks().scenarios().get(0).chance()).isCloseTo(0.2 / 0.7, within(1e-12));
        assertThat(wet.risks().cause(2).chances().get(1)).isCloseTo(0.5 / 0.7 * 0.6, within(1e-12));
        assertThat(odd.impossible()).containsExactly("south");
        assertThat(odd.risks().cause(2).chances()).containsExactly(0.0, 1.0);
        assertThat(odd.risks().scenarios().get(0).chance()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0", "0.3", "0.9", "1"})
    void failingTogetherKeepsEachCausesOwnChances(double together) {
        Risks risks = Sketch.risks("one A B 9@0.02 1@0.9 3@0.08\ntwo A B 1@0.75 5@0.25");
        Risks tied =
                risks.withScenarios(Togetherness.scenarios(risks, Map.of(0, together, 1, together), String::valueOf));
        double bothBad = tied.scenarios().stream()
                .mapToDouble(each -> each.chance()
                        * each.chances().get("one").get(0)
                        * each.chances().get("two").get(1))
                .sum();

        assertThat(tied.cause(0).chances().stream()
                        .mapToDouble(chance -> chance)
                        .toArray())
                .containsExactly(new double[] {0.02, 0.9, 0.08}, within(1e-9));
        assertThat(bothBad)
                .isBetween(
                        together == 0 ? 0.005 - 1e-9 : together == 1 ? 0.02 - 1e-9 : 0.008,
                        together == 0 ? 0.005 + 1e-9 : 0.02 + 1e-9);
    }

    @Test
    void sensitivityVariesEveryAssumptionThatApplies() {
        Problem problem = gauged().withDriving(Driving.TURN_BACK).withAccuracy(0.9);
        Question question = new Question.BestSensors(1);
        Result result = solve(problem, question);
        List<Sensitivity> tried = Engine.sensitivity(
                problem, question, result.plan(), PLAIN, Monitor.NONE, EnumSet.allOf(Sensitivity.Varied.class));

        assertThat(tried)
                .map(each -> each.varied() + " " + each.factor())
                .containsExactly(
                        "CHANCES 0.5",
                        "CHANCES 2.0",
                        "TOGETHERNESS 0.5",
                        "TURN_ROUND 0.5",
                        "TURN_ROUND 2.0",
                        "ERRORS 0.5",
                        "ERRORS 2.0");
        assertThat(tried.get(2).samePlan().costWithoutInformation())
                .isCloseTo(result.costWithoutInformation(), within(1e-9));
        assertThat(tried.get(2).samePlan().systemSaving()).isLessThan(result.systemSaving());
        assertThat(tried.get(6).samePlan().systemSaving())
                .isLessThan(tried.get(5).samePlan().systemSaving());
    }
}
