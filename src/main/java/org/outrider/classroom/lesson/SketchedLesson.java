package org.outrider.classroom.lesson;

import org.outrider.classroom.Sketch;

/** A lesson on a network of its own, which an instructor can also start a drawing from. */
public interface SketchedLesson extends Lesson {
    Sketch sketch(SliderPositions dials);
}
