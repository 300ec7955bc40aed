package org.outrider.engine.dissertation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;

/** The search is run without {@link DissertationMethod}'s refusals, since most random shared causes cannot be ordered. */
class TabuSearchTest {
    @AutoClose
    private final RunContext run =
            new RunContext(Settings.defaults().withSeed(1).withThreads(1), Monitor.NONE);

    private static Problem problem(int seed) {
        return seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
    }

    private int[] search(FastModel model, TabuOptions options, int count, int[] start) {
        return new TabuSearch(
                        model,
                        run,
                        options,
                        new PartitionPricing(model, run, Long.MAX_VALUE),
                        count,
                        (plan, share) -> {})
                .search(start);
    }

    @Test
    void onSmallNetworksItFindsTheBestSensorsWithinABudget() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = problem(seed);
            BruteForce brute = new BruteForce(problem);
            FastModel model = new ProblemGraph(problem).build();
            double[] prices = new Random(seed)
                    .ints(model.graph().causeCount(), 0, 4)
                    .asDoubleStream()
                    .toArray();
            for (int count = 1; count <= 3; count++) {
                SensorBudget budget =
                        new SensorBudget(count, new BitSet(), prices, seed % 3 == 0 ? 4 : Double.POSITIVE_INFINITY);
                TabuOptions options = new SensorOptions(budget, model.relevantCauses(run));

                BitSet found = options.revealedBy(search(
                        model,
                        options,
                        count,
                        options.extend(
                                new int[0], IntStream.range(0, options.size()).toArray())));

                assertThat(budget.allows(found)).isTrue();
                assertThat(brute.total(Set.copyOf(found.stream().boxed().toList())))
                        .as("seed %d, %d sensors", seed, count)
                        .isCloseTo(
                                brute.bestSensorTotal(causes -> causes.size() <= budget.count()
                                        && causes.stream()
                                                        .mapToDouble(cause -> prices[cause])
                                                        .sum()
                                                <= budget.money()),
                                within(1e-7));
            }
        }
    }

    @Test
    void onSmallNetworksItFindsTheBestProbesAmongTheNonDominatedPaths() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = problem(seed);
            BruteForce brute = new BruteForce(problem);
            FastModel model = new ProblemGraph(problem).build();
            List<Route> paths = IntStream.range(0, problem.trips().size())
                    .mapToObj(journey -> UndominatedPaths.list(model, journey, ProbeLimits.DEFAULT, run))
                    .flatMap(List::stream)
                    .toList();
            ProbeOptions options = new ProbeOptions(model, paths, model.relevantCauses(run));
            for (int count = 1; count <= 2; count++) {
                List<Route> found = options.routes(search(model, options, count, new int[count]));

                assertThat(found).hasSize(count);
                assertThat(Route.totalCost(found)
                                + brute.total(Set.copyOf(
                                        Route.sightsOf(found).stream().boxed().toList())))
                        .as("seed %d, %d probes", seed, count)
                        .isCloseTo(
                                brute.bestProbeTotal(
                                        count,
                                        paths.stream()
                                                .map(path -> new BruteForce.Probe(
                                                        path.journey(),
                                                        brute.links(
                                                                model.roads().linkIds(path.arcs())),
                                                        path.meanCost()))
                                                .toList(),
                                        1),
                                within(1e-7));
            }
        }
    }

    @Test
    void swapDepthsFollowTable510() {
        assertThat(TabuSearch.modes(1)).containsExactly(new TabuSearch.Mode(1, 1));
        assertThat(TabuSearch.modes(4)).containsExactly(new TabuSearch.Mode(1, 5), new TabuSearch.Mode(4, 1));
        assertThat(TabuSearch.modes(5))
                .containsExactly(new TabuSearch.Mode(1, 5), new TabuSearch.Mode(3, 2), new TabuSearch.Mode(5, 1));
        assertThat(TabuSearch.modes(6))
                .containsExactly(new TabuSearch.Mode(1, 5), new TabuSearch.Mode(4, 2), new TabuSearch.Mode(6, 1));
    }

    @Test
    void aNeighbourhoodIsHalfToFourFifthsOfTheCombinationsWithNoneTwice() {
        Neighbourhood near = Neighbourhood.reduced(6, 3, new Random(1));

        assertThat(near.least()).isEqualTo(10);
        assertThat(near.tuples())
                .map(tuple -> Arrays.stream(tuple).sorted().boxed().toList())
                .hasSize(16)
                .doesNotHaveDuplicates();
    }

    @Test
    void aHugeNeighbourhoodIsCapped() {
        assertThat(Neighbourhood.reduced(30_000, 200, new Random(1)).tuples())
                .hasSize(160)
                .allMatch(tuple -> Arrays.stream(tuple)
                                .filter(at -> at >= 0 && at < 30_000)
                                .distinct()
                                .count()
                        == 200);
    }

    @Test
    void recencyFadesAfterFiveMovesAndFrequencyStays() {
        TabuMemory memory = new TabuMemory(new double[] {2, 3}, 10);
        int[] first = {0};

        memory.afterMove(first);
        IntStream.range(0, 4).forEach(move -> memory.afterMove(new int[0]));
        assertThat(memory.penalty(first)).isCloseTo(10 * (3 + 1 / 6000.0), within(1e-12));
        memory.afterMove(new int[0]);

        assertThat(memory.penalty(first)).isCloseTo(10 / 7000.0, within(1e-12));
        assertThat(memory.promise(new int[] {0, 1})).isCloseTo(50 - 10 / 7000.0, within(1e-12));
    }
}
