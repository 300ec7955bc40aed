package org.outrider.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Estimate;

class FiguresTest {
    private static final CostUnit MINUTES = CostUnit.MINUTES;

    @Test
    void aMarginIsRoundedUpAndItsFigureToTheSamePlace() {
        assertEquals("10.5 ± 0.1 min", MINUTES.cost(new Estimate(10.52, 0.086)));
        assertEquals("37.7 ± 1.1 min", MINUTES.cost(new Estimate(37.7, 1.01)));
        assertEquals("38 ± 5 min", MINUTES.cost(new Estimate(37.7, 4.2)));
        assertEquals("371,000 ± 25,000 min", MINUTES.cost(new Estimate(371_032, 24_471)));
        assertEquals("15.0 min", MINUTES.cost(Estimate.exactly(15)));
    }

    @Test
    void aTinyMarginStillShowsButAddsNoDecimals() {
        Estimate close = new Estimate(9.019, 0.0008);
        assertEquals("9.0 ± 0.1 min", MINUTES.cost(close));
        assertEquals("9.02 ± 0.01", Figures.withMargin(close, MINUTES.decimalsToCompare(9.021, 9.019)));
        assertEquals("5.0% ± 0.1%", Figures.chance(new Estimate(0.05, 6e-11)));
    }

    @Test
    void aChanceAtEitherEndHasAMarginOnOneSide() {
        assertEquals("at least 99.8%", Figures.chance(new Estimate(1, 0.002)));
        assertEquals("at most 0.2%", Figures.chance(new Estimate(0, 0.002)));
        assertEquals("100%", Figures.chance(Estimate.exactly(1)));
    }

    @Test
    void onlyNothingIsZeroPercentAndOnlyAllIsAHundred() {
        assertEquals("0%", Figures.percent(0));
        assertEquals("<0.1%", Figures.percent(0.0002));
        assertEquals("99.6%", Figures.percent(0.996));
        assertEquals(">99.9%", Figures.percent(0.9998));
        assertEquals("100%", Figures.percent(1));
    }

    @Test
    void anySampledCostIsRoundedToItsMargin() {
        SplittableRandom random = new SplittableRandom(2009);
        for (int trial = 0; trial < 20_000; trial++) {
            double value = Math.pow(10, random.nextDouble(-3, 8));
            double margin = value * Math.pow(10, random.nextDouble(-9, 0));
            CostUnit unit = random.nextBoolean() ? MINUTES : CostUnit.OWN;
            int decimals = unit.decimalsToCompare(value + random.nextDouble() * margin, value);
            Estimate figure = new Estimate(random.nextBoolean() ? value : -value, margin);
            for (String text : List.of(unit.number(figure), Figures.withMargin(figure, decimals))) {
                assertThat(text).matches("−?\\d{1,3}(,\\d{3})*(\\.\\d+)? ± \\d{1,3}(,\\d{3})*(\\.\\d+)?");
                BigDecimal shown = parse(text, 0);
                BigDecimal shownMargin = parse(text, 1);
                double place = Math.pow(10, -shown.stripTrailingZeros().scale());
                assertThat(shown.scale()).as(text).isEqualTo(shownMargin.scale());
                assertThat(shownMargin.doubleValue()).as(text).isGreaterThanOrEqualTo(margin * (1 - 1e-12));
                assertThat(shownMargin.stripTrailingZeros().precision())
                        .as(text)
                        .isLessThanOrEqualTo(2);
                assertThat(Math.abs(shown.doubleValue() - figure.value()))
                        .as(text)
                        .isLessThan(shownMargin.doubleValue());
                assertThat(shown.signum() == 0 || 30 * place >= margin).as(text).isTrue();
                assertThat(value < 1 || shown.scale() <= 2).as(text).isTrue();
            }
        }
    }

    @Test
    void anySampledChanceCoversItsIntervalAndStaysWithinZeroAndAHundred() {
        SplittableRandom random = new SplittableRandom(2009);
        for (int trial = 0; trial < 20_000; trial++) {
            double fromEnd = random.nextInt(10) == 0 ? 0 : Math.pow(10, random.nextDouble(-5, 0));
            double chance = random.nextBoolean() ? fromEnd : 1 - fromEnd;
            double margin = Math.pow(10, random.nextDouble(-6, -1));
            String text = Figures.chance(new Estimate(chance, margin));
            double shown = parse(text, 0).doubleValue();
            if (text.startsWith("at least")) {
                assertThat(shown).as(text).isLessThan(100).isLessThanOrEqualTo(100 * (chance - margin) + 1e-9);
            } else if (text.startsWith("at most")) {
                assertThat(shown).as(text).isPositive().isGreaterThanOrEqualTo(100 * (chance + margin) - 1e-9);
            } else {
                double shownMargin = parse(text, 1).doubleValue();
                assertThat(shownMargin).as(text).isBetween(100 * margin - 1e-9, Math.min(shown, 100 - shown) + 1e-9);
                assertThat(Math.abs(shown - 100 * chance)).as(text).isLessThan(shownMargin);
            }
        }
    }

    private static BigDecimal parse(String text, int part) {
        return new BigDecimal(text.split("±", -1)[part].replace('−', '-').replaceAll("[^-.\\d]", ""));
    }
}
