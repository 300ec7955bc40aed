package org.outrider.classroom.lesson;

import java.util.List;
import java.util.Set;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.report.LessonFigures;

/** Sensors can be complements, so the best pair need not hold the best single one (Ruiz Juri 2009, section 4.4). */
final class TwoSensors extends SketchedLesson {
    private static final Slider CHANCE = Slider.percent("Chance that each bridge is closed", 40);
    private static final Slider DELAY = Slider.minutes("Delay at a closed bridge", 10, 80, 40);
    private static final int HIGHWAY_MINUTES = 20;
    private static final List<String> PAIRS =
            List.of("The ferry and the west bridge", "The ferry and the east bridge", "The two bridges");

    TwoSensors() {
        super(
                "two-sensors",
                "The second sensor",
                "If you know the best place for one sensor, do you know half of the best pair?",
                List.of(CHANCE, DELAY),
                Tool.SENSOR,
                2);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        var closed = new Sketch.Timing("closed", 4 + dials.get(DELAY), dials.chance(CHANCE));
        return new Sketch(
                List.of(A, Sketch.Junction.at("C", 0, -36), B),
                List.of(
                        certain("highway", "Highway", "AB", 0, HIGHWAY_MINUTES),
                        risky("ferry", "Ferry", "AB", 0.27, 17, new Sketch.Timing("late", 37, 0.5)),
                        risky("west", "West bridge", "AC", -0.16, 4, closed),
                        risky("east", "East bridge", "CB", -0.16, 4, closed)),
                "A",
                "B",
                20);
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        double bridge = saving(dials, "west");
        return new Prompt(
                "Supplies go from A to B by the highway, by the ferry, or over two bridges in a row. A single sensor would save "
                        + LessonFigures.minutes(saving(dials, "ferry")) + " a trip at the ferry, and "
                        + (bridge == 0 ? "nothing" : LessonFigures.number(bridge))
                        + " at either bridge. Now you are given two.",
                "Which pair saves most?",
                PAIRS);
    }

    @Override
    public Answer answer(SliderPositions dials) {

        double mixed = saving(dials, "ferry", "west");
        double bridges = saving(dials, "west", "east");
        Set<Integer> right = DecisionTrees.greatest(mixed, saving(dials, "ferry", "east"), bridges);
        DecisionTrees trees = DecisionTrees.of(problem(dials));
        String verdict = right.size() == PAIRS.size()
                ? "It is a tie"
                : right.contains(2) ? "Watch the two bridges" : "Keep the ferry";
        return new Answer(
                right,
                verdict + ". Both bridges save " + LessonFigures.minutes(bridges)
                        + ", and the ferry with a bridge saves " + LessonFigures.number(mixed) + ".",
                reason(dials, right),
                List.of(
                        trees.ofSensors("No sensor"),
                        trees.ofSensors("Ferry", "ferry"),
                        trees.ofSensors("One bridge", "west"),
                        trees.ofSensors("Ferry and bridge", "ferry", "west"),
                        trees.ofSensors("Both bridges", "west", "east")),
                right.contains(2) ? 4 : 3,
                List.of(LessonGraph.ofSavings(CHANCE, dials)
                        .with("Both bridges", other -> saving(other, "west", "east"))
                        .with("Ferry and bridge", other -> saving(other, "ferry", "west"))
                        .with("One bridge", other -> saving(other, "west"))));
    }

    private String reason(SliderPositions dials, Set<Integer> right) {
        if (saving(dials, "west", "east") == 0) {
            return "No news from the bridges could change the route, so a sensor there is wasted.";
        }
        if (!right.contains(2)) {
            return "Watching both bridges pays only when both are open, and that is now too rare to beat the ferry.";
        }
        return saving(dials, "west") == 0
                ? "One open bridge is no reason to leave the highway while the other may be closed. Two are. So each sensor"
                        + " is useless alone, and whoever adds the best one at a time misses the best pair."
                : "The bridges are now so safe a bet that one report can change the route by itself. Raise the chance or"
                        + " the delay until it cannot.";
    }
}
