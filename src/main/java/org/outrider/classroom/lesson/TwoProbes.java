package org.outrider.classroom.lesson;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Set;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.engine.Probing.Release;
import org.outrider.report.LessonFigures;
import org.outrider.report.Words;

/** A probe that waits for a report drives less, and keeps the fleet waiting (Ruiz Juri 2009, 1.1.1 and 1.1.2). */
final class TwoProbes extends SketchedLesson {
    private static final Slider CHANCE = new Slider("Chance that each shortcut is blocked", "%", 0, 100, 10, 50);
    private static final Slider FLEET = new Slider("Vehicles that follow", "", 1, 30, 1, 6);
    private static final int DELAY = 30;

    TwoProbes() {
        super(
                "two-scouts",
                "Together or one by one",
                "Should the second probe wait for the first one’s report?",
                List.of(CHANCE, FLEET),
                Tool.PROBE,
                2);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        return new Sketch(
                List.of(A, B),
                List.of(
                        shortcut("causeway", "Causeway", 0.29, 10, dials),
                        shortcut("forest", "Forest road", -0.29, 14, dials),
                        certain("highway", "Highway", "AB", 0, 24)),
                "A",
                "B",
                dials.get(FLEET));
    }

    private static Sketch.Road shortcut(String id, String name, double bend, int minutes, SliderPositions dials) {
        return risky(
                id, name, "AB", bend, minutes, new Sketch.Timing("blocked", minutes + DELAY, dials.chance(CHANCE)));
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        return new Prompt(
                "A village is evacuated from A to B. Two probes go ahead of " + Words.count(dials.get(FLEET), "vehicle")
                        + ", and nobody follows until both are in. Each shortcut has a " + dials.get(CHANCE)
                        + "% chance of being blocked. The probes can leave together, or the second can wait for the"
                        + " first one’s report and then choose its road.",
                "What does sending them one by one bring?",
                List.of("Less driving, and no later finish", "Less driving, but a later finish", "No less driving"));
    }

    @Override
    public Answer answer(SliderPositions dials) {
        ProbePair together = pair(dials, Release.TOGETHER);
        ProbePair inTurn = pair(dials, Release.ONE_BY_ONE);
        double saved = together.driving() - inTurn.driving();
        double later = inTurn.finish() - together.finish();
        int right = saved < DecisionTrees.SAME ? 2 : later > DecisionTrees.SAME ? 1 : 0;
        String finish = Math.abs(later) < DecisionTrees.SAME
                ? "no later"
                : LessonFigures.minutes(Math.abs(later)) + (later > 0 ? " later" : " earlier");
        return new Answer(
                Set.of(right),
                "One by one saves " + (right == 2 ? "no" : LessonFigures.minutes(saved) + " of") + " driving, "
                        + (right == 1 ? "but" : "and") + " the last vehicle arrives " + finish + ".",
                (right == 2
                                ? "No report from the first probe would change the second one’s road, so waiting gains nothing."
                                : "A probe that waits can use what the first one found, and explores only when it must.")
                        + " The fleet sits through both drives in place of the longer one. With no probes at all,"
                        + " everyone would be in after " + LessonFigures.minutes(together.finishWithoutProbes()) + ".",
                List.of(together.drivingTree(), inTurn.drivingTree(), together.finishTree(), inTurn.finishTree()),
                1,
                List.of(graph(dials)));
    }

    private ProbePair pair(SliderPositions dials, Release release) {
        return new ProbePair(problem(dials), release);
    }

    private LessonGraph graph(SliderPositions dials) {
        // Each position is solved once, for both curves.
        var together = Caffeine.newBuilder().build((SliderPositions at) -> pair(at, Release.TOGETHER));
        var inTurn = Caffeine.newBuilder().build((SliderPositions at) -> pair(at, Release.ONE_BY_ONE));
        return LessonGraph.of(CHANCE, dials, "Minutes, one by one")
                .with(
                        "Driving saved",
                        at -> together.get(at).driving() - inTurn.get(at).driving())
                .with(
                        "Finish delayed",
                        at -> inTurn.get(at).finish() - together.get(at).finish());
    }
}
