package org.outrider.engine.driving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.analysis.QuestionSolver;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.RandomProblems;

class ShortcutTest {
    /** Fixed routes that do not own up to one assumption, so that the engine must do without it. */
    private static Result solveWithout(Assumption assumption, Problem problem, Question question) {
        PreparedProblem prepared = PreparedProblem.of(problem);
        DrivingModel driving = mock(DrivingModel.class, delegatesTo(prepared.driving()));
        doReturn(EnumSet.complementOf(EnumSet.of(assumption))).when(driving).assumptions();
        Settings settings = Settings.defaults().withThreads(1);
        try (RunContext run = new RunContext(settings, Monitor.NONE)) {
            return new QuestionSolver(new PreparedProblem(prepared.places(), driving), settings, run)
                    .solve(question)
                    .result();
        }
    }

    @ParameterizedTest
    @EnumSource
    void withAShortcutOffTheAnswerIsStillRightAndTheFastModelProvesNothing(Assumption assumption) {
        for (int seed = 0; seed < 20; seed++) {
            Problem problem = RandomProblems.plain(seed);
            Result result = solveWithout(assumption, problem, new Question.BestSensors(2));

            assertThat(result.systemCost())
                    .as("seed %d", seed)
                    .isCloseTo(new BruteForce(problem).bestSensorTotal(2), within(1e-7));
            assertThat(result.provenOptimal()).isTrue();
            assertThat(result.analysis().fewestForPerfectInformation()).isNull();
            assertThat(result.analysis().byCount()).noneMatch(step -> step.count() == 1 && step.provenOptimal());
        }
    }

    @Test
    void fleetRangesNeedFixedRoutes() {
        Problem problem = RandomProblems.plain(1);

        assertThat(solveWithout(Assumption.FIXED_ROUTES, problem, new Question.BestProbes(1))
                        .analysis()
                        .fleetRanges())
                .isEmpty();
        assertThat(solveWithout(Assumption.TRUE_REPORTS, problem, new Question.BestProbes(1))
                        .analysis()
                        .fleetRanges())
                .isNotEmpty();
    }
}
