package org.outrider.classroom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.outrider.engine.testing.Sketch.problem;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Plan;
import org.outrider.engine.Problem;
import org.outrider.engine.testing.BruteForce;
import org.outrider.network.InputException;
import org.outrider.report.CostUnit;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

class GameTest {
    /** Two-way in the middle, with a delay that two links share, and a dead end at E. */
    private static final Problem TOWN = problem("""
            ac  A C 2+0@0.6 2+15!@0.4 flood
            cb  C B 3+0@0.6 3+15!@0.4 flood
            ad  A D 4@0.5 9@0.3 20@0.2
            db  D B 5@0.7 12@0.3
            cd  C D 1
            dc  D C 1
            de  D E 1
            ab  A B 13
            """, "A:B:10");

    private static final BruteForce BRUTE = new BruteForce(TOWN);

    private static Game game(Tool tool, int count) {
        return new Game(new Exercise("Town", TOWN, CostUnit.MINUTES, null, tool, count));
    }

    private static Plan sensors(String... links) {
        return new Plan(List.of(links), List.of());
    }

    private static double overAllDays(Game game, Plan plan) {
        return BRUTE.worlds(BRUTE.allCauses()).stream()
                .mapToDouble(world -> world.chance() * game.cost(plan, new GameDay(world.states())))
                .sum();
    }

    @Test
    void theDaysOfASensorPlanAverageOutToItsScore() {
        Game game = game(Tool.SENSOR, 2);
        for (SensorSpot first : game.sites()) {
            for (SensorSpot second : game.sites()) {
                Plan plan = new Plan(
                        Stream.of(first.link(), second.link()).distinct().toList(), List.of());
                double expected = BRUTE.total(BRUTE.causesOf(BRUTE.links(plan.sensors()))) / 10;
                assertEquals(expected, game.expectedCost(game.checked(plan)).value(), 1e-9);
                assertEquals(expected, overAllDays(game, plan), 1e-9);
            }
        }
        assertEquals(
                BRUTE.bestSensorTotal(2) / 10,
                game.expectedCost(game.bestPlan()).value(),
                1e-9);
        assertEquals(game.costWithoutInformation(), overAllDays(game, Plan.EMPTY), 1e-9);
    }

    @Test
    void theDaysAverageOutWhereRoadsHaveSeveralCauses() {
        Rule slide = new Rule(
                "slide",
                "Slide",
                new Selector.Links(List.of("ac", "cb", "db")),
                Rule.Grouping.TOGETHER,
                false,
                List.of(
                        new State("clear", 0.7, Effect.NONE),
                        new State("slow", 0.2, new Effect.SpeedFactor(0.5)),
                        new State("blocked", 0.1, new Effect.Closed(9))));
        Problem both = new Problem(
                new Resolution(TOWN.risks(), List.of(slide.withAdds(true))).risks(), TOWN.trips(), TOWN.access());
        Game game = new Game(new Exercise("Town", both, CostUnit.MINUTES, null, Tool.SENSOR, 1));
        BruteForce days = new BruteForce(both);
        assertEquals(
                List.of(2, 1, 2),
                game.sites().stream()
                        .map(site -> RouteCosts.revealedBy(both.risks(), sensors(site.link()))
                                .size())
                        .toList());
        for (SensorSpot site : game.sites()) {
            Plan plan = sensors(site.link());
            double overDays = days.worlds(days.allCauses()).stream()
                    .mapToDouble(world -> world.chance() * game.cost(plan, new GameDay(world.states())))
                    .sum();
            assertEquals(game.expectedCost(plan).value(), overDays, 1e-9);
        }
    }

    @Test
    void aProbesOwnTimeCountsInItsScoreAndInItsDays() {
        Game game = game(Tool.PROBE, 1);
        for (List<String> route : new RouteTracer(TOWN).routes()) {
            Plan plan = game.checked(RouteCosts.probes(TOWN.risks(), List.of(route)));
            List<Integer> links = BRUTE.links(route);
            double expected = (BRUTE.cost(links, Map.of()) + BRUTE.total(BRUTE.causesOf(links))) / 11;
            assertEquals(expected, game.expectedCost(plan).value(), 1e-9);
            assertEquals(expected, overAllDays(game, plan), 1e-9);
            assertTrue(game.gap(plan, game.bestPlan()) >= 0);
        }
    }

    @Test
    void aStudentCanTraceExactlyTheRoutesThatTheOptimiserWeighs() {
        assertEquals(
                Set.copyOf(BRUTE.routes(TOWN.trips().get(0), false)),
                new RouteTracer(TOWN).routes().stream().map(BRUTE::links).collect(Collectors.toSet()));
        assertEquals(List.of("db", "dc"), new RouteTracer(TOWN).next(List.of("ad")));
        assertEquals(List.of("ad", "dc", "cb"), new RouteTracer(TOWN).extend(List.of("ad"), "dc"));
    }

    @Test
    void daysFollowTheChancesAndMoreDaysKeepTheFirst() {
        List<GameDay> days = GameDay.draw(TOWN.risks(), 7, 20_000);
        for (int cause : BRUTE.allCauses()) {
            List<Double> chances = TOWN.risks().cause(cause).chances();
            Map<Integer, Long> counts = days.stream()
                    .collect(Collectors.groupingBy(day -> day.states().get(cause), Collectors.counting()));
            for (int state = 0; state < chances.size(); state++) {
                assertEquals(chances.get(state), counts.get(state) / 20_000.0, 0.012);
            }
        }
        assertEquals(days.subList(0, 5), GameDay.draw(TOWN.risks(), 7, 5));
    }

    @Test
    void aPlanOutsideTheRulesIsRefused() {
        Game watching = game(Tool.SENSOR, 1);
        Plan probe = RouteCosts.probes(TOWN.risks(), List.of(List.of("ab")));
        for (Plan plan : List.of(sensors(), sensors("ad", "db"), sensors("ab"), sensors("ad", "nowhere"), probe)) {
            assertThrows(InputException.class, () -> watching.checked(plan), plan.toString());
        }
        Game probing = game(Tool.PROBE, 1);
        for (List<String> route : List.of(List.of("ad"), List.of("db"), List.of("ac", "cd", "dc", "cb"))) {
            assertThrows(InputException.class, () -> probing.checked(RouteCosts.probes(TOWN.risks(), List.of(route))));
        }
        assertThrows(InputException.class, () -> game(Tool.PROBE, 2).checked(probe));
    }

    @Test
    void aProblemThatWouldNotMakeAnExerciseSaysWhy() {
        Map.of(
                        "one trip",
                        problem(TOWN.risks(), "A:B:1", "C:B:1"),
                        "Nothing is uncertain",
                        problem("ab A B 3", "A:B:1"))
                .forEach((cause, problem) -> assertTrue(assertThrows(
                                InputException.class,
                                () -> new Exercise("", problem, CostUnit.MINUTES, null, Tool.SENSOR, 1))
                        .getMessage()
                        .contains(cause)));
        assertThrows(InputException.class, () -> game(Tool.PROBE, 0));
    }
}
