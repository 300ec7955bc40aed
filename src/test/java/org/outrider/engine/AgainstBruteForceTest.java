package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;
import org.outrider.network.Link;
import org.outrider.risk.Risks;

class AgainstBruteForceTest {
    private static final Offset<Double> ROUNDING = within(1e-7);
    private static final Settings PLAIN = Settings.defaults().withThreads(1).withAnalysis(false);

    private static void forRandomProblems(int count, BiConsumer<Problem, BruteForce> check) {
        for (int seed = 0; seed < count; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
            try {
                check.accept(problem, new BruteForce(problem));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, PLAIN, Monitor.NONE);
    }

    private static List<String> everyOtherLink(Problem problem) {
        return problem.network().links().stream()
                .map(Link::id)
                .filter(id -> id.hashCode() % 2 == 0)
                .toList();
    }

    @Test
    void anyPlanIsPricedExactly() {
        forRandomProblems(300, (problem, brute) -> {
            Result result = solve(problem, new Question.GivenSensors(everyOtherLink(problem)));

            assertThat(result.expectedCost().exact()).isTrue();
            assertThat(result.systemCost())
                    .isCloseTo(brute.total(brute.causesOf(brute.links(everyOtherLink(problem)))), ROUNDING);
            assertThat(result.systemCostWithoutInformation()).isCloseTo(brute.total(Set.of()), ROUNDING);
            assertThat(result.vehicles() * result.costWithPerfectInformation().value())
                    .isCloseTo(brute.total(brute.allCauses()), ROUNDING);
            assertThat(result.systemCostBound())
                    .isLessThanOrEqualTo(
                            brute.bestSensorTotal(everyOtherLink(problem).size()) + 1e-7);
        });
    }

    @Test
    void theBestSensorsAreFoundAndNoneIsIdle() {
        forRandomProblems(200, (problem, brute) -> {
            for (int count = 1; count <= 3; count++) {
                Result result = solve(problem, new Question.BestSensors(count));
                Set<Integer> revealed = brute.causesOf(brute.links(result.plan().sensors()));

                assertThat(result.provenOptimal()).isTrue();
                assertThat(result.systemCost())
                        .isCloseTo(brute.bestSensorTotal(count), ROUNDING)
                        .isCloseTo(brute.total(revealed), ROUNDING);
                assertThat(result.plan().sensors()).hasSameSizeAs(revealed).hasSizeLessThanOrEqualTo(count);
                revealed.forEach(cause ->
                        assertThat(brute.total(without(revealed, cause))).isGreaterThan(result.systemCost() + 1e-9));
            }
        });
    }

    @Test
    void sensorsKeepToSitesAndBudgets() {
        forRandomProblems(200, (problem, brute) -> {
            SplittableRandom random = new SplittableRandom(problem.network().linkCount());
            Map<String, Double> prices = new HashMap<>();
            problem.network().links().forEach(link -> prices.put(link.id(), (double) random.nextInt(5)));
            Sites sites = new Sites(List.of("l0"), List.of("l1", "l2"), prices, 1, 4.0);
            Set<Integer> existing = brute.causesOf(List.of(0));

            Result result = solve(problem, new Question.BestSensors(3, sites));

            List<String> added =
                    result.plan().sensors().subList(1, result.plan().sensors().size());
            assertThat(result.plan().sensors()).startsWith("l0").doesNotContain("l1", "l2");
            assertThat(added.stream().mapToDouble(prices::get).sum()).isLessThanOrEqualTo(4);
            assertThat(result.systemCost())
                    .isCloseTo(
                            brute.bestSensorTotal(causes -> causes.containsAll(existing)
                                    && causes.size() - existing.size() <= 3
                                    && causes.stream()
                                                    .filter(cause -> !existing.contains(cause))
                                                    .mapToDouble(cause -> price(problem.risks(), sites, cause))
                                                    .sum()
                                            <= 4),
                            ROUNDING);
        });
    }

    private static double price(Risks risks, Sites sites, int cause) {
        double price = Double.POSITIVE_INFINITY;
        for (int link : risks.linksOf(cause)) {
            String id = risks.network().link(link).id();
            price = sites.forbidden().contains(id)
                    ? price
                    : Math.min(price, sites.prices().get(id));
        }
        return price;
    }

    @Test
    void theBestProbesAreFound() {
        forRandomProblems(200, (problem, brute) -> {
            for (int count = 1; count <= 3; count++) {
                Result result = solve(problem, new Question.BestProbes(count));
                List<Integer> driven = new ArrayList<>();
                result.plan().probes().forEach(probe -> driven.addAll(brute.links(probe.links())));

                assertThat(result.provenOptimal()).isTrue();
                assertThat(result.plan().probes())
                        .hasSize(count)
                        .allSatisfy(probe -> assertThat(probe.expectedCost())
                                .isCloseTo(brute.cost(brute.links(probe.links()), Map.of()), ROUNDING));
                assertThat(result.systemCost())
                        .isCloseTo(brute.bestProbeTotal(count, brute.allowedProbes(), 1), ROUNDING)
                        .isCloseTo(result.plan().probeCost() + brute.total(brute.causesOf(driven)), ROUNDING);
            }
        });
    }

    @Test
    void inEveryStateExactlyOnePlaybookLineHoldsAndItsRouteIsBest() {
        forRandomProblems(200, (problem, brute) -> {
            Playbook playbook = solve(problem, new Question.GivenSensors(everyOtherLink(problem)))
                    .trips()
                    .get(0);
            double[] chances = new double[playbook.outcomes().size()];
            double above = 0;
            for (BruteForce.World world : brute.worlds(brute.causesOf(brute.links(everyOtherLink(problem))))) {
                List<Playbook.Outcome> holding = playbook.outcomes().stream()
                        .filter(outcome -> holds(outcome, world, problem.risks()))
                        .toList();
                assertThat(holding).hasSize(1);
                double best = brute.bestCost(0, world.states());
                assertThat(brute.cost(
                                brute.links(playbook.routes()
                                        .get(holding.get(0).route())
                                        .links()),
                                world.states()))
                        .isCloseTo(best, ROUNDING);
                chances[playbook.outcomes().indexOf(holding.get(0))] += world.chance();
                above += best > playbook.costWithoutInformation() + 1e-7 ? world.chance() : 0;
            }
            assertThat(playbook.outcomes().stream()
                            .mapToDouble(Playbook.Outcome::chance)
                            .toArray())
                    .containsExactly(chances, ROUNDING);
            assertThat(playbook.outcomes().stream()
                            .mapToDouble(outcome -> outcome.chance() * outcome.expectedCost())
                            .sum())
                    .isCloseTo(playbook.expectedCost().value(), ROUNDING);
            assertThat(playbook.chanceAbove().value()).isCloseTo(above, ROUNDING);
        });
    }

    private static boolean holds(Playbook.Outcome outcome, BruteForce.World world, Risks risks) {
        return outcome.conditions().stream().allMatch(condition -> {
            int cause = risks.findCause(condition.causeId()).orElseThrow();
            return condition
                    .states()
                    .contains(risks.cause(cause).stateNames().get(world.states().get(cause)));
        });
    }

    @Test
    void theAnalysisOfSensorsIsExact() {
        forRandomProblems(100, (problem, brute) -> {
            Result result = Engine.solve(problem, new Question.BestSensors(3), PLAIN.withAnalysis(true), Monitor.NONE);
            Analysis analysis = result.analysis();
            Set<Integer> revealed = brute.causesOf(brute.links(result.plan().sensors()));

            assertThat(analysis.byCount().stream().map(Analysis.Step::count))
                    .startsWith(0, 1)
                    .endsWith(revealed.size() == 3 ? 5 : 3)
                    .doesNotHaveDuplicates();
            analysis.byCount()
                    .forEach(step -> assertThat(
                                    result.vehicles() * step.expectedCost().value())
                            .isCloseTo(brute.bestSensorTotal(step.count()), ROUNDING));
            analysis.sensorValues()
                    .forEach(value -> assertThat(result.systemCost()
                                    + result.vehicles() * value.lossWithout().value())
                            .isCloseTo(
                                    brute.total(without(
                                            revealed,
                                            problem.risks()
                                                    .findCause(value.causeId())
                                                    .orElseThrow())),
                                    ROUNDING));
            assertThat(analysis.fewestForPerfectInformation())
                    .isEqualTo(brute.setsOfCauses().stream()
                            .filter(causes -> brute.total(causes) <= brute.total(brute.allCauses()) + 1e-9)
                            .mapToInt(Set::size)
                            .min()
                            .orElseThrow());
        });
    }

    @Test
    void eachFleetRangeHoldsTheBestProbesForItsFleets() {
        forRandomProblems(100, (problem, brute) -> {
            Result result = Engine.solve(problem, new Question.BestProbes(2), PLAIN.withAnalysis(true), Monitor.NONE);
            List<Analysis.FleetRange> ranges = result.analysis().fleetRanges();

            assertThat(result.analysis().fleetRangesProven()).isTrue();
            for (int at = 0; at < ranges.size(); at++) {
                Analysis.FleetRange range = ranges.get(at);
                for (long fleet : new long[] {
                    range.fromVehicles(),
                    at + 1 < ranges.size() ? ranges.get(at + 1).fromVehicles() - 1 : 100_000
                }) {
                    assertThat(range.plan().probeCost()
                                    + fleet * range.expectedCost().value())
                            .isCloseTo(
                                    brute.bestProbeTotal(2, brute.allowedProbes(), (double) fleet / result.vehicles()),
                                    within(1e-5));
                }
            }
        });
    }

    @Test
    void eachSingleSensorIsValuedExactly() {
        forRandomProblems(200, (problem, brute) -> {
            Map<String, Double> savings = Engine.singleSensorSavings(problem, Monitor.NONE);
            int vehicles = problem.trips().stream().mapToInt(Trip::vehicles).sum();

            brute.allCauses()
                    .forEach(cause -> assertThat(vehicles
                                    * savings.getOrDefault(
                                            problem.risks().cause(cause).id(), 0.0))
                            .isCloseTo(brute.total(Set.of()) - brute.total(Set.of(cause)), ROUNDING));
        });
    }

    private static Set<Integer> without(Set<Integer> causes, int cause) {
        Set<Integer> fewer = new HashSet<>(causes);
        fewer.remove(cause);
        return fewer;
    }
}
