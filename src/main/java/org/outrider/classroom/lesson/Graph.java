package org.outrider.classroom.lesson;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How some figures depend on one slider.
 *
 * @param now where that slider stands
 */
public record Graph(Slider slider, int now, String upName, List<Curve> curves, List<Note> notes) {
    /** A value for each of the slider's positions. */
    public record Curve(String name, List<Double> values) {
        static Curve of(String name, Slider slider, Dials dials, ToDoubleFunction<Dials> figure) {
            return new Curve(
                    name,
                    slider.values()
                            .mapToObj(value -> figure.applyAsDouble(dials.with(slider, value)))
                            .toList());
        }
    }

    public record Note(double across, double up, String text) {}

    static Graph ofSavings(Slider slider, Dials dials, Curve... curves) {
        return new Graph(slider, dials.get(slider), "Minutes saved", List.of(curves), List.of());
    }
}
