package org.outrider.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.outrider.network.InputException;

/** A three-point estimate of a delay, a travel time, a speed factor or a depth. */
public record Range(double low, double likely, double high) {
    /** PERT gives each end of the range one part in six. */
    private static final double END_CHANCE = 1.0 / 6;

    public Range {
        if (!(low <= likely && likely <= high)) {
            throw new InputException("The likely value must lie between the low and the high one.");
        }
    }

    /**
     * States whose values have the PERT mean, (low + 4 × likely + high) / 6. Equal values become one state.
     *
     * @param effect says what the values are, as in {@code Effect.Delay::new}
     */
    public List<State> toStates(DoubleFunction<Effect> effect) {
        double lowChance = low < likely ? END_CHANCE : 0;
        double highChance = high > likely ? END_CHANCE : 0;
        boolean lowIsWorst = effect.apply(likely) instanceof Effect.SpeedFactor;
        List<State> states = new ArrayList<>();
        if (lowChance > 0) {
            states.add(new State(lowIsWorst ? "at its worst" : "at its best", lowChance, effect.apply(low)));
        }
        states.add(new State("as expected", 1 - lowChance - highChance, effect.apply(likely)));
        if (highChance > 0) {
            states.add(new State(lowIsWorst ? "at its best" : "at its worst", highChance, effect.apply(high)));
        }
        return List.copyOf(states);
    }
}
