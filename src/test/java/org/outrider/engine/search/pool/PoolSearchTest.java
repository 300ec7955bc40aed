package org.outrider.engine.search.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Settings;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;

/** The search alone, as on a city, where no proof follows to mend its plan. */
class PoolSearchTest {
    private static final int PROBLEMS = 200;

    private static Set<Integer> asSet(BitSet causes) {
        return Set.copyOf(causes.stream().boxed().toList());
    }

    /** How many random problems the search leaves within 1% of the best system cost's saving. */
    private static int countNearBest(ToDoubleBiFunction<Problem, RunContext> shortfall) {
        int near = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            try (RunContext run =
                    new RunContext(Settings.defaults().withSeed(seed).withThreads(1), Monitor.NONE)) {
                double lost = shortfall.applyAsDouble(problem, run);

                assertThat(lost).as("seed %d", seed).isGreaterThan(-1e-7);
                near += lost <= 0.01 * (brute.total(Set.of()) - brute.total(brute.allCauses())) + 1e-7 ? 1 : 0;
            }
        }
        return near;
    }

    @Test
    void itNearlyAlwaysFindsTheBestSensors() {
        int near = countNearBest((problem, run) -> {
            FastModel model = new ProblemGraph(problem).build();
            BruteForce brute = new BruteForce(problem);
            SensorBudget budget =
                    new SensorBudget(2, new BitSet(), new double[model.graph().causeCount()], Double.POSITIVE_INFINITY);
            BitSet plan = new PoolSearch(model, run).findSensors(budget, (each, share) -> {});

            assertThat(budget.allows(plan)).isTrue();
            return brute.total(asSet(plan)) - brute.bestSensorTotal(2);
        });

        assertThat(near).isGreaterThanOrEqualTo(PROBLEMS * 97 / 100);
    }

    @Test
    void itNearlyAlwaysFindsTheBestProbesAndAlwaysLegalOnes() {
        int near = countNearBest((problem, run) -> {
            FastModel model = new ProblemGraph(problem).build();
            BruteForce brute = new BruteForce(problem);
            List<Route> plan = new PoolSearch(model, run)
                    .findProbes(
                            Collections.nCopies(2, model.cheapestProbe()), ProbeLimits.DEFAULT, (each, share) -> {});

            assertThat(plan).hasSize(2).allMatch(probe -> ProbeLimits.DEFAULT.allows(model, probe));
            return Route.totalCost(plan)
                    + brute.total(asSet(Route.sightsOf(plan)))
                    - brute.bestProbeTotal(2, brute.allowedProbes(), 1);
        });

        assertThat(near).isGreaterThanOrEqualTo(PROBLEMS * 97 / 100);
    }
}
