package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.InputException;

class DissertationMethodTest {
    private static final Settings SETTINGS =
            Settings.defaults().withMethod(Method.DISSERTATION).withAnalysis(false);

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, SETTINGS, Monitor.NONE);
    }

    /** Keeps the plans reported by the search, and cancels once it has enough of them. */
    private static final class Watcher implements Monitor {
        final List<Plan> plans = new CopyOnWriteArrayList<>();
        private final int enough;

        Watcher(int enough) {
            this.enough = enough;
        }

        @Override
        public void onProgress(Progress progress) {
            if (progress.stage() == Progress.Stage.SEARCHING) {
                plans.add(Objects.requireNonNull(progress.best()));
            }
        }

        @Override
        public boolean isCancelled() {
            return plans.size() >= enough;
        }
    }

    @Test
    void itFindsTheBestThreeSensorsOfNetworkOneWithoutClaimingProof() {
        Result result = Engine.solve(
                Reference.network1(1), new Question.BestSensors(3), SETTINGS.withAnalysis(true), Monitor.NONE);

        assertThat(result.plan().sensors()).containsExactlyInAnyOrder("2", "19", "23");
        assertThat(result.provenOptimal()).isFalse();
        assertThat(result.analysis()).isNotNull();
        assertThat(Objects.requireNonNull(result.effort()).plansEvaluated()).isBetween(100L, 1771L);
    }

    @Test
    void oneSensorIsProvenBestBecauseEveryOneIsTried() {
        Result result = solve(Reference.network1(1), new Question.BestSensors(1));

        assertThat(result.plan().sensors()).containsExactly("2");
        assertThat(result.provenOptimal()).isTrue();
    }

    @Test
    void itMissesTheBestProbeWhereThatDrivesADominatedPath() {
        Question question = new Question.BestProbes(1);
        Result best = Engine.solve(Reference.network2(100), question, SETTINGS.withMethod(Method.EXACT), Monitor.NONE);

        Result result = solve(Reference.network2(100), question);

        assertThat(result.systemCost())
                .isGreaterThan(best.systemCost() + 1e-6)
                .isLessThan(result.systemCostWithoutInformation());
        assertThat(result.provenOptimal()).isFalse();
    }

    @Test
    void aGivenPlanReportsShortestPathsAgainstStates() {
        Result result = solve(Reference.network1(1), new Question.GivenSensors(List.of("2", "19", "23")));

        Result.Effort effort = Objects.requireNonNull(result.effort());
        assertThat(result.expectedCost().value()).isCloseTo(148.9364, within(1e-9));
        assertThat(effort.plansEvaluated()).isEqualTo(1);
        assertThat(effort.statesCovered()).isEqualTo(3 * 3 * 4);
        assertThat(effort.shortestPaths()).isBetween(2L, 35L);
    }

    @Test
    void whatItCallsProvenIsBest() {
        int answered = 0;
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            int count = 1 + seed % 3;
            try {
                Result sensors = solve(problem, new Question.BestSensors(count));
                Result probes = solve(problem, new Question.BestProbes(count));
                assertThat(sensors.systemCost())
                        .as("seed %d", seed)
                        .isCloseTo(brute.bestSensorTotal(count), within(1e-7));
                assertThat(probes.systemCost() - brute.bestProbeTotal(count))
                        .as("seed %d", seed)
                        .isBetween(-1e-7, probes.provenOptimal() ? 1e-7 : Double.MAX_VALUE);
                answered++;
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageContaining("ordered by cost");
            }
        }
        assertThat(answered).isGreaterThan(50);
    }

    @Test
    void itKeepsToSitesAndBudgets() {
        Question question =
                new Question.BestSensors(3, new Sites(List.of("2"), List.of("19"), Map.of("23", 2.0), 1, 3.0));
        Result best = Engine.solve(Reference.network1(1), question, SETTINGS.withMethod(Method.EXACT), Monitor.NONE);

        Result result = solve(Reference.network1(1), question);

        assertThat(result.plan().sensors())
                .startsWith("2")
                .doesNotContain("19")
                .hasSizeLessThanOrEqualTo(result.plan().sensors().contains("23") ? 3 : 4);
        assertThat(result.systemCost()).isCloseTo(best.systemCost(), within(1e-9));
    }

    @Test
    void aSensorThatAddsNothingIsLeftOut() {
        Problem problem = Sketch.problem("""
                road   A B 10
                bridge A B 4@0.5 30@0.5
                ford   A B 10@0.5 30@0.5
                """, "A:B:1");

        assertThat(solve(problem, new Question.BestSensors(2)).plan().sensors()).containsExactly("bridge");
    }

    @Test
    void aCauseWhoseStatesCannotBeOrderedIsRefusedByName() {
        Problem problem = Sketch.problem("""
                east A B 4@0.5 30@0.5 wind
                west A B 20@0.5 5@0.5 wind
                """, "A:B:1");

        for (Question question : List.of(
                new Question.BestSensors(1), new Question.BestProbes(1), new Question.GivenSensors(List.of("east")))) {
            assertThatThrownBy(() -> solve(problem, question))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("\"wind\"", "link west", "auto");
        }
    }

    @Test
    void aSeedGivesTheSameSearchOnAnyNumberOfThreads() {
        for (Question question : List.of(new Question.BestSensors(4), new Question.BestProbes(2))) {
            Result alone = Engine.solve(Reference.network1(100), question, SETTINGS.withThreads(1), Monitor.NONE);
            Result shared = Engine.solve(Reference.network1(100), question, SETTINGS.withThreads(3), Monitor.NONE);

            assertThat(shared.plan()).isEqualTo(alone.plan());
            assertThat(shared.effort()).isEqualTo(alone.effort());
        }
    }

    @Test
    void eachPlanThatItReportsIsBetterThanTheLast() {
        Watcher watcher = new Watcher(Integer.MAX_VALUE);

        Result result = Engine.solve(Reference.network1(1), new Question.BestSensors(4), SETTINGS, watcher);

        List<Double> costs = watcher.plans.stream()
                .map(plan -> solve(Reference.network1(1), plan.asQuestion()).systemCost())
                .toList();
        assertThat(costs)
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo((first, second) -> Double.compare(second, first))
                .endsWith(result.systemCost());
    }

    @Test
    void aCancelledSearchReturnsItsBestPlanSoFar() {
        Problem city = Sketch.problem(Grids.withIncidents(20, 3), Grids.across(20, 100));
        for (Question question : List.of(new Question.BestSensors(6), new Question.BestProbes(2))) {
            Watcher watcher = new Watcher(3);

            Result result = Engine.solve(city, question, SETTINGS, watcher);

            assertThat(result.ending()).isEqualTo(Result.Ending.CANCELLED);
            assertThat(result.plan()).isEqualTo(watcher.plans.get(watcher.plans.size() - 1));
        }
    }
}
