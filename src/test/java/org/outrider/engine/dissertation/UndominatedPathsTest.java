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
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;
import org.outrider.risk.Cost;

class UndominatedPathsTest {
    @AutoClose
    private final RunContext run =
            new RunContext(Settings.defaults().withSeed(1).withThreads(1), Monitor.NONE);

    private List<Route> list(FastModel model, ProbeLimits limits) {
        return UndominatedPaths.list(model, 0, limits, run);
    }

    @ParameterizedTest
    @CsvSource({"1, 68, 47, 35", "2, 720, 98, 80"})
    void itListsThePathsOfWhichNoStartIsDominated(int network, int simple, int undominatedAsWholes, int undominated) {
        Problem problem = network == 1 ? Reference.network1(1) : Reference.network2(1);
        BruteForce brute = new BruteForce(problem);
        FastModel model = new ProblemGraph(problem).build();
        List<List<Integer>> all = brute.routes(problem.trips().get(0), false);
        Map<Integer, Double> leastWorst = new HashMap<>();
        all.stream()
                .flatMap(UndominatedPathsTest::starts)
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
            FastModel model = new ProblemGraph(problem).build();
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
        FastModel model = new ProblemGraph(Sketch.problem("""
                quick A B 1@0.5 3@0.5
                close A B 3@0.5 4@0.5
                slow  A B 4@0.5 5@0.5
                wild  B C 1@0.5 50@0.5
                """, "A:C:1")).build();

        assertThat(list(model, ProbeLimits.DEFAULT))
                .map(route -> model.roads().linkIds(route.arcs()).get(0))
                .containsExactly("quick", "close");
    }

    @Test
    void probesKeepToTheirLimits() {
        FastModel model = new ProblemGraph(Reference.network1(1000)).build();
        for (ProbeLimits limits : List.of(new ProbeLimits(false, 0.3), new ProbeLimits(true, 0.3))) {
            List<Route> probes = new DissertationMethod(model, run)
                    .probes(2, limits, (plan, share) -> {})
                    .plan();

            assertThat(list(model, limits)).map(Route::meanCost).hasSize(3).allMatch(cost -> cost <= 1.3 * 152.2);
            assertThat(probes)
                    .hasSize(2)
                    .allMatch(probe -> limits.allows(model, probe))
                    .anyMatch(probe -> probe.meanCost() > 153);
        }
    }

    @Test
    void whereThereAreTooManyItTakesSomeThatAreNotDominated() {
        FastModel model = new ProblemGraph(Sketch.problem(Grids.withIncidents(20, 3), Grids.across(20, 1))).build();

        List<Route> paths = list(model, ProbeLimits.DEFAULT);

        double leastAtWorst = paths.stream()
                .mapToDouble(path -> sum(path, model.graph()::worst))
                .min()
                .orElseThrow();
        assertThat(paths).hasSizeBetween(10, 257).allMatch(path -> sum(path, model.graph()::best) <= leastAtWorst);
    }

    private static double sum(Route path, IntToDoubleFunction cost) {
        return Arrays.stream(path.arcs()).mapToDouble(cost).sum();
    }
}
