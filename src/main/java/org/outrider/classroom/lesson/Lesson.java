package org.outrider.classroom.lesson;

import java.util.List;
import java.util.Set;
import org.outrider.classroom.Exercise;

/** A question for a class to predict, and its answer for any position of the sliders. */
public abstract class Lesson {
    private final String id;
    private final String title;
    private final String summary;
    private final List<Slider> sliders;

    Lesson(String id, String title, String summary, List<Slider> sliders) {
        this.id = id;
        this.title = title;
        this.summary = summary;
        this.sliders = sliders;
    }

    /** The last part of its address. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** What it is about, without giving the answer away. */
    public String summary() {
        return summary;
    }

    public List<Slider> sliders() {
        return sliders;
    }

    /** The network, and the game that can be played on it. */
    public abstract Exercise exercise(SliderPositions dials);

    /** The routes to choose from, as link ids, if the network is too large for them to be seen without help. */
    public List<List<String>> mainRoutes() {
        return List.of();
    }

    public abstract Prompt prompt(SliderPositions dials);

    public abstract Answer answer(SliderPositions dials);

    /** What is shown before the answer. The options are the same wherever the sliders stand. */
    public record Prompt(String story, String question, List<String> options) {}

    /**
     * What is revealed.
     *
     * @param right the options that are right, by index; there may be a tie
     * @param firstTree the index of the tree to show first
     */
    public record Answer(
            Set<Integer> right,
            String headline,
            String reason,
            List<DecisionTree> trees,
            int firstTree,
            List<LessonGraph> graphs) {}
}
