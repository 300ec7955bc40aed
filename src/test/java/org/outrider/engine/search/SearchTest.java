package org.outrider.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.outrider.engine.EngineModels;
import org.outrider.engine.Problem;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;

/** The search alone, as on a city, where no proof follows to mend its plan. */
class SearchTest {
    private static final int PROBLEMS = 200;

    private static Set<Integer> asSet(BitSet causes) {
        return Set.copyOf(causes.stream().boxed().toList());
    }

    /** How many random problems the search leaves within 1% of the best system cost's saving. */
    private static int countNearBest(ToDoubleBiFunction<Problem, Run> shortfall) {
        int near = 0;
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed) : RandomProblems.withRoadRules(seed);
            BruteForce brute = new BruteForce(problem);
            try (Run run = new Run(seed, 1, Double.POSITIVE_INFINITY, () -> false)) {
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
            Model model = EngineModels.of(problem);
            BruteForce brute = new BruteForce(problem);
            SensorBudget budget =
                    new SensorBudget(2, new BitSet(), new double[model.graph().causeCount()], Double.POSITIVE_INFINITY);
            BitSet plan = new Search(model, run).findSensors(budget, (each, share) -> {});

            assertThat(budget.allows(plan)).isTrue();
            return brute.total(asSet(plan)) - brute.bestSensorTotal(2);
        });

        assertThat(near).isGreaterThanOrEqualTo(PROBLEMS * 97 / 100);
    }

    @Test
    void itNearlyAlwaysFindsTheBestProbesAndAlwaysLegalOnes() {
        int near = countNearBest((problem, run) -> {
            Model model = EngineModels.of(problem);
            BruteForce brute = new BruteForce(problem);
            List<ProbeRoute> plan = new Search(model, run)
                    .findProbes(
                            Collections.nCopies(2, model.cheapestProbe()), ProbeLimits.DEFAULT, (each, share) -> {});

            assertThat(plan).hasSize(2).allMatch(probe -> ProbeLimits.DEFAULT.allows(model, probe));
            return ProbeRoute.totalCost(plan)
                    + brute.total(asSet(model.revealedBy(plan)))
                    - brute.bestProbeTotal(2, brute.allowedProbes(), 1);
        });

        assertThat(near).isGreaterThanOrEqualTo(PROBLEMS * 97 / 100);
    }
}
