package org.outrider.engine;

/**
 * A figure and how well it is known.
 *
 * @param marginOfError half its 95% interval; 0 only when the figure is exact
 */
public record Estimate(double value, double marginOfError) {
    public static Estimate exactly(double value) {
        return new Estimate(value, 0);
    }

    /** The sum of two independent figures. */
    public Estimate plus(Estimate other) {
        return new Estimate(value + other.value, Math.hypot(marginOfError, other.marginOfError));
    }

    public Estimate plus(double exact) {
        return new Estimate(value + exact, marginOfError);
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, marginOfError * Math.abs(factor));
    }

    public boolean exact() {
        return marginOfError == 0;
    }
}
