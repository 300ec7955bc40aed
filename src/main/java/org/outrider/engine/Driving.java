package org.outrider.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.risk.Cost;

/**
 * How vehicles behave on the road.
 *
 * @param turnRoundMinutes what a driver loses on meeting a closed road; used only by {@link Model#TURN_BACK}
 * @param depot where probes start, or null for the origins of the trips; only for {@link Model#TURN_BACK}
 */
public record Driving(
        Model model, double turnRoundMinutes, @Nullable Place depot) {
    public static final double DEFAULT_TURN_ROUND_MINUTES = 2;
    public static final Driving FIXED_ROUTES = new Driving(Model.FIXED_ROUTES, DEFAULT_TURN_ROUND_MINUTES, null);
    public static final Driving TURN_BACK = new Driving(Model.TURN_BACK, DEFAULT_TURN_ROUND_MINUTES, null);

    /** The driving models. */
    public enum Model {
        /** The fleet keeps to the route that is quickest on average, and a closed road is a delay. */
        FIXED_ROUTES,
        /** Nobody enters a closed road. Times are means over the days on which a way exists. */
        TURN_BACK
    }

    public Driving {
        model = Objects.requireNonNullElse(model, Model.FIXED_ROUTES);
        if (!(turnRoundMinutes >= 0 && turnRoundMinutes <= Cost.MAX_MINUTES)) {
            throw new InputException(
                    "The time to turn round must be a number, 0 or more, not " + turnRoundMinutes + ".");
        }
        if (depot != null && model != Model.TURN_BACK) {
            throw new InputException("Probes can start from a depot only under the turn-back model.");
        }
    }

    public boolean turnsBack() {
        return model == Model.TURN_BACK;
    }

    /** A depot is dropped if the model has no use for it. */
    public Driving withModel(Model value) {
        return new Driving(value, turnRoundMinutes, value == Model.TURN_BACK ? depot : null);
    }

    public Driving withTurnRoundMinutes(double value) {
        return new Driving(model, value, depot);
    }

    public Driving withDepot(@Nullable Place value) {
        return new Driving(model, turnRoundMinutes, value);
    }
}
