package org.outrider.classroom.lesson;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Problem;
import org.outrider.engine.testing.BruteForce;
import org.outrider.report.LessonFigures;
import org.outrider.risk.Risks;

/** What the lessons on small networks claim, against brute force, over the whole range of their sliders. */
class LessonsTest {
    private static final double EXACT = 1e-9;

    /** The start, the corners, and a few seeded positions between. */
    static List<SliderPositions> positions(Lesson lesson) {
        Slider first = lesson.sliders().get(0);
        Slider second = lesson.sliders().get(1);
        List<SliderPositions> all = new ArrayList<>(List.of(SliderPositions.START));
        for (int one : List.of(first.min(), first.max())) {
            for (int other : List.of(second.min(), second.max())) {
                all.add(SliderPositions.START.with(first, one).with(second, other));
            }
        }
        Random random = new Random(8);
        for (int draw = 0; draw < 8; draw++) {
            all.add(SliderPositions.START
                    .with(first, random.nextInt(first.min(), first.max()))
                    .with(second, random.nextInt(second.min(), second.max())));
        }
        return all;
    }

    private static Problem problem(Lesson lesson, SliderPositions dials) {
        return lesson.exercise(dials).problem();
    }

    private static double cost(Problem problem, List<String> watched) {
        BruteForce brute = new BruteForce(problem);
        return brute.total(brute.causesOf(brute.links(watched)))
                / problem.trips().get(0).vehicles();
    }

    private static double saving(Lesson lesson, SliderPositions dials, String... watched) {
        Problem problem = problem(lesson, dials);
        return cost(problem, List.of()) - cost(problem, List.of(watched));
    }

    private static double probeTotal(Problem problem, String road) {
        BruteForce brute = new BruteForce(problem);
        List<Integer> route = brute.links(List.of(road));
        return brute.cost(route, Map.of()) + brute.total(brute.causesOf(route));
    }

    private static void assertCurve(
            LessonGraph graph, int curve, SliderPositions dials, ToDoubleFunction<SliderPositions> expected) {
        int[] values = graph.slider().values().toArray();
        for (int at = 0; at < values.length; at++) {
            assertEquals(
                    expected.applyAsDouble(dials.with(graph.slider(), values[at])),
                    graph.curves().get(curve).values().get(at),
                    EXACT);
        }
    }

    private static void assertSensorTrees(Problem problem, Lesson.Answer answer) {
        for (DecisionTree tree : answer.trees()) {
            assertEquals(cost(problem, tree.plan().sensors()), tree.value(), EXACT, tree.title());
        }
    }

    @Test
    void theBridgeSensorIsWorthWhatBruteForceSays() {
        Lesson lesson = new OneBridge();
        for (SliderPositions dials : positions(lesson)) {
            Lesson.Answer answer = lesson.answer(dials);
            double saving = saving(lesson, dials, "bridge");
            int band = saving < EXACT ? 0 : saving < 2 + EXACT ? 1 : saving < 5 + EXACT ? 2 : 3;
            assertEquals(Set.of(band), answer.right(), dials.toString());
            assertTrue(answer.headline()
                    .contains(band == 0 ? "saves nothing" : "saves " + LessonFigures.number(saving) + " "));
            assertSensorTrees(problem(lesson, dials), answer);
            answer.graphs().forEach(graph -> assertCurve(graph, 0, dials, other -> saving(lesson, other, "bridge")));
        }
    }

    @Test
    void theBridgeSensorIsWorthMostWhereTheRoutesTie() {
        Lesson lesson = new OneBridge();
        Slider chance = lesson.sliders().get(0);
        int peak = chance.values()
                .boxed()
                .max(Comparator.comparingDouble(
                        value -> saving(lesson, SliderPositions.START.with(chance, value), "bridge")))
                .orElseThrow();
        assertEquals(40, peak);
        assertTrue(lesson.answer(SliderPositions.START).reason().contains("worth most at a chance of 40%"));
    }

    @Test
    void aTreeWritesItsArithmeticOut() {
        List<DecisionTree> trees = new OneBridge().answer(SliderPositions.START).trees();
        assertEquals(
                "0.7 × 10 + 0.3 × 30", trees.get(0).root().branches().get(0).working());
        assertEquals(
                List.of(
                        "Expected trip: 0.7 × 10 + 0.3 × 18 = 12.4 minutes",
                        "Saved for each vehicle: 16 − 12.4 = 3.6 minutes"),
                trees.get(1).sums());
        assertEquals(
                List.of("Bridge open: Bridge", "Bridge closed: Ring road"),
                trees.get(1).root().branches().stream()
                        .flatMap(report -> report.branches().stream()
                                .filter(DecisionTree.Branch::taken)
                                .map(route -> report.label() + ": " + route.label()))
                        .toList());
    }

    @Test
    void theRoadThatVariesMostIsWorthNothingToWatch() {
        Lesson lesson = new WhichRoad();
        Risks risks = problem(lesson, SliderPositions.START).risks();
        assertTrue(variance(risks, "tunnel") > 9 * variance(risks, "ford"));
        assertEquals(0, saving(lesson, SliderPositions.START, "tunnel"), EXACT);
        assertEquals(2, saving(lesson, SliderPositions.START, "ford"), EXACT);
    }

    private static double variance(Risks risks, String id) {
        int link = risks.network().getLink(id);
        List<Double> chances = risks.cause(risks.causeOf(link)).chances();
        return IntStream.range(0, chances.size())
                .mapToDouble(state -> chances.get(state)
                        * Math.pow(risks.costs(link).get(state).totalMinutes() - risks.meanMinutes(link), 2))
                .sum();
    }

    @Test
    void theRoadToWatchFollowsTheSliders() {
        Lesson lesson = new WhichRoad();
        Set<Set<Integer>> seen = new HashSet<>();
        for (SliderPositions dials : positions(lesson)) {
            Lesson.Answer answer = lesson.answer(dials);
            assertEquals(
                    DecisionTrees.greatest(saving(lesson, dials, "ford"), saving(lesson, dials, "tunnel")),
                    answer.right());
            assertSensorTrees(problem(lesson, dials), answer);
            assertCurve(answer.graphs().get(0), 1, dials, other -> saving(lesson, other, "tunnel"));
            seen.add(answer.right());
        }
        assertTrue(seen.containsAll(List.of(Set.of(0), Set.of(1))));
    }

    @Test
    void twoSensorsUselessApartAreTheBestPairAndLeaveOutTheBestSingleOne() {
        Lesson lesson = new TwoSensors();
        Problem problem = problem(lesson, SliderPositions.START);
        BruteForce brute = new BruteForce(problem);
        int vehicles = problem.trips().get(0).vehicles();
        assertEquals(0, saving(lesson, SliderPositions.START, "west"), EXACT);
        assertEquals(0, saving(lesson, SliderPositions.START, "east"), EXACT);
        assertEquals(1.5, saving(lesson, SliderPositions.START, "ferry"), EXACT);
        assertEquals(brute.bestSensorTotal(1) / vehicles, cost(problem, List.of("ferry")), EXACT);
        assertEquals(brute.bestSensorTotal(2) / vehicles, cost(problem, List.of("west", "east")), EXACT);
        assertEquals(Set.of(2), lesson.answer(SliderPositions.START).right());
    }

    @Test
    void theBestPairFollowsTheSliders() {
        Lesson lesson = new TwoSensors();
        for (SliderPositions dials : positions(lesson)) {
            Lesson.Answer answer = lesson.answer(dials);
            assertEquals(
                    DecisionTrees.greatest(
                            saving(lesson, dials, "ferry", "west"),
                            saving(lesson, dials, "ferry", "east"),
                            saving(lesson, dials, "west", "east")),
                    answer.right());
            assertSensorTrees(problem(lesson, dials), answer);
            assertCurve(answer.graphs().get(0), 0, dials, other -> saving(lesson, other, "west", "east"));
        }
    }

    @Test
    void theProbesRoadChangesAtBreakEvenAndAtTheCriticalFleet() {
        Lesson lesson = new OneProbe();
        Slider fleet = lesson.sliders().get(0);
        List<String> roads = List.of("highway", "river", "pass");
        for (SliderPositions dials : positions(lesson)) {
            Function<SliderPositions, Set<Integer>> best = other -> DecisionTrees.greatest(roads.stream()
                    .mapToDouble(road -> -probeTotal(problem(lesson, other), road))
                    .toArray());
            int breakEven = fleet.values()
                    .filter(size -> best.apply(dials.with(fleet, size)).contains(1))
                    .min()
                    .orElseThrow();
            int critical = 1
                    + fleet.values()
                            .filter(size -> !best.apply(dials.with(fleet, size)).equals(Set.of(2)))
                            .max()
                            .orElseThrow();
            Lesson.Answer answer = lesson.answer(dials);
            assertEquals(best.apply(dials), answer.right());
            assertTrue(
                    answer.reason().contains("breaks even at " + breakEven + " followers. From " + critical + " on"),
                    answer.reason());
            for (int road = 0; road < roads.size(); road++) {
                assertEquals(
                        probeTotal(problem(lesson, dials), roads.get(road)),
                        answer.trees().get(road).value(),
                        EXACT);
            }
            assertCurve(answer.graphs().get(0), 1, dials, other -> {
                Problem problem = problem(lesson, other);
                return probeTotal(problem, "highway") - probeTotal(problem, "pass");
            });
        }
    }

    /** Total driving and last arrival of two probes, the second of which chooses its route from the day's states. */
    private static double[] play(
            Problem problem,
            boolean inTurn,
            List<Integer> first,
            Function<Map<Integer, Integer>, List<Integer>> choice) {
        BruteForce brute = new BruteForce(problem);
        double[] figures = new double[2];
        for (BruteForce.World day : brute.worlds(brute.allCauses())) {
            List<Integer> second = choice.apply(day.states());
            Map<Integer, Integer> known = new HashMap<>(day.states());
            known.keySet()
                    .removeIf(cause -> !brute.causesOf(first).contains(cause)
                            && !brute.causesOf(second).contains(cause));
            double one = brute.cost(first, day.states());
            double other = brute.cost(second, day.states());
            double follower = brute.bestCost(0, known);
            figures[0] += day.chance() * (one + other + problem.trips().get(0).vehicles() * follower);
            figures[1] += day.chance() * ((inTurn ? one + other : Math.max(one, other)) + follower);
        }
        return figures;
    }

    /** Those figures for every plan that drives least. A route meets at most one cause, which has two states. */
    private static List<double[]> bestTwoProbes(Problem problem, boolean inTurn) {
        BruteForce brute = new BruteForce(problem);
        List<List<Integer>> routes = brute.routes(problem.trips().get(0), false);
        List<double[]> plans = new ArrayList<>();
        for (List<Integer> first : routes) {
            for (List<Integer> ifOpen : routes) {
                for (List<Integer> ifBlocked : inTurn ? routes : List.of(ifOpen)) {
                    plans.add(play(
                            problem,
                            inTurn,
                            first,
                            states -> brute.causesOf(first).stream().anyMatch(cause -> states.get(cause) == 1)
                                    ? ifBlocked
                                    : ifOpen));
                }
            }
        }
        double least = plans.stream().mapToDouble(plan -> plan[0]).min().orElseThrow();
        return plans.stream().filter(plan -> plan[0] < least + EXACT).toList();
    }

    @Test
    void probesSentOneByOneDriveLessAndFinishLater() {
        Lesson lesson = new TwoProbes();
        double[] together =
                bestTwoProbes(problem(lesson, SliderPositions.START), false).get(0);
        double[] inTurn =
                bestTwoProbes(problem(lesson, SliderPositions.START), true).get(0);
        assertArrayEquals(new double[] {141, 50}, together, EXACT);
        assertArrayEquals(new double[] {131.5, 59}, inTurn, EXACT);
        Lesson.Answer answer = lesson.answer(SliderPositions.START);
        assertEquals(
                "One by one saves 9.5 minutes of driving, but the last vehicle arrives 9 minutes later.",
                answer.headline());
        assertEquals(
                "Driving in all: 25 + 0.5 × 70 + 0.5 × 143 = 131.5 minutes",
                answer.trees().get(1).sums().get(1));
    }

    @Test
    void bothWaysOfSendingTwoProbesFollowTheSliders() {
        Lesson lesson = new TwoProbes();
        for (SliderPositions dials : positions(lesson)) {
            Problem problem = problem(lesson, dials);
            Lesson.Answer answer = lesson.answer(dials);
            double[] shown =
                    answer.trees().stream().mapToDouble(DecisionTree::value).toArray();
            for (int way : List.of(0, 1)) {
                assertTrue(
                        bestTwoProbes(problem, way == 1).stream()
                                .anyMatch(plan -> Math.abs(plan[0] - shown[way]) < EXACT
                                        && Math.abs(plan[1] - shown[2 + way]) < EXACT),
                        dials.toString());
            }
            double saved = shown[0] - shown[1];
            double later = shown[3] - shown[2];
            assertEquals(Set.of(saved < EXACT ? 2 : later > EXACT ? 1 : 0), answer.right());
            List<LessonGraph.Curve> curves = answer.graphs().get(0).curves();
            assertEquals(
                    saved, curves.get(0).values().get(answer.graphs().get(0).now() / 10), EXACT);
            assertEquals(
                    later, curves.get(1).values().get(answer.graphs().get(0).now() / 10), EXACT);
            answer.trees().forEach(tree -> assertAddsUp(tree.sums().get(1)));
        }
    }

    /** Works out a line such as "Trip: 2 + 0.5 × 6 = 5 minutes", as a student would. */
    private static void assertAddsUp(String line) {
        String[] sides = line.replaceAll(".*: | minutes?", "").split(" = ", -1);
        double sum = Stream.of(sides[0].split(" \\+ ", -1))
                .mapToDouble(term -> Stream.of(term.split(" × ", -1))
                        .mapToDouble(Double::parseDouble)
                        .reduce(1, (one, other) -> one * other))
                .sum();
        assertEquals(Double.parseDouble(sides[1]), sum, 0.01, line);
    }
}
