package org.outrider.classroom.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** How some figures depend on one slider, while the others stay where they stand. */
public record LessonGraph(Slider slider, SliderPositions dials, String upName, List<Curve> curves, List<Note> notes) {
    /** A value for each of the slider's positions. */
    public record Curve(String name, List<Double> values) {}

    public record Note(double across, double up, String text) {}

    /** With no curves yet. */
    static LessonGraph of(Slider slider, SliderPositions dials, String upName, Note... notes) {
        return new LessonGraph(slider, dials, upName, List.of(), List.of(notes));
    }

    static LessonGraph ofSavings(Slider slider, SliderPositions dials) {
        return of(slider, dials, "Minutes saved");
    }

    LessonGraph with(String name, ToDoubleFunction<SliderPositions> figure) {
        List<Double> values = slider.values()
                .mapToObj(value -> figure.applyAsDouble(dials.with(slider, value)))
                .toList();
        List<Curve> more = new ArrayList<>(curves);
        more.add(new Curve(name, values));
        return new LessonGraph(slider, dials, upName, List.copyOf(more), notes);
    }

    /** Where the slider stands. */
    public int now() {
        return dials.get(slider);
    }
}
