package org.outrider.classroom.lesson;

import java.util.List;
import java.util.Set;
import org.outrider.classroom.Exercise;

/** A question for a class to predict, and its answer for any position of the sliders. */
public interface Lesson {
    /** The last part of its address. */
    String id();

    String title();

    /** What it is about, without giving the answer away. */
    String summary();

    List<Slider> sliders();

    /** The network, and the game that can be played on it. */
    Exercise exercise(SliderPositions dials);

    /** The routes to choose from, as link ids, if the network is too large for them to be seen without help. */
    default List<List<String>> mainRoutes() {
        return List.of();
    }

    Prompt prompt(SliderPositions dials);

    Answer answer(SliderPositions dials);

    /** What is shown before the answer. The options are the same wherever the sliders stand. */
    record Prompt(String story, String question, List<String> options) {}

    /**
     * What is revealed.
     *
     * @param right the options that are right, by index; there may be a tie
     * @param firstTree the index of the tree to show first
     */
    record Answer(
            Set<Integer> right,
            String headline,
            String reason,
            List<DecisionTree> trees,
            int firstTree,
            List<LessonGraph> graphs) {}
}
