package org.outrider.engine.dissertation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.graph.Corridor;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;

class PartitioningTest {
    @AutoClose
    private final RunContext run =
            new RunContext(Settings.defaults().withSeed(1).withThreads(1), Monitor.NONE);

    private Evaluation evaluate(FastModel model, BitSet plan, long maxWork) {
        return new PartitionPricing(model, run, maxWork).evaluate(List.of(plan)).get(0);
    }

    @Test
    void everyPlanIsPricedAsBruteForcePricesIt() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            FastModel model = new ProblemGraph(problem).build();
            for (Set<Integer> causes : brute.setsOfCauses()) {
                Evaluation priced = evaluate(
                        model,
                        Sets.of(causes.stream().mapToInt(Integer::intValue).toArray()),
                        Long.MAX_VALUE);

                assertThat(priced.exact()).isTrue();
                assertThat(model.usualTotal() - priced.saving())
                        .as("seed %d, causes %s", seed, causes)
                        .isCloseTo(brute.total(causes), within(1e-7));
                assertThat(priced.states())
                        .isEqualTo((double) brute.worlds(causes).size()
                                * problem.trips().size());
            }
        }
    }

    /**
     * Every plan of the size, on the whole network, with the search for τ counted as a shortest path. Type II is not held
     * to the table: that has such plans with four sensors, and the usual route here has three links, so the two cannot be
     * about the same plans. With every sensor on that route there is little to prune, and only the states bound it.
     */
    @ParameterizedTest
    @CsvSource({"2, 14.1, 57.7", "3, 6.6, 34.1", "4, 3.3, 17.1", "5, 1.8, 9.6", "6, 1.2, 6.2"})
    void onNetworkOneItNeedsNoMoreShortestPathsThanTable56(int count, double typeOnePercent, double typeThreePercent) {
        FastModel model = new ProblemGraph(Reference.network1(1)).build();
        Corridor whole = Corridor.whole(model.graph(), model.journey(0));
        BitSet usual = model.cheapestProbe().sights();
        DoubleSummaryStatistics one = new DoubleSummaryStatistics();
        DoubleSummaryStatistics two = new DoubleSummaryStatistics();
        DoubleSummaryStatistics three = new DoubleSummaryStatistics();
        int causes = model.graph().causeCount();
        double plans = Neighbourhood.combinations(causes, count);

        for (int at = 0; at < plans; at++) {
            int[] plan = Neighbourhood.combinationAt((at + 0.5) / plans, causes, count);
            Partitioning partitioning = new Partitioning(whole, plan, run);
            assertThat(partitioning.findExpectedCost(Long.MAX_VALUE)).isPresent();
            int states = Arrays.stream(plan)
                    .map(cause -> model.graph().chances(cause).length)
                    .reduce(1, Math::multiplyExact);
            long onUsual = Arrays.stream(plan).filter(usual::get).count();
            DoubleSummaryStatistics type = onUsual == count ? two : three;
            (onUsual == 0 ? one : type).accept(100.0 * partitioning.shortestPaths() / states);
        }

        System.out.printf(
                Locale.ROOT,
                "Table 5.6, K = %d: I %.1f%%, II %.1f%%, III %.1f%%%n",
                count,
                one.getAverage(),
                two.getAverage(),
                three.getAverage());
        assertThat(one.getCount()).isEqualTo((long) Neighbourhood.combinations(20, count));
        assertThat(one.getAverage()).isPositive().isLessThanOrEqualTo(typeOnePercent);
        assertThat(usual.cardinality()).isEqualTo(3);
        assertThat(two.getCount()).isEqualTo(count == 2 ? 3 : count == 3 ? 1 : 0);
        assertThat(two.getAverage()).isLessThan(100);
        assertThat(three.getAverage()).isPositive().isLessThanOrEqualTo(typeThreePercent);
    }

    @Test
    void oneShortestPathSettlesSensorsThatCannotHelp() {
        FastModel model = new ProblemGraph(Sketch.problem("""
                road A C 10
                far  A B 8@0.5 9@0.25 12@0.25
                on   B C 8@0.5 9@0.25 12@0.25
                """, "A:C:1")).build();
        Partitioning partitioning =
                new Partitioning(Corridor.whole(model.graph(), model.journey(0)), new int[] {0, 1}, run);

        assertThat(partitioning.findExpectedCost(Long.MAX_VALUE)).hasValue(10);
        assertThat(partitioning.shortestPaths()).isEqualTo(1);
    }

    @Test
    void pastItsWorkLimitItSamplesAndSaysSo() {
        FastModel model = new ProblemGraph(Reference.network2(1)).build();

        Evaluation sampled = evaluate(model, model.allCauses(), 10);

        assertThat(sampled.exact()).isFalse();
        assertThat(sampled.states()).isEqualTo(256);
        assertThat(model.usualTotal() - sampled.saving()).isCloseTo(57.816, within(1.0));
    }

    @Test
    void narrowingALargeNetworkChangesNoPrice() {
        FastModel model = new ProblemGraph(Sketch.problem(Grids.withIncidents(20, 3), Grids.across(20, 1))).build();
        BitSet usual = model.cheapestProbe().sights();
        int[] plan = usual.stream().limit(6).toArray();
        double onWhole = new Partitioning(Corridor.whole(model.graph(), model.journey(0)), plan, run)
                .findExpectedCost(Long.MAX_VALUE)
                .orElseThrow();
        PartitionPricing evaluator = new PartitionPricing(model, run, Long.MAX_VALUE);

        evaluator.focus(usual);

        assertThat(evaluator.evaluate(List.of(Sets.of(plan))).get(0).saving())
                .isPositive()
                .isCloseTo(model.usualTotal() - onWhole, within(1e-9));
    }
}
