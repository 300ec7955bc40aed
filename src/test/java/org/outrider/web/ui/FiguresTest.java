package org.outrider.web.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.outrider.engine.Estimate;

class FiguresTest {
    private final Figures minutes = new Figures(true);

    @Test
    void aMarginIsRoundedUpAndHasTheDecimalsOfItsFigure() {
        assertEquals("10.5 ± 0.1 min", minutes.cost(new Estimate(10.52, 0.086)));
        assertEquals("23.58 ± 0.02 min", minutes.cost(new Estimate(23.581, 0.012)));
        assertEquals("37.7 ± 1.1 min", minutes.cost(new Estimate(37.7, 1.01)));
        assertEquals("5% ± 0.1%", Figures.percent(new Estimate(0.05, 6e-11)));
        assertEquals("15.0 min", minutes.cost(Estimate.exactly(15)));
    }

    @Test
    void onlyNothingIsZeroPercentAndOnlyAllIsAHundred() {
        assertEquals("0%", Figures.percent(0));
        assertEquals("<0.1%", Figures.percent(0.0002));
        assertEquals("99.6%", Figures.percent(0.996));
        assertEquals(">99.9%", Figures.percent(0.9998));
        assertEquals("100%", Figures.percent(1));
    }
}
