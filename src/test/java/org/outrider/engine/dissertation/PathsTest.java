package org.outrider.engine.dissertation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.engine.EngineModels;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;
import org.outrider.risk.Cost;

class PathsTest {
    @AutoClose
    private final Run run = new Run(1, 1, Double.POSITIVE_INFINITY, () -> false);

    private List<ProbeRoute> list(Model model, ProbeLimits limits) {
        return Paths.list(model, 0, limits, run);
    }

    @ParameterizedTest
    @CsvSource({"1, 68, 47, 35", "2, 720, 98, 80"})
    void itListsThePathsOfWhichNoStartIsDominated(int network, int simple, int undominatedAsWholes, int undominated) {
        Problem problem = network == 1 ? Reference.network1(1) : Reference.network2(1);
        BruteForce brute = new BruteForce(problem);
        Model model = EngineModels.of(problem);
        List<List<Integer>> all = brute.routes(problem.trips().get(0), false);
        Map<Integer, Double> leastWorst = new HashMap<>();
        all.stream()
                .flatMap(PathsTest::starts)
                .forEach(start -> leastWorst.merge(end(problem, start), extreme(problem, start, Math::max), Math::min));
        Predicate<List<Integer>> holds = start ->
                extreme(problem, start, Math::min) <= Objects.requireNonNull(leastWorst.get(end(problem, start)));

        assertThat(all).hasSize(simple).filteredOn(holds).hasSize(undominatedAsWholes);
        assertThat(list(model, ProbeLimits.DEFAULT))
                .map(route -> brute.links(model.roads().linkIds(route.arcs())))
                .hasSize(undominated)
                .containsExactlyInAnyOrderElementsOf(all.stream()
                        .filter(path -> starts(path).allMatch(holds))
                        .toList());
    }

    private static Stream<List<Integer>> starts(List<Integer> path) {
        return IntStream.rangeClosed(1, path.size()).mapToObj(length -> path.subList(0, length));
    }

    private static int end(Problem problem, List<Integer> path) {
        return problem.network().link(path.get(path.size() - 1)).to();
    }

    private static double extreme(Problem problem, List<Integer> path, DoubleBinaryOperator pick) {
        return path.stream()
                .mapToDouble(link -> problem.risks().costs(link).stream()
                        .mapToDouble(Cost::minutes)
                        .reduce(pick)
                        .orElseThrow())
                .sum();
    }

    @Test
    void inEveryStateSomeListedPathIsShortest() {
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.plain(seed);
            BruteForce brute = new BruteForce(problem);
            Model model = EngineModels.of(problem);
            Trip trip = problem.trips().get(0);

            List<List<Integer>> paths = list(model, ProbeLimits.DEFAULT).stream()
                    .map(route -> brute.links(model.roads().linkIds(route.arcs())))
                    .toList();

            assertThat(paths).doesNotHaveDuplicates().isSubsetOf(brute.routes(trip, false));
            for (BruteForce.World world : brute.worlds(brute.allCauses())) {
                assertThat(paths.stream()
                                .mapToDouble(path -> brute.cost(path, world.states()))
                                .min())
                        .as("seed %d", seed)
                        .hasValue(brute.bestCost(0, world.states()));
            }
        }
    }

    @Test
    void aPathIsDroppedIfAnyStartOfItIsDominated() {
        Model model = EngineModels.of(Sketch.problem("""
                quick A B 1@0.5 3@0.5
                close A B 3@0.5 4@0.5
                slow  A B 4@0.5 5@0.5
                wild  B C 1@0.5 50@0.5
                """, "A:C:1"));

        assertThat(list(model, ProbeLimits.DEFAULT))
                .map(route -> model.roads().linkIds(route.arcs()).get(0))
                .containsExactly("quick", "close");
    }

    @Test
    void probesKeepToTheirLimits() {
        Model model = EngineModels.of(Reference.network1(1000));
        for (ProbeLimits limits : List.of(new ProbeLimits(false, 0.3), new ProbeLimits(true, 0.3))) {
            List<ProbeRoute> probes = new Baseline(model, run)
                    .findProbes(2, limits, (plan, share) -> {})
                    .plan();

            assertThat(list(model, limits)).map(ProbeRoute::cost).hasSize(3).allMatch(cost -> cost <= 1.3 * 152.2);
            assertThat(probes)
                    .hasSize(2)
                    .allMatch(probe -> limits.allows(model, probe))
                    .anyMatch(probe -> probe.cost() > 153);
        }
    }

    @Test
    void whereThereAreTooManyItTakesSomeThatAreNotDominated() {
        Model model = EngineModels.of(Sketch.problem(Grids.withIncidents(20, 3), Grids.across(20, 1)));

        List<ProbeRoute> paths = list(model, ProbeLimits.DEFAULT);

        double leastAtWorst = paths.stream()
                .mapToDouble(path -> sum(path, model.graph()::worst))
                .min()
                .orElseThrow();
        assertThat(paths).hasSizeBetween(10, 257).allMatch(path -> sum(path, model.graph()::best) <= leastAtWorst);
    }

    private static double sum(ProbeRoute path, IntToDoubleFunction cost) {
        return Arrays.stream(path.arcs()).mapToDouble(cost).sum();
    }
}
