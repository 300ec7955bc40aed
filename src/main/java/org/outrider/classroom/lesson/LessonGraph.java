package org.outrider.classroom.lesson;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How some figures depend on one slider.
 *
 * @param now where that slider stands
 */
public record LessonGraph(Slider slider, int now, String upName, List<Curve> curves, List<Note> notes) {
    /** A value for each of the slider's positions. */
    public record Curve(String name, List<Double> values) {
        static Curve of(String name, Slider slider, SliderPositions dials, ToDoubleFunction<SliderPositions> figure) {
            return new Curve(
                    name,
                    slider.values()
                            .mapToObj(value -> figure.applyAsDouble(dials.with(slider, value)))
                            .toList());
        }
    }

    public record Note(double across, double up, String text) {}

    static LessonGraph ofSavings(Slider slider, SliderPositions dials, Curve... curves) {
        return new LessonGraph(slider, dials.get(slider), "Minutes saved", List.of(curves), List.of());
    }
}
