package org.outrider.classroom.lesson;

import java.util.stream.IntStream;

/** A whole number that the class can change. The unit follows it, as in "%" or " min". */
public record Slider(String label, String unit, int min, int max, int step, int start) {
    static Slider percent(String label, int start) {
        return new Slider(label, "%", 0, 100, 5, start);
    }

    static Slider minutes(String label, int min, int max, int start) {
        return new Slider(label, " min", min, max, 1, start);
    }

    /** The value on the slider that is nearest to this one. */
    public int nearest(double value) {
        return min + step * (int) Math.round((Math.max(min, Math.min(max, value)) - min) / step);
    }

    /** Every value, from the least. */
    public IntStream values() {
        return IntStream.iterate(min, value -> value <= max, value -> value + step);
    }
}
