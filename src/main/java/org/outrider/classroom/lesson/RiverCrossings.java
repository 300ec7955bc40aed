package org.outrider.classroom.lesson;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.outrider.classroom.Exercise;
import org.outrider.classroom.RouteCosts;
import org.outrider.classroom.SensorSpot;
import org.outrider.classroom.Tool;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.report.CostUnit;
import org.outrider.report.Figures;
import org.outrider.report.LessonFigures;
import org.outrider.report.Words;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.outrider.study.networks.LoadedNetwork;
import org.springframework.util.function.SingletonSupplier;

/** The first lessons again, on Gothenburg's real roads, where only the three ways over the river are in doubt. */
final class RiverCrossings extends Lesson {
    private static final Slider CHANCE = new Slider("Chance that each crossing is closed", "%", 0, 100, 10, 30);
    private static final Slider DELAY = new Slider("Time lost at a closed crossing", " min", 5, 60, 5, 20);
    private static final List<String> CROSSINGS = List.of("Älvsborgsbron", "Götaälvbron", "Tingstadstunneln");
    private static final Trip TRIP = Trip.of(
            new Place.AtPoint(new LatLon(57.7205, 11.9350)), new Place.AtPoint(new LatLon(57.6830, 11.9610)), 40);

    private final Supplier<LoadedNetwork> gothenburg;

    /** A city takes longer to price, and the graph needs the same figures each time that the chance is slid. */
    private final LoadingCache<SliderPositions, double[]> savings =
            Caffeine.newBuilder().build(this::price);

    private final Supplier<Map<String, List<String>>> routes = SingletonSupplier.of(this::findRoutes);

    RiverCrossings(Supplier<LoadedNetwork> gothenburg) {
        super(
                "gothenburg",
                "A real city",
                "Gothenburg has three ways over its river. Which one would you watch?",
                List.of(CHANCE, DELAY));
        this.gothenburg = gothenburg;
    }

    @Override
    public Exercise exercise(SliderPositions dials) {
        List<Rule> rules = rules(dials.chance(CHANCE), dials.get(DELAY));
        return new Exercise(title(), problem(rules), CostUnit.MINUTES, new Exercise.City(rules), Tool.SENSOR, 1);
    }

    private static List<Rule> rules(double chance, double delay) {
        List<State> states = List.of(
                new State("open", 1 - chance, Effect.NONE), new State("closed", chance, new Effect.Closed(delay)));
        return CROSSINGS.stream()
                .map(name -> new Rule(name, name, new Selector.Street(name), Rule.Grouping.TOGETHER, true, states))
                .toList();
    }

    /** Bypasses the network's own short list of resolved rules, which a slider would flush of planners' studies. */
    private Problem problem(List<Rule> rules) {
        return Exercise.betweenJunctions(new Problem(
                new Resolution(gothenburg.get().imported().risks(), rules).risks(), List.of(TRIP), Access.DEFAULT));
    }

    @Override
    public List<List<String>> mainRoutes() {
        return List.copyOf(routes.get().values());
    }

    @Override
    public Prompt prompt(SliderPositions dials) {
        return new Prompt(
                "A convoy must cross the Göta river from north to south, over one of two bridges or through a tunnel. The roads"
                        + " are real and the risks made up: each crossing has a " + dials.get(CHANCE)
                        + "% chance of being closed, and whoever meets a closure loses " + dials.get(DELAY)
                        + " minutes. You have one sensor.",
                "Which crossing should it watch?",
                CROSSINGS);
    }

    @Override
    public Answer answer(SliderPositions dials) {
        Problem problem = exercise(dials).problem();
        double[] saved = savings.get(dials);
        Set<Integer> right = DecisionTrees.greatest(saved);
        int best = Collections.min(right);
        DecisionTrees trees = new DecisionTrees(problem, routes.get());
        List<SensorSpot> sites = SensorSpot.all(problem.risks(), CostUnit.MINUTES);
        List<DecisionTree> written = new ArrayList<>(List.of(trees.ofSensors("No sensor")));
        sites.forEach(site -> written.add(trees.ofSensors(site.name(), site.link())));
        double usual = written.get(0).value();
        double perfect = DecisionTrees.saving(
                problem, sites.stream().map(SensorSpot::link).toArray(String[]::new));
        LessonGraph graph = LessonGraph.ofSavings(CHANCE, dials);
        for (String name : CROSSINGS) {
            graph = graph.with(name, other -> savings.get(other)[CROSSINGS.indexOf(name)]);
        }
        return new Answer(
                right,
                saved[best] == 0
                        ? "None of them: no one report can change the route."
                        : "Watch " + right.stream().map(CROSSINGS::get).collect(Collectors.joining(" or "))
                                + ". It cuts the expected trip from " + LessonFigures.number(usual) + " to "
                                + LessonFigures.minutes(usual - saved[best]) + ".",
                "The engine searches all "
                        + Words.count(problem.network().linkCount(), "link")
                        + ", yet the decision comes down to three routes and the same small tree."
                        + (saved[best] == 0
                                ? ""
                                : " Watching all three crossings would save " + LessonFigures.minutes(perfect)
                                        + ", so one sensor brings " + Figures.percent(saved[best] / perfect)
                                        + " of all there is to gain."),
                written,
                1 + best,
                List.of(graph));
    }

    private double[] price(SliderPositions dials) {
        Map<String, Double> byCause = Engine.singleSensorSavings(exercise(dials).problem(), Monitor.NONE);
        return CROSSINGS.stream()
                .mapToDouble(name -> byCause.getOrDefault(name, 0.0))
                .toArray();
    }

    /** The quickest route over each crossing, which is the one taken when the others are closed all day. */
    private Map<String, List<String>> findRoutes() {
        Problem severe = problem(rules(1, 24 * 60));
        Map<String, List<String>> found = new LinkedHashMap<>();
        for (String name : CROSSINGS) {
            int open = severe.risks().findCause(name).orElseThrow();
            found.put(name, RouteCosts.route(severe, Map.of(open, 0)));
        }
        return found;
    }
}
