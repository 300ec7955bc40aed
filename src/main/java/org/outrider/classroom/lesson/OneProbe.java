package org.outrider.classroom.lesson;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.Sketch;
import org.outrider.classroom.Tool;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.report.LessonFigures;

/** A probe's detour is paid once and its report helps every follower (Ruiz Juri 2009, section 6.4). */
final class OneProbe extends SketchedLesson {
    private static final Slider FLEET = new Slider("Vehicles that follow", "", 1, 60, 1, 15);
    private static final Slider DELAY = new Slider("Delay when the pass is blocked", " min", 40, 88, 4, 64);
    private static final List<String> LINKS = List.of("highway", "river", "pass");
    private static final List<String> NAMES = List.of("The highway", "The river road", "The pass");

    OneProbe() {
        super(
                "scouts",
                "Sending a probe",
                "When should one vehicle take a worse road for the others’ sake?",
                List.of(FLEET, DELAY),
                Tool.PROBE,
                1);
    }

    @Override
    public Sketch sketch(SliderPositions dials) {
        var blocked = new Sketch.Timing("blocked", 12 + dials.get(DELAY), 0.75);
        return new Sketch(
                List.of(A, B),
                List.of(
                        certain("highway", "Highway", "AB", 0, 20),
                        risky("river", "River road", "AB", -0.29, 18, new Sketch.Timing("flooded", 38, 0.5)),
                        risky("pass", "Pass", "AB", 0.29, 12, blocked)),
                "A",
                "B",
                dials.get(FLEET));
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
        Problem problem = problem(dials);
        List<Result> results = LINKS.stream().map(link -> probe(dials, link)).toList();
        double[] savings = results.stream().mapToDouble(Result::systemSaving).toArray();
        Set<Integer> right = DecisionTrees.greatest(savings);
        int best = Collections.min(right);
        DecisionTrees trees = DecisionTrees.of(problem);
        Result analysed =
                Engine.solve(problem, new Question.BestProbes(1), RouteCosts.SETTINGS.withAnalysis(true), Monitor.NONE);
        var ranges = Objects.requireNonNull(analysed.analysis()).fleetRanges();
        long critical = ranges.get(ranges.size() - 1).fromVehicles();
        double breakEven = Objects.requireNonNull(
                Objects.requireNonNull(results.get(1).probeMeasures()).breakEvenVehicles());
        Result atCritical = probe(dials.with(FLEET, (double) critical), "pass");
        LessonGraph graph = LessonGraph.of(
                FLEET,
                dials,
                "Minutes saved in all",
                new LessonGraph.Note(breakEven, 0, "Break-even"),
                new LessonGraph.Note((double) critical, atCritical.systemSaving(), "Critical size"));
        for (int road : List.of(1, 2, 0)) {
            graph = graph.with(
                    NAMES.get(road), other -> probe(other, LINKS.get(road)).systemSaving());
        }
        String roads = right.stream()
                .map(at -> at == best ? NAMES.get(at) : lower(at))
                .collect(Collectors.joining(", or at a tie "));
        return new Answer(
                right,
                best == 0
                        ? roads + ". With so few behind it, no detour comes out ahead."
                        : roads + ". It saves the convoy " + LessonFigures.minutes(savings[best]) + " in all.",
                "The probe pays for its detour once, and every follower gains. The river road breaks even at "
                        + LessonFigures.number(breakEven) + " followers. From " + critical
                        + " on, the critical fleet size, the road that teaches most is best whatever it costs: the pass.",
                IntStream.range(0, LINKS.size())
                        .mapToObj(at -> tree(trees, at, results.get(at)))
                        .toList(),
                best,
                List.of(graph));
    }

    private static String lower(int road) {
        return NAMES.get(road).toLowerCase(Locale.ROOT);
    }

    private Result probe(SliderPositions dials, String link) {
        var route = new Question.Itinerary(0, List.of(link), List.of());
        return RouteCosts.solve(problem(dials), new Question.GivenProbes(List.of(route)));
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
