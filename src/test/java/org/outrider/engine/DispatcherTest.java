package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Sketch;

class DispatcherTest {
    private static final Settings SETTINGS = Settings.defaults().withThreads(1);

    @Test
    void theChecksAreTheCausesWorthMostAlone() {
        int advised = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.plain(seed);
            BruteForce brute = new BruteForce(problem);
            int vehicles = problem.trips().stream().mapToInt(Trip::vehicles).sum();
            ToDoubleFunction<Integer> worth = cause -> (brute.total(Set.of()) - brute.total(Set.of(cause))) / vehicles;
            List<Advice.Check> checks =
                    Dispatcher.advice(problem, SETTINGS, Monitor.NONE).checks();

            assertThat(checks.stream().mapToDouble(Advice.Check::saving).toArray())
                    .as("seed %d", seed)
                    .containsExactly(
                            brute.allCauses().stream()
                                    .map(worth::applyAsDouble)
                                    .filter(saving -> saving > 1e-8)
                                    .sorted(Comparator.reverseOrder())
                                    .limit(3)
                                    .mapToDouble(saving -> saving)
                                    .toArray(),
                            within(1e-7));
            assertThat(checks)
                    .allSatisfy(check -> assertThat(check.saving())
                            .isCloseTo(
                                    worth.applyAsDouble(problem.risks()
                                            .findCause(check.causeId())
                                            .orElseThrow()),
                                    within(1e-7)));
            advised += checks.isEmpty() ? 0 : 1;
        }
        assertThat(advised).isGreaterThan(50);
    }

    @Test
    void theProbeIsTheBestOneAndIsSentOnlyIfItPays() {
        int sent = 0;
        for (int seed = 0; seed < 150; seed++) {
            Problem problem = RandomProblems.plain(seed);
            BruteForce brute = new BruteForce(problem);
            int vehicles = problem.trips().stream().mapToInt(Trip::vehicles).sum();
            double best = brute.bestProbeTotal(1, brute.allowedProbes(), 1);
            Advice.Scout scout =
                    Dispatcher.advice(problem, SETTINGS, Monitor.NONE).scout();

            if (scout == null) {
                double usual = IntStream.range(0, problem.trips().size())
                        .mapToDouble(trip -> brute.bestCost(trip, Map.of()))
                        .min()
                        .orElseThrow();
                assertThat(best).as("seed %d", seed).isCloseTo(brute.total(Set.of()) + usual, within(1e-7));
            } else {
                double followers =
                        brute.total(brute.causesOf(brute.links(scout.probe().links())));
                assertThat(scout.probe().expectedCost() + followers)
                        .as("seed %d", seed)
                        .isCloseTo(best, within(1e-7));
                assertThat(scout.saving().value())
                        .isCloseTo((brute.total(Set.of()) - followers) / vehicles, within(1e-7));
                sent++;
            }
        }
        assertThat(sent).isBetween(40, 140);
    }

    @ParameterizedTest
    @EnumSource
    void noRouteCrossesAReportedClosureHoweverLittleItWouldCost(Driving.Model model) {
        Problem sketch = Sketch.problem("""
                bridge A B 5+0.1!@1
                ring   A B 30@0.5 60@0.5
                byway  A B 40
                north  C B 5+20!@1
                south  C B 6+20!@1
                gate   C D 1+20!@1
                far    D B 1+20!@1
                """, "C:B:10", "A:B:8000");
        Problem problem =
                new Problem(sketch.risks(), sketch.trips(), sketch.access(), Driving.FIXED_ROUTES.withModel(model));
        List<Situation.Course> trips = Dispatcher.situation(problem).trips();
        Advice advice = Dispatcher.advice(problem, SETTINGS, Monitor.NONE);

        assertThat(trips.get(0).cutOff()).isTrue();
        assertThat(trips.get(0).reopenings())
                .map(Situation.Reopening::causeIds)
                .containsExactly(List.of("north"), List.of("south"));
        assertThat(trips.get(1).way().links()).containsExactly("byway");
        assertThat(advice.cutOffs()).map(cutOff -> cutOff.chance().value()).containsExactly(1.0, 0.0);
        assertThat(advice.checks()).map(Advice.Check::causeId).containsExactly("ring");
        assertThat(advice.scout().probe().trip()).isEqualTo(1);
        assertThat(advice.scout().probe().links()).containsExactly("ring");
    }
}
