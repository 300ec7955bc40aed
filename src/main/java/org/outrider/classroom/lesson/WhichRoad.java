package org.outrider.classroom.lesson;

import java.util.List;
import java.util.Set;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.report.LessonFigures;

/** Information is worth something only if it can change a decision (Ruiz Juri 2009, section 1.1.3). */
final class WhichRoad extends SketchedLesson {
    private static final Slider DELAY = Slider.minutes("Delay when the tunnel is jammed", 10, 60, 30);
    private static final Slider COAST = Slider.minutes("Time on the coast road", 5, 70, 40);
    private static final int TUNNEL_MINUTES = 5;
    private static final int FORD_MINUTES = 6;
    private static final int FORD_DELAY = 10;

    WhichRoad() {
        super(
                "which-road",
                "Which road to watch",
                "One sensor and two doubtful roads. Does it belong on the more uncertain one?",
                List.of(DELAY, COAST),
                Tool.SENSOR,
                1);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        var flooded = new Sketch.Timing("flooded", FORD_MINUTES + FORD_DELAY, 0.4);
        var jammed = new Sketch.Timing("jammed", TUNNEL_MINUTES + dials.get(DELAY), 0.5);
        return new Sketch(
                List.of(A, Sketch.Junction.at("C", 0, 0), B),
                List.of(
                        risky("ford", "Ford", "AC", 0.45, FORD_MINUTES, flooded),
                        certain("hill", "Hill road", "AC", -0.45, 11),
                        risky("tunnel", "Tunnel", "CB", 0.45, TUNNEL_MINUTES, jammed),
                        certain("coast", "Coast road", "CB", -0.45, dials.get(COAST))),
                "A",
                "B",
                20);
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        return new Prompt(
                "Fire engines drive from A to B, by way of C. Two roads are in doubt. The ford may cost them "
                        + FORD_DELAY + " extra minutes. The tunnel is a coin toss, and may cost them "
                        + dials.get(DELAY)
                        + ". You have one sensor.",
                "Where does it save more time?",
                List.of("On the ford", "On the tunnel"));
    }

    @Override
    public Answer answer(SliderPositions dials) {
        double ford = saving(dials, "ford");
        double tunnel = saving(dials, "tunnel");
        Set<Integer> right = DecisionTrees.greatest(ford, tunnel);
        DecisionTrees trees = DecisionTrees.of(problem(dials));
        String verdict = right.size() > 1 ? "It is a tie" : right.contains(0) ? "Watch the ford" : "Watch the tunnel";
        return new Answer(
                right,
                verdict + ". A sensor saves " + LessonFigures.minutes(ford) + " on the ford, and "
                        + (tunnel == 0 ? "nothing" : LessonFigures.number(tunnel)) + " on the tunnel.",
                reason(dials, tunnel) + " Information is worth something only if it can change a decision.",
                List.of(
                        trees.ofSensors("No sensor"),
                        trees.ofSensors("On the ford", "ford"),
                        trees.ofSensors("On the tunnel", "tunnel")),
                right.contains(0) ? 1 : 2,
                List.of(LessonGraph.ofSavings(COAST, dials)
                        .with("Sensor on the ford", other -> saving(other, "ford"))
                        .with("Sensor on the tunnel", other -> saving(other, "tunnel"))));
    }

    private static String reason(SliderPositions dials, double tunnel) {
        if (tunnel > 0) {
            return "The coast road now beats a jammed tunnel, so a report from the tunnel can change the route.";
        }
        return dials.get(COAST) <= TUNNEL_MINUTES
                ? "The coast road is as quick as an open tunnel, so you take it whatever you hear."
                : "The tunnel is the more uncertain road, but even jammed it takes "
                        + (TUNNEL_MINUTES + dials.get(DELAY)) + " minutes against the coast road’s " + dials.get(COAST)
                        + ", so you take it whatever you hear.";
    }
}
