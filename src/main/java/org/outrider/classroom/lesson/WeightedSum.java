package org.outrider.classroom.lesson;

import java.util.StringJoiner;
import org.outrider.report.LessonFigures;

/** An expected time, which prints as its arithmetic: "0.7 × 10 + 0.3 × 30". */
final class WeightedSum {
    private final StringJoiner terms = new StringJoiner(" + ");
    private double value;

    void add(double chance, double minutes) {
        terms.add(LessonFigures.chance(chance) + " × " + LessonFigures.number(minutes));
        value += chance * minutes;
    }

    double value() {
        return value;
    }

    @Override
    public String toString() {
        return terms.toString();
    }
}
