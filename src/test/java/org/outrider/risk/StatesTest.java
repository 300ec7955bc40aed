package org.outrider.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.outrider.network.InputException;
import org.outrider.network.Link;

class StatesTest {
    /** A kilometre at 60 km/h. */
    private static final Link ROAD = Link.plain("a", 0, 1, 1).withMeters(1000);

    private static double moment(List<State> states, int power) {
        return states.stream()
                .mapToDouble(state ->
                        state.chance() * Math.pow(state.effect().on(ROAD, 1).totalMinutes(), power))
                .sum();
    }

    @Test
    void waterSlowsARoadAndClosesItFrom300Millimeters() {
        assertThat(new Effect.WaterDepth(10, 30).on(ROAD, 1))
                .as("never faster than dry")
                .isEqualTo(Cost.of(1));
        assertThat(new Effect.WaterDepth(100, 30).on(ROAD, 1).minutes()).isCloseTo(60 / 40.6548, within(1e-9));
        assertThat(new Effect.WaterDepth(300, 30).on(ROAD, 1)).isEqualTo(new Cost(1, 30, true));
        assertThat(new Effect.WaterDepth(900, 30).on(ROAD, 1)).isEqualTo(new Cost(1, 30, true));
    }

    @Test
    void aRangeHasThePertMean() {
        assertThat(moment(new Range(2, 5, 20).toStates(Effect.FixedTime::new), 1))
                .isCloseTo(7, within(1e-12));
        assertThat(moment(new Range(2, 2, 8).toStates(Effect.FixedTime::new), 1))
                .isCloseTo(3, within(1e-12));
        assertThat(new Range(2, 2, 2).toStates(Effect.Delay::new)).hasSize(1);
        assertThat(new Range(0.2, 0.8, 1)
                        .toStates(Effect.SpeedFactor::new)
                        .get(0)
                        .name())
                .isEqualTo("at its worst");
        assertThatThrownBy(() -> new Range(5, 2, 8)).isInstanceOf(InputException.class);
    }

    @Test
    void fittedStatesKeepTheMeanAndAsMuchVarianceAsAnyThreeCould() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            double[] times = random.doubles(1 + seed % 30)
                    .map(draw -> Math.rint(Math.exp(4 * draw)))
                    .sorted()
                    .toArray();
            TreeMap<Double, Double> counts = new TreeMap<>();
            Arrays.stream(times).forEach(time -> counts.merge(time, 1.0, Double::sum));
            double best = 0;
            for (int first = 0; first <= times.length; first++) {
                for (int second = first; second <= times.length; second++) {
                    best = Math.max(
                            best,
                            squares(times, 0, first)
                                    + squares(times, first, second)
                                    + squares(times, second, times.length));
                }
            }
            List<State> states = Observations.fit(counts);
            assertThat(states).hasSize(Math.min(3, counts.size()));
            assertThat(moment(states, 1))
                    .isCloseTo(Arrays.stream(times).average().orElseThrow(), within(1e-9));
            assertThat(moment(states, 2)).as("seed %d", seed).isCloseTo(best / times.length, within(1e-9));
        }
    }

    private static double squares(double[] times, int start, int end) {
        return (end - start)
                * Math.pow(Arrays.stream(times, start, end).average().orElse(0), 2);
    }

    @Test
    void chancesMustAddUpAndEffectsMustMakeSense() {
        List<State> states = List.of(new State("a", 0.5, Effect.NONE), new State("b", 0.4, Effect.NONE));
        assertThatThrownBy(() -> new Rule("r", "Rain", Selector.Kinds.ALL, Rule.Grouping.TOGETHER, true, states))
                .hasMessage("The chances of \"Rain\" add up to 90%, not 100%.");
        assertThatThrownBy(() -> new Effect.SpeedFactor(0)).hasMessageContaining("use a closed state");
        assertThatThrownBy(() -> new Effect.Closed(Double.POSITIVE_INFINITY)).hasMessageContaining("too large");
    }
}
