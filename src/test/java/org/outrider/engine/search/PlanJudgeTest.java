package org.outrider.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.engine.Monitor;
import org.outrider.engine.Objective;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.Sites;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.evaluation.Loss;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.AllRoutes;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.EveryDay;
import org.outrider.engine.testing.RandomProblems;

/**
 * The sampled searches alone, as on a city: days are always drawn, no proof follows, and each starts from a plan that
 * knows nothing, so the fast model cannot do its work for it.
 */
class PlanJudgeTest {
    private static final int PROBLEMS = 25;
    private static final int MAX_ROUTES = 10;
    private static final int MAX_DAYS = 72;

    /** What brute force makes of the start, of the plan that was found, and of the best plan. */
    private record Values(double start, double found, double best) {}

    private interface Trial {
        Values run(FastModel model, EveryDay days, Function<Deployment, PlanJudge> judge);
    }

    static Stream<Objective> objectives() {
        return Stream.of(Objective.CLEARANCE_TIME, Objective.cautious(0.2));
    }

    /** The mean share of the possible gain that was found, over problems where there is some. */
    private static double shareOfGain(Objective objective, Trial trial) {
        double sum = 0;
        int counted = 0;
        for (long seed = 0; counted < PROBLEMS; seed++) {
            Problem problem = EveryDay.withoutTies(RandomProblems.plain(seed), seed);
            EveryDay days = new EveryDay(problem);
            if (days.brute().probes(false).size() > MAX_ROUTES
                    || days.brute().worlds(days.brute().allCauses()).size() > MAX_DAYS) {
                continue;
            }
            DrivingModel driving = PreparedProblem.of(problem).driving();
            try (RunContext run =
                    new RunContext(Settings.defaults().withSeed(seed).withThreads(1), Monitor.NONE)) {
                Values values = trial.run(
                        driving.fast(),
                        days,
                        start -> new PlanJudge(
                                driving,
                                run,
                                Loss.of(objective),
                                start,
                                !start.probes().routes().isEmpty(),
                                1_000_000_000,
                                0));
                assertThat(values.found()).as("seed %d", seed).isGreaterThan(values.best() - 1e-6);
                if (values.start() - values.best() > 0.002 * values.best()) {
                    sum += (values.start() - values.found()) / (values.start() - values.best());
                    counted++;
                }
            }
        }
        return sum / counted;
    }

    private static List<List<Integer>> links(FastModel model, List<Route> routes) {
        return routes.stream()
                .map(route -> Arrays.stream(route.arcs())
                        .mapToObj(model.roads()::link)
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("objectives")
    void itFindsNearlyAllThatSensorsCanGain(Objective objective) {
        double share = shareOfGain(objective, (model, days, judge) -> {
            SensorSites sites = new SensorSites(model, Sites.ANY);
            Verdict<List<SensorSites.Site>> found =
                    judge.apply(Deployment.NOTHING).sensors(sites, 2, List.of(), new BitSet());
            assertThat(found.proven()).isFalse();
            assertThat(found.plan()).hasSizeLessThanOrEqualTo(2);
            return new Values(
                    days.value(objective, Set.of(), List.of()),
                    days.value(
                            objective,
                            Set.copyOf(sites.revealedWith(found.plan()).stream()
                                    .boxed()
                                    .toList()),
                            List.of()),
                    days.brute().setsOfCauses().stream()
                            .filter(causes -> causes.size() <= 2)
                            .mapToDouble(causes -> days.value(objective, causes, List.of()))
                            .min()
                            .orElseThrow());
        });

        assertThat(share).isGreaterThan(0.97);
    }

    @ParameterizedTest
    @MethodSource("objectives")
    void itFindsNearlyAllThatProbesCanGain(Objective objective) {
        double share = shareOfGain(objective, (model, days, judge) -> {
            List<Route> start = Collections.nCopies(2, model.cheapestProbe());
            Verdict<List<Route>> found =
                    judge.apply(Deployment.ofProbes(start, false)).probes(ProbeLimits.DEFAULT);
            assertThat(found.proven()).isFalse();
            List<BruteForce.Probe> all = days.brute().probes(false);
            return new Values(
                    days.value(objective, Set.of(), links(model, start)),
                    days.value(objective, Set.of(), links(model, found.plan())),
                    all.stream()
                            .flatMapToDouble(first -> all.subList(0, all.indexOf(first) + 1).stream()
                                    .mapToDouble(second ->
                                            days.value(objective, Set.of(), List.of(first.links(), second.links()))))
                            .min()
                            .orElseThrow());
        });

        assertThat(share).isGreaterThan(0.97);
    }

    @ParameterizedTest
    @MethodSource("everyObjective")
    void ordersGainMostOfWhatTheyCanOverTheBestFixedRoutes(Objective objective) {
        double share = shareOfGain(objective, (model, days, judge) -> {
            List<Route> all = AllRoutes.ofProbes(model, ProbeLimits.DEFAULT).orElseThrow();
            ToDoubleFunction<ProbePolicy> value =
                    policy -> days.valueInTurn(objective, world -> links(model, policy.routesOn(world.states()::get)));
            ProbePolicy start = all.stream()
                    .flatMap(first -> all.subList(0, all.indexOf(first) + 1).stream()
                            .map(second -> ProbePolicy.fixed(List.of(first, second))))
                    .min(Comparator.comparingDouble(value))
                    .orElseThrow();
            return new Values(
                    value.applyAsDouble(start),
                    value.applyAsDouble(judge.apply(Deployment.ofPolicy(start)).policy(ProbeLimits.DEFAULT)),
                    days.bestInTurn(objective, 2, days.brute().probes(false)));
        });

        assertThat(share).isGreaterThan(0.8);
    }

    static Stream<Objective> everyObjective() {
        return Stream.concat(Stream.of(Objective.TOTAL_COST), objectives());
    }
}
