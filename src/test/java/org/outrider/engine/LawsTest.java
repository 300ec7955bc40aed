package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.Link;

/** The properties of sections 4.4 and 6.4. */
class LawsTest {
    private static final Settings PLAIN = Settings.defaults().withThreads(1).withAnalysis(false);
    private static final String TWO_HALVES_AND_A_DECOY = """
            road   A B 10
            first  A C 3@0.5 13@0.5
            second C B 3@0.5 13@0.5
            decoy  A B 9@0.5 13@0.5
            """;

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, PLAIN, Monitor.NONE);
    }

    private static double cost(Problem problem, String... sensors) {
        return solve(problem, new Question.GivenSensors(List.of(sensors)))
                .expectedCost()
                .value();
    }

    @Test
    void twoSensorsCanHelpWhereNeitherHelpsAlone() {
        Problem problem = Sketch.problem(TWO_HALVES_AND_A_DECOY, "A:B:1");

        assertThat(cost(problem, "first")).isEqualTo(10);
        assertThat(cost(problem, "second")).isEqualTo(10);
        assertThat(cost(problem, "first", "second")).isEqualTo(9);
    }

    @Test
    void theBestPairNeedNotHoldTheBestSingleSensor() {
        Problem problem = Sketch.problem(TWO_HALVES_AND_A_DECOY, "A:B:1");

        assertThat(solve(problem, new Question.BestSensors(1)).plan().sensors()).containsExactly("decoy");
        assertThat(solve(problem, new Question.BestSensors(2)).plan().sensors())
                .containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void moreSensorsNeverHurtAndNothingBeatsPerfectInformation() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.withRoadRules(seed);
            List<String> links =
                    problem.network().links().stream().map(Link::id).toList();
            double before = cost(problem);
            for (int count = 1; count <= links.size(); count++) {
                Result result = solve(problem, new Question.GivenSensors(links.subList(0, count)));

                assertThat(result.expectedCost().value())
                        .as("seed %d", seed)
                        .isBetween(result.costWithPerfectInformation().value() - 1e-9, before + 1e-9);
                before = result.expectedCost().value();
            }
        }
    }

    @Test
    void deltaMaxBoundsWhatACauseAddsToAnyPlan() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            var model = new ProblemGraph(problem).build();
            double[] bounds = model.gainBounds();
            for (var plan : brute.setsOfCauses()) {
                double total = brute.total(plan);
                for (int cause : plan) {
                    var without = new HashSet<>(plan);
                    without.remove(cause);

                    assertThat(brute.total(without) - total)
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(model.vehicles() * bounds[cause] + 1e-7);
                }
            }
        }
    }

    @Test
    void aFixedPlansBenefitGrowsLinearlyWithTheFleetAndIsZeroAtBreakEven() {
        Question plan = solve(Reference.network1(600), new Question.BestProbes(1))
                .plan()
                .asQuestion();
        Result one = solve(Reference.network1(1), plan);
        double slope = one.costWithoutInformation() - one.expectedCost().value();

        assertThat(slope).isPositive();
        for (int vehicles : List.of(2, 50, 1000)) {
            assertThat(solve(Reference.network1(vehicles), plan).systemSaving())
                    .isCloseTo(slope * (vehicles - one.probeMeasures().breakEvenVehicles()), within(1e-6));
        }
    }

    @Test
    void aLargerFleetNeverGetsWorseInformationOrCheaperProbes() {
        List<Result> results = IntStream.of(1, 35, 36, 548, 549, 100_000)
                .mapToObj(vehicles -> solve(Reference.network1(vehicles), new Question.BestProbes(1)))
                .toList();

        assertThat(results).map(result -> -result.expectedCost().value()).isSorted();
        assertThat(results).map(result -> result.plan().probeCost()).isSorted();
        assertThat(results.stream().map(Result::plan).distinct())
                .containsExactly(
                        results.get(0).plan(),
                        results.get(2).plan(),
                        results.get(4).plan());
        assertThat(results.get(5).plan()).isEqualTo(results.get(4).plan());
    }

    @Test
    void sensitivityHalvesAndDoublesTheChanceOfTrouble() {
        Problem problem = Sketch.problem("road A B 10\nbridge A B 4@0.8 30@0.2", "A:B:1");
        Question question = new Question.BestSensors(1);

        List<Sensitivity> tried =
                Engine.sensitivity(problem, question, solve(problem, question).plan(), PLAIN, Monitor.NONE);

        assertThat(tried).map(Sensitivity::factor).containsExactly(0.5, 2.0);
        assertThat(tried.get(0).samePlan().expectedCost().value()).isCloseTo(0.9 * 4 + 0.1 * 10, within(1e-9));
        assertThat(tried.get(1).samePlan().expectedCost().value()).isCloseTo(0.6 * 4 + 0.4 * 10, within(1e-9));
    }

    @Test
    void aPlaybookLineLeavesOutWhatCannotChangeItsRoute() {
        Problem problem = Sketch.problem("""
                road   A B 10
                tunnel A B 1@0.5 3@0.3 90@0.2
                ferry  A B 5@0.5 200@0.5
                """, "A:B:1");

        Playbook playbook = solve(problem, new Question.BestSensors(2)).trips().get(0);

        assertThat(playbook.outcomes()).hasSize(3);
        assertThat(playbook.outcomes().get(0).conditions())
                .containsExactly(new Playbook.Condition("tunnel", "tunnel", List.of("state 0", "state 1")));
    }

    @Test
    void sensitivityKeepsTheObjectiveAndTheOrders() {
        Problem problem = Sketch.problem("north A B 10@0.5 40@0.5\nsouth A B 12@0.5 44@0.5\nring A B 30", "A:B:100");
        Question question = new Question.BestProbes(2);
        Settings inTurn = PLAIN.withProbing(Probing.DEFAULT.withRelease(Probing.Release.ONE_BY_ONE));
        Settings cautious = PLAIN.withObjective(Objective.cautious(0.25));

        Result orders = Engine.sensitivity(
                        problem,
                        question,
                        Engine.solve(problem, question, inTurn, Monitor.NONE).plan(),
                        inTurn,
                        Monitor.NONE)
                .get(0)
                .samePlan();
        Result worst = Engine.sensitivity(
                        problem,
                        new Question.GivenSensors(List.of("north")),
                        new Plan(List.of("north"), List.of()),
                        cautious,
                        Monitor.NONE)
                .get(0)
                .samePlan();

        // With trouble halved, the second probe still goes south only when the north is slow, now one day in four.
        assertThat(orders.probeCost()).isCloseTo(17.5 + 0.75 * 10 + 0.25 * 20, within(1e-9));
        assertThat(orders.expectedCost().value()).isCloseTo(0.75 * 10 + 0.25 * (0.75 * 12 + 0.25 * 30), within(1e-9));
        assertThat(worst.objectiveValue().value()).isCloseTo(100 * (0.75 * 12 + 0.25 * 44), within(1e-9));
    }
}
