package org.outrider.classroom.lesson;

import java.util.List;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.engine.Problem;

/** A lesson on a network of its own, which an instructor can also start a drawing from. */
public abstract class SketchedLesson extends Lesson {
    static final Sketch.Junction A = Sketch.Junction.at("A", -50, 0);
    static final Sketch.Junction B = Sketch.Junction.at("B", 50, 0);

    private final Tool tool;
    private final int count;

    /** In its game, a student is given {@code count} of the tool. */
    SketchedLesson(String id, String title, String summary, List<Slider> sliders, Tool tool, int count) {
        super(id, title, summary, sliders);
        this.tool = tool;
        this.count = count;
    }

    public abstract Sketch sketch(SliderPositions dials);

    @Override
    public Exercise exercise(SliderPositions dials) {
        return Exercise.of(title(), sketch(dials), tool, count);
    }

    Problem problem(SliderPositions dials) {
        return sketch(dials).problem();
    }

    double saving(SliderPositions dials, String... sensors) {
        return DecisionTrees.saving(problem(dials), sensors);
    }

    /** A one-way road. Its ends are two letters, as in "AB". */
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
