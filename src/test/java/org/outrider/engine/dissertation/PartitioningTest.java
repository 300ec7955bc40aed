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
import org.outrider.engine.EngineModels;
import org.outrider.engine.Problem;
import org.outrider.engine.routing.Corridor;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.engine.testing.Reference;
import org.outrider.engine.testing.Sketch;

class PartitioningTest {
    @AutoClose
    private final Run run = new Run(1, 1, Double.POSITIVE_INFINITY, () -> false);

    private Evaluation evaluate(Model model, BitSet plan, long maxWork) {
        return new Evaluator(model, run, maxWork).evaluate(List.of(plan)).get(0);
    }

    @Test
    void everyPlanIsPricedAsBruteForcePricesIt() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            Model model = EngineModels.of(problem);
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

    /** Every plan of the size, on the whole network, with the search for τ counted as a shortest path. */
    @ParameterizedTest
    @CsvSource({"2, 14.1, 57.7", "3, 6.6, 34.1", "4, 3.3, 17.1", "5, 1.8, 9.6", "6, 1.2, 6.2"})
    void onNetworkOneItNeedsNoMoreShortestPathsThanTable56(int count, double typeOnePercent, double typeThreePercent) {
        Model model = EngineModels.of(Reference.network1(1));
        Corridor whole = Corridor.whole(model.graph(), model.journey(0));
        BitSet usual = model.revealedBy(List.of(model.cheapestProbe()));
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
        assertThat(three.getAverage()).isPositive().isLessThanOrEqualTo(typeThreePercent);
    }

    @Test
    void oneShortestPathSettlesSensorsThatCannotHelp() {
        Model model = EngineModels.of(Sketch.problem("""
                road A C 10
                far  A B 8@0.5 9@0.25 12@0.25
                on   B C 8@0.5 9@0.25 12@0.25
                """, "A:C:1"));
        Partitioning partitioning =
                new Partitioning(Corridor.whole(model.graph(), model.journey(0)), new int[] {0, 1}, run);

        assertThat(partitioning.findExpectedCost(Long.MAX_VALUE)).hasValue(10);
        assertThat(partitioning.shortestPaths()).isEqualTo(1);
    }

    @Test
    void pastItsWorkLimitItSamplesAndSaysSo() {
        Model model = EngineModels.of(Reference.network2(1));

        Evaluation sampled = evaluate(model, model.allCauses(), 10);

        assertThat(sampled.exact()).isFalse();
        assertThat(sampled.states()).isEqualTo(256);
        assertThat(model.usualTotal() - sampled.saving()).isCloseTo(57.816, within(1.0));
    }

    @Test
    void narrowingALargeNetworkChangesNoPrice() {
        Model model = EngineModels.of(Sketch.problem(Grids.withIncidents(20, 3), Grids.across(20, 1)));
        BitSet usual = model.revealedBy(List.of(model.cheapestProbe()));
        int[] plan = usual.stream().limit(6).toArray();
        double onWhole = new Partitioning(Corridor.whole(model.graph(), model.journey(0)), plan, run)
                .findExpectedCost(Long.MAX_VALUE)
                .orElseThrow();
        Evaluator evaluator = new Evaluator(model, run, Long.MAX_VALUE);

        evaluator.focus(usual);

        assertThat(evaluator.evaluate(List.of(Sets.of(plan))).get(0).saving())
                .isPositive()
                .isCloseTo(model.usualTotal() - onWhole, within(1e-9));
    }
}
