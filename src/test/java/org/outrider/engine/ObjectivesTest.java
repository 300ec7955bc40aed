package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.EveryDay;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Sketch;
import org.outrider.network.InputException;
import org.outrider.risk.Risks;

class ObjectivesTest {
    private static final Settings PLAIN =
            Settings.defaults().withAnalysis(false).withThreads(1);
    private static final Probing IN_TURN = Probing.DEFAULT.withRelease(Probing.Release.ONE_BY_ONE);
    private static final int MAX_ROUTES = 14;

    static Stream<Objective> objectives() {
        return Stream.of(Objective.TOTAL_COST, Objective.CLEARANCE_TIME, Objective.cautious(0.2));
    }

    private static Problem problem(long seed) {
        return EveryDay.withoutTies(
                seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed), seed);
    }

    private static Result solve(Problem problem, Question question, Settings settings) {
        return Engine.solve(problem, question, settings, Monitor.NONE);
    }

    private static void assertProven(Result result, double best, long seed) {
        assertThat(result.objectiveValue().value()).as("seed %d", seed).isCloseTo(best, within(1e-6));
        assertThat(result.objectiveValue().exact() && result.provenOptimal())
                .as("seed %d", seed)
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("objectives")
    void sensorsMatchBruteForce(Objective objective) {
        for (long seed = 0; seed < 50; seed++) {
            Problem problem = problem(seed);
            EveryDay days = new EveryDay(problem);
            double best = days.brute().setsOfCauses().stream()
                    .filter(causes -> causes.size() <= 2)
                    .mapToDouble(causes -> days.value(objective, causes, List.of()))
                    .min()
                    .orElseThrow();
            assertProven(solve(problem, new Question.BestSensors(2), PLAIN.withObjective(objective)), best, seed);
        }
    }

    @ParameterizedTest
    @MethodSource("objectives")
    void probesSentTogetherMatchBruteForceWithinTheirLimits(Objective objective) {
        int checked = 0;
        for (long seed = 0; checked < 45; seed++) {
            Problem problem = EveryDay.withoutTies(RandomProblems.plain(seed), seed);
            Probing probing = Probing.DEFAULT
                    .withDoubleBack(seed % 3 == 1)
                    .withMaxDetour(seed % 3 == 2 ? Double.valueOf(0.25) : null);
            EveryDay days = new EveryDay(problem);
            List<BruteForce.Probe> probes = allowed(days.brute(), probing);
            if (probes.size() <= MAX_ROUTES) {
                double best = probes.stream()
                        .flatMapToDouble(first -> probes.subList(0, probes.indexOf(first) + 1).stream()
                                .mapToDouble(second ->
                                        days.value(objective, Set.of(), List.of(first.links(), second.links()))))
                        .min()
                        .orElseThrow();
                assertProven(
                        solve(
                                problem,
                                new Question.BestProbes(2),
                                PLAIN.withObjective(objective).withProbing(probing)),
                        best,
                        seed);
                checked++;
            }
        }
    }

    private static List<BruteForce.Probe> allowed(BruteForce brute, Probing probing) {
        double cap = 1 + Objects.requireNonNullElse(probing.maxDetour(), 1e9);
        return brute.probes(probing.doubleBack()).stream()
                .filter(probe -> probe.cost() <= cap * brute.bestCost(probe.trip(), Map.of()) + 1e-9)
                .toList();
    }

    @Test
    void probesSentOneByOneMatchBruteForce() {
        int checked = 0;
        for (long seed = 0; checked < 50; seed++) {
            Problem problem = EveryDay.withoutTies(RandomProblems.plain(seed), seed);
            EveryDay days = new EveryDay(problem);
            Probing probing = IN_TURN.withDoubleBack(seed % 3 == 1);
            List<BruteForce.Probe> probes = allowed(days.brute(), probing);
            int count = probes.size() <= 5 ? 3 : 2;
            if (probes.size() <= MAX_ROUTES) {
                for (Objective objective : List.of(Objective.TOTAL_COST, Objective.CLEARANCE_TIME)) {
                    Result result = solve(
                            problem,
                            new Question.BestProbes(count),
                            PLAIN.withObjective(objective).withProbing(probing));
                    assertProven(result, days.bestInTurn(objective, count, probes), seed);
                    assertThat(result.plan().probes()).hasSize(1);
                    assertThat(result.probeCount()).isEqualTo(count);
                }
                checked++;
            }
        }
    }

    @Test
    void theCautiousPolicyIsNeverWorseThanProbesSentTogether() {
        Settings cautious = PLAIN.withObjective(Objective.cautious(0.3));
        for (long seed = 0; seed < 30; seed++) {
            Question question = new Question.BestProbes(2);
            assertThat(solve(problem(seed), question, cautious.withProbing(IN_TURN))
                            .objectiveValue()
                            .value())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(solve(problem(seed), question, cautious)
                                    .objectiveValue()
                                    .value()
                            + 1e-9);
        }
    }

    @Test
    void theSecondProbeGoesWhereTheFirstOnesReportSendsIt() {
        Problem problem = Sketch.problem("""
                north A B 10@0.5 40@0.5
                south A B 12@0.5 44@0.5
                ring  A B 30
                """, "A:B:100");
        Result result = solve(problem, new Question.BestProbes(2), PLAIN.withProbing(IN_TURN));
        LaterProbes later = Objects.requireNonNull(result.outlook().laterProbes());
        assertThat(result.plan().probes().get(0).links()).containsExactly("north");
        assertThat(later.orders())
                .map(order -> order.conditions().get(0).states() + " "
                        + later.routes().get(order.route()).links())
                .containsExactlyInAnyOrder("[state 0] [north]", "[state 1] [south]");
        Playbook playbook = result.trips().get(0);
        assertThat(playbook.outcomes())
                .map(outcome -> outcome.conditions().size() + " " + outcome.chance() + " "
                        + playbook.routes().get(outcome.route()).links())
                .containsExactly("1 0.5 [north]", "2 0.25 [south]", "2 0.25 [ring]");
        Clearance clearance = Objects.requireNonNull(result.outlook().clearance());
        assertThat(clearance.waiting().value()).isCloseTo(25 + 0.5 * 10 + 0.5 * 28, within(1e-9));
        assertThat(clearance.change().value()).isCloseTo(44 + (0.5 * 10 + 0.25 * 12 + 0.25 * 30) - 25, within(1e-9));
    }

    @Test
    void aProbeThatMayDoubleBackLooksAtTheBridgeAndReturns() {
        Problem problem = Sketch.problem("""
                out    A C 1@0.5 2@0.5 river
                back   C A 1
                bridge A B 5@0.5 500@0.5 river
                ring   A B 30
                """, "A:B:10");
        Result result =
                solve(problem, new Question.BestProbes(1), PLAIN.withProbing(Probing.DEFAULT.withDoubleBack(true)));
        assertThat(result.plan().probes().get(0).links()).containsExactly("out", "back", "ring");
        assertThat(solve(problem, new Question.BestProbes(1), PLAIN)
                        .plan()
                        .probes()
                        .get(0)
                        .links())
                .containsExactly("ring");
    }

    @Test
    void theChanceOfBeingCutOffAndItsDecidersMatchBruteForce() {
        int cutOff = 0;
        for (long seed = 0; seed < 120; seed++) {
            Problem problem = RandomProblems.withRoadRules(seed);
            EveryDay days = new EveryDay(problem);
            List<CutOff> found = solve(problem, new Question.BestSensors(1), PLAIN.withAnalysis(true))
                    .outlook()
                    .cutOffs();
            for (int trip = 0; trip < problem.trips().size(); trip++) {
                double chance = days.chanceCutOff(trip, Risks.NO_CAUSE);
                CutOff given = found.isEmpty() ? new CutOff(Estimate.exactly(0), List.of()) : found.get(trip);
                assertThat(given.chance().value()).as("seed %d", seed).isCloseTo(chance, within(1e-9));
                for (int cause = 0;
                        chance > 0 && cause < problem.risks().causes().size();
                        cause++) {
                    String id = problem.risks().cause(cause).id();
                    assertThat(given.deciders().stream()
                                    .filter(each -> each.causeId().equals(id))
                                    .mapToDouble(each -> each.share().value())
                                    .sum())
                            .as("seed %d", seed)
                            .isCloseTo(1 - days.chanceCutOff(trip, cause) / chance, within(1e-9));
                }
                cutOff += chance > 0 ? 1 : 0;
            }
        }
        assertThat(cutOff).isGreaterThan(10);
    }

    @Test
    void theDissertationsMethodRefusesWhatItCannotDo() {
        Settings settings = PLAIN.withMethod(Method.DISSERTATION).withProbing(IN_TURN);
        assertThatThrownBy(() -> solve(problem(0), new Question.BestProbes(2), settings))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Choose another method");
    }
}
