package org.outrider.classroom.lesson;

import java.util.List;
import org.outrider.classroom.Sketch;

/** The one-way roads that lessons are drawn with. */
final class LessonRoads {
    private LessonRoads() {}

    /** The ends are two letters, as in "AB". */
    static Sketch.Road certain(String id, String name, String ends, double bend, double minutes) {
        return road(id, name, ends, bend, List.of(new Sketch.Timing("open", minutes, 1)));
    }

    /** A road that is open, or else in a worse state, which is given. */
    static Sketch.Road risky(String id, String name, String ends, double bend, double minutes, Sketch.Timing worse) {
        return road(id, name, ends, bend, List.of(new Sketch.Timing("open", minutes, 1 - worse.chance()), worse));
    }

    private static Sketch.Road road(String id, String name, String ends, double bend, List<Sketch.Timing> states) {
        return new Sketch.Road(id, name, ends.substring(0, 1), ends.substring(1), bend, false, states);
    }
}
