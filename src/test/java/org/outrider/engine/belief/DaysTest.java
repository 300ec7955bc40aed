package org.outrider.engine.belief;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Estimate;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.Sketch;

class DaysTest {
    private static final FastModel MODEL = new ProblemGraph(Sketch.problem("""
            bridge A B 4@0.5 8@0.3 4+20!@0.2
            ford   A B 9@0.996 900@0.004
            """, "A:B:1")).build();
    private static final Graph GRAPH = MODEL.graph();

    @Test
    void aCaseIsSplitOnlyOnWhatItIsAsked() {
        Days days = ListedDays.asking(
                        GRAPH,
                        day -> day.state(0) == Day.UNKNOWN
                                ? 0
                                : day.state(0) == 2 && day.state(1) == Day.UNKNOWN ? 1 : -1,
                        10)
                .orElseThrow();

        assertThat(days.states(0)).containsExactly(0, 1, 2, 2);
        assertThat(days.states(1)).containsExactly(-1, -1, 0, 1);
        assertThat(days.weight(3)).isCloseTo(0.2 * 0.004, within(1e-12));
        assertThat(ListedDays.of(GRAPH, MODEL.allCauses(), 5)).isEmpty();
    }

    @Test
    void theMarginOfDrawnDaysCoversTheMeanAbout95TimesIn100() {
        RareStates rare = new RareStates(GRAPH, new int[] {1}, new int[] {0, 1});
        ToDoubleFunction<Day> slower = day -> Math.max(day.cost(GRAPH, new int[] {0}), day.cost(GRAPH, new int[] {1}));
        Days all = ListedDays.of(GRAPH, MODEL.allCauses(), 6).orElseThrow();
        double exact = all.mean(day -> slower.applyAsDouble(all.day(day))).value();

        long covered = IntStream.range(0, 400)
                .filter(seed -> {
                    Days days = DrawnDays.of(GRAPH, RunContext.mix(seed), 512, rare);
                    Estimate mean = days.mean(day -> slower.applyAsDouble(days.day(day)));
                    return Math.abs(mean.value() - exact) <= mean.marginOfError();
                })
                .count();

        assertThat(covered / 400.0).isBetween(0.917, 0.983);
    }

    @Test
    void findingARoadOpenSharesItsChanceAmongTheOpenStates() {
        Belief belief = new Belief(GRAPH);
        assertThat(belief.chanceClosed(MODEL.roads(), 0)).isCloseTo(0.2, within(1e-12));

        belief.learn(0, state -> state == 2 ? 0 : 1);

        assertThat(belief.chanceClosed(MODEL.roads(), 0)).isZero();
        assertThat(belief.expectedTimes()[0]).isCloseTo((0.5 * 4 + 0.3 * 8) / 0.8, within(1e-12));
    }
}
