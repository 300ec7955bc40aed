package org.outrider.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outrider.engine.testing.Grids;
import org.outrider.engine.testing.Sketch;

/** Threads, cancelling and time limits, on a town too large for proofs. */
class RunControlTest {
    private static final int SIDE = 14;
    private static final Problem TOWN = Sketch.problem(Grids.withIncidents(SIDE, 1), Grids.across(SIDE, 100));
    private static final Settings PLAIN = Settings.defaults().withAnalysis(false);

    static List<Question> questions() {
        return List.of(new Question.BestSensors(5), new Question.BestProbes(2));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void theAnswerIsTheSameOnAnyNumberOfThreads(Question question) {
        Result one = Engine.solve(TOWN, question, Settings.defaults().withThreads(1), Monitor.NONE);
        Result three = Engine.solve(TOWN, question, Settings.defaults().withThreads(3), Monitor.NONE);

        assertThat(one.provenOptimal()).isFalse();
        assertThat(one.systemSaving()).isPositive();
        assertThat(three)
                .usingRecursiveComparison()
                .ignoringFields("seconds", "analysis.seconds")
                .isEqualTo(one);
    }

    @ParameterizedTest
    @MethodSource("questions")
    void aCancelledRunKeepsThePlanThatItLastShowed(Question question) {
        AtomicReference<Plan> shown = new AtomicReference<>();

        Result result = Engine.solve(TOWN, question, Settings.defaults(), new Monitor() {
            @Override
            public void onProgress(Progress progress) {
                shown.compareAndSet(null, progress.best());
            }

            @Override
            public boolean isCancelled() {
                return shown.get() != null;
            }
        });

        assertThat(result.ending()).isEqualTo(Result.Ending.CANCELLED);
        assertThat(result.plan()).isEqualTo(shown.get()).isNotEqualTo(Plan.EMPTY);
        assertThat(result.provenOptimal()).isFalse();
        assertThat(result.analysis()).isNull();
    }

    @ParameterizedTest
    @MethodSource("questions")
    void anExactRunOutOfTimeSaysThatItsPlanIsUnproven(Question question) {
        Result result =
                Engine.solve(TOWN, question, PLAIN.withMethod(Method.EXACT).withTimeLimitSeconds(1e-6), Monitor.NONE);

        assertThat(result.ending()).isEqualTo(Result.Ending.TIME_LIMIT);
        assertThat(result.provenOptimal()).isFalse();
        assertThat(result.systemCostBound()).isLessThan(result.systemCost());
    }
}
