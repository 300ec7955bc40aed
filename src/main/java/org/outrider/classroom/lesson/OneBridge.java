package org.outrider.classroom.lesson;

import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.report.LessonFigures;

/** The value of information in its simplest form: one uncertain road and one way round it. */
final class OneBridge extends SketchedLesson {
    private static final Slider CHANCE = Slider.percent("Chance that the bridge is closed", 30);
    private static final Slider DELAY = Slider.minutes("Delay when it is closed", 0, 60, 20);
    private static final int BRIDGE_MINUTES = 10;
    private static final int RING_MINUTES = 18;

    OneBridge() {
        super(
                "one-bridge",
                "One uncertain bridge",
                "What is it worth to know before you set out?",
                List.of(CHANCE, DELAY),
                Tool.SENSOR,
                1);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        var closed = new Sketch.Timing("closed", BRIDGE_MINUTES + dials.get(DELAY), dials.chance(CHANCE));
        return new Sketch(
                List.of(A, B),
                List.of(
                        risky("bridge", "Bridge", "AB", 0.14, BRIDGE_MINUTES, closed),
                        certain("ring", "Ring road", "AB", -0.3, RING_MINUTES)),
                "A",
                "B",
                20);
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        return new Prompt(
                "After a night of floods, ambulances must get from A to B. The bridge takes " + BRIDGE_MINUTES
                        + " minutes, but there is a " + dials.get(CHANCE) + "% chance that it is closed, which costs "
                        + dials.get(DELAY) + " more. The ring road always takes " + RING_MINUTES
                        + ". A sensor would tell you which it is before anyone leaves.",
                "How many minutes does the sensor save an average trip?",
                List.of("None", "Up to 2", "Over 2, up to 5", "Over 5"));
    }

    @Override
    public Answer answer(SliderPositions dials) {
        ToDoubleFunction<SliderPositions> sensor = other -> saving(other, "bridge");
        double saving = sensor.applyAsDouble(dials);
        DecisionTrees trees = DecisionTrees.of(problem(dials));
        DecisionTree blind = trees.ofSensors("No sensor");
        DecisionTree told = trees.ofSensors("Sensor on the bridge", "bridge");
        int right = (int) DoubleStream.of(0, 2, 5)
                .filter(limit -> saving > limit + DecisionTrees.SAME)
                .count();
        return new Answer(
                Set.of(right),
                saving == 0
                        ? "The sensor saves nothing: the trip takes " + LessonFigures.minutes(blind.value())
                                + " either way."
                        : "It saves " + LessonFigures.minutes(saving) + " a trip: " + LessonFigures.number(told.value())
                                + " on average in place of " + LessonFigures.number(blind.value()) + ".",
                reason(dials, saving),
                List.of(blind, told),
                1,
                List.of(
                        LessonGraph.ofSavings(CHANCE, dials).with("", sensor),
                        LessonGraph.ofSavings(DELAY, dials).with("", sensor)));
    }

    private static String reason(SliderPositions dials, double saving) {
        double detour = RING_MINUTES - BRIDGE_MINUTES;
        if (dials.get(DELAY) <= detour) {
            return "Even closed, the bridge is no slower than the ring road. No report could change your route.";
        }
        if (saving == 0) {
            return "You already know the state of the bridge, so a report tells you nothing.";
        }
        double peak = detour / dials.get(DELAY);
        return (dials.chance(CHANCE) <= peak + DecisionTrees.SAME
                        ? "Unwarned, you would risk the bridge, so the sensor pays only on the days when it is closed."
                        : "Unwarned, you would take the ring road, so the sensor pays only on the days when the bridge is open.")
                + " It is worth most at a chance of " + LessonFigures.percent(peak)
                + ", where the two routes tie and the choice is hardest.";
    }
}
