package org.outrider.engine.conditioning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.engine.Estimate;
import org.outrider.engine.Monitor;
import org.outrider.engine.Settings;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.Sketch;

/**
 * A trip crosses many rivers, each by a road of 10 minutes or a bridge that is usually quicker. There are too many
 * states to list, but the rivers are independent, so the saving is known on paper.
 */
class CoverageTest {
    private static final int RIVERS = 30;
    private static final int SEEDS = 400;

    @ParameterizedTest
    @CsvSource({
        "common trouble, 0.3, 20, 0.3, 20",
        "one day in 500 and costly, 0.002, 1500, 0.002, 1500",
        "one such river among common ones, 0.3, 20, 0.002, 2000",
        "one day in 50, 0.02, 100, 0.02, 200"
    })
    void theIntervalCoversTheExactSavingAbout95TimesIn100(
            String name, double chance, double jam, double firstChance, double firstJam) {
        StringBuilder text = new StringBuilder();
        double exact = 0;
        for (int river = 0; river < RIVERS; river++) {
            double trouble = river == 0 ? firstChance : chance;
            double jammed = river == 0 ? firstJam : jam;
            text.append(String.format(
                    Locale.ROOT,
                    "road%d n%1$d n%d 10%nbridge%1$d n%1$d n%2$d 5@%s %s@%s%n",
                    river,
                    river + 1,
                    1 - trouble,
                    jammed,
                    trouble));
            exact += Math.min(10, (1 - trouble) * 5 + trouble * jammed) - ((1 - trouble) * 5 + trouble * 10);
        }
        FastModel model = new ProblemGraph(Sketch.problem(text.toString(), "n0:n" + RIVERS + ":1")).build();
        SavingPricing.Precision sampled =
                new SavingPricing.Precision(0, 100_000, SavingPricing.Precision.ANSWER.relativeMargin(), true);

        int covered = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            try (RunContext run =
                    new RunContext(Settings.defaults().withSeed(seed).withThreads(1), Monitor.NONE)) {
                Estimate saving = new SavingPricing(model, run)
                        .price(model.allCauses(), sampled)
                        .saving();

                assertThat(saving.marginOfError()).isPositive();
                covered += Math.abs(saving.value() - exact) <= saving.marginOfError() ? 1 : 0;
            }
        }

        // Three standard errors of a count of 400 either side of 95%.
        assertThat((double) covered / SEEDS).as(name).isBetween(0.917, 0.983);
    }
}
