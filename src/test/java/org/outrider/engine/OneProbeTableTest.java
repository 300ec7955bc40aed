package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Reference;

/** The 46 one-probe plans of Table 6.6 in Ruiz Juri (2009). The table names no routes, so each is found by its φ. */
class OneProbeTableTest {
    /** Of the last digit. Two figures look rounded twice: λ = 150.2498 is printed as 150.3, and T_v = 119.51 as 119. */
    private static final double ROUNDING = 0.55;

    private static final Problem PROBLEM = Reference.network1(1);
    private static final List<BruteForce.Probe> ROUTES = new BruteForce(PROBLEM).probes(false);

    @ParameterizedTest(name = "row {0}")
    @CsvFileSource(resources = "/reference/table-6-6.csv", numLinesToSkip = 1)
    void theRowIsReproducedToItsLastDigit(int row, double expectedCost, double probeCost, double breakEvenVehicles) {
        List<Result> results = ROUTES.stream()
                .filter(route -> Math.abs(route.cost() - probeCost) < 0.05)
                .map(OneProbeTableTest::price)
                .toList();

        assertThat(results).as("row %d", row).anySatisfy(result -> {
            Double breakEven = Objects.requireNonNull(result.probeMeasures()).breakEvenVehicles();
            assertThat(result.plan().probeCost()).isCloseTo(probeCost, within(1e-9));
            assertThat(result.expectedCost().exact()).isTrue();
            assertThat(result.expectedCost().value()).isCloseTo(expectedCost, within(0.1 * ROUNDING));
            assertThat(Objects.requireNonNullElse(breakEven, Double.POSITIVE_INFINITY))
                    .isCloseTo(breakEvenVehicles, within(ROUNDING));
        });
    }

    private static Result price(BruteForce.Probe route) {
        List<String> links = route.links().stream()
                .map(link -> PROBLEM.network().link(link).id())
                .toList();
        return Engine.solve(
                PROBLEM,
                new Question.GivenProbes(List.of(new Question.Itinerary(0, links, List.of()))),
                Settings.defaults().withAnalysis(false),
                Monitor.NONE);
    }
}
