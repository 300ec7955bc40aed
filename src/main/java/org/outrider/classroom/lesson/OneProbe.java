package org.outrider.classroom.lesson;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.engine.Analysis;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.report.LessonFigures;

/** A probe's detour is paid once and its report helps every follower (Ruiz Juri 2009, section 6.4). */
final class OneProbe implements SketchedLesson {
    private static final Slider FLEET = new Slider("Vehicles that follow", "", 1, 60, 1, 15);
    private static final Slider DELAY = new Slider("Delay when the pass is blocked", " min", 40, 88, 4, 64);
    private static final List<String> LINKS = List.of("highway", "river", "pass");
    private static final List<String> NAMES = List.of("The highway", "The river road", "The pass");

    @Override
    public String id() {
        return "scouts";
    }

    @Override
    public String title() {
        return "Sending a probe";
    }

    @Override
    public String summary() {
        return "When should one vehicle take a worse road for the others’ sake?";
    }

    @Override
    public List<Slider> sliders() {
        return List.of(FLEET, DELAY);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        var blocked = new Sketch.Timing("blocked", 12 + dials.get(DELAY), 0.75);
        return new Sketch(
                List.of(Sketch.Junction.at("A", -50, 0), Sketch.Junction.at("B", 50, 0)),
                List.of(
                        LessonRoads.certain("highway", "Highway", "AB", 0, 20),
                        LessonRoads.risky(
                                "river", "River road", "AB", -0.29, 18, new Sketch.Timing("flooded", 38, 0.5)),
                        LessonRoads.risky("pass", "Pass", "AB", 0.29, 12, blocked)),
                "A",
                "B",
                dials.get(FLEET));
    }

    @Override
    public Exercise exercise(SliderPositions dials) {
        return Exercise.of(title(), sketch(dials), Tool.PROBE, 1);
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        return new Prompt(
                "There are no sensors. One vehicle goes first as a probe, and radios back what it finds. A fleet of "
                        + dials.get(FLEET)
                        + " then chooses its road. On average the highway is the quickest, but a probe"
                        + " learns nothing there. Everyone’s driving time counts, the probe’s too.",
                "Which road should the probe take?",
                NAMES);
    }

    @Override
    public Answer answer(SliderPositions dials) {
        Problem problem = sketch(dials).problem();
        List<Result> results = LINKS.stream().map(link -> probe(dials, link)).toList();
        Set<Integer> right = DecisionTrees.greatest(
                results.stream().mapToDouble(Result::systemSaving).toArray());
        int best = Collections.min(right);
        DecisionTrees trees = DecisionTrees.of(problem);
        List<Analysis.FleetRange> ranges = Objects.requireNonNull(Engine.solve(
                                problem,
                                new Question.BestProbes(1),
                                Settings.defaults().withThreads(1),
                                Monitor.NONE)
                        .analysis())
                .fleetRanges();
        long critical = ranges.get(ranges.size() - 1).fromVehicles();
        double breakEven = Objects.requireNonNull(
                Objects.requireNonNull(results.get(1).probeMeasures()).breakEvenVehicles());
        return new Answer(
                right,
                String.join(
                                ", or at a tie ",
                                right.stream()
                                        .map(at -> at == best ? NAMES.get(at) : lower(at))
                                        .toList())
                        + (best == 0
                                ? ". With so few behind it, no detour comes out ahead."
                                : ". It saves the convoy "
                                        + LessonFigures.minutes(
                                                results.get(best).systemSaving()) + " in all."),
                "The probe pays for its detour once, and every follower gains. The river road breaks even at "
                        + LessonFigures.number(breakEven) + " followers. From " + critical
                        + " on, the critical fleet size, the road that teaches most is best whatever it costs: the pass.",
                IntStream.range(0, LINKS.size())
                        .mapToObj(at -> tree(trees, at, results.get(at)))
                        .toList(),
                best,
                List.of(new LessonGraph(
                        FLEET,
                        dials.get(FLEET),
                        "Minutes saved in all",
                        List.of(curve(dials, 1), curve(dials, 2), curve(dials, 0)),
                        List.of(
                                new LessonGraph.Note(breakEven, 0, "Break-even"),
                                new LessonGraph.Note(
                                        (double) critical,
                                        probe(dials.with(FLEET, (double) critical), "pass")
                                                .systemSaving(),
                                        "Critical size")))));
    }

    private static String lower(int road) {
        return NAMES.get(road).toLowerCase(Locale.ROOT);
    }

    private Result probe(SliderPositions dials, String link) {
        Problem problem = sketch(dials).problem();
        return RouteCosts.solve(
                problem,
                RouteCosts.probes(problem.risks(), List.of(List.of(link))).asQuestion());
    }

    private LessonGraph.Curve curve(SliderPositions dials, int road) {
        return LessonGraph.Curve.of(
                NAMES.get(road),
                FLEET,
                dials,
                other -> probe(other, LINKS.get(road)).systemSaving());
    }

    /** A follower's tree, carried on to the whole convoy's total. */
    private static DecisionTree tree(DecisionTrees trees, int road, Result result) {
        DecisionTree follower = trees.of("Probe on " + lower(road), result.plan());
        return new DecisionTree(
                follower.title(),
                result.plan(),
                result.systemCost(),
                follower.root(),
                List.of(
                        follower.sums().get(0),
                        "Probe and followers: "
                                + LessonFigures.number(result.plan().probeCost()) + " + " + result.vehicles()
                                + " × "
                                + LessonFigures.number(follower.value()) + " = "
                                + LessonFigures.minutes(result.systemCost())
                                + ", against " + LessonFigures.number(result.systemCostWithoutInformation())
                                + " with no probe"));
    }
}
