package org.outrider.engine;

import org.outrider.engine.pricing.Figure;

/**
 * A figure and how well it is known.
 *
 * @param marginOfError half its 95% interval; 0 only when the figure is exact
 */
public record Estimate(double value, double marginOfError) {
    public static Estimate exactly(double value) {
        return new Estimate(value, 0);
    }

    static Estimate of(Figure figure) {
        return new Estimate(figure.value(), figure.margin());
    }

    public boolean exact() {
        return marginOfError == 0;
    }

    Figure figure() {
        return new Figure(value, marginOfError);
    }
}
