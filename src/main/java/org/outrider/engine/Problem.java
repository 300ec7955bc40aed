package org.outrider.engine;

import java.util.List;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/**
 * The roads, what may go wrong on them, and who has to drive.
 *
 * @param accuracy the chance that a sensor tells the true state; otherwise it tells any other with equal chance
 */
public record Problem(Risks risks, List<Trip> trips, Access access, Driving driving, double accuracy) {
    public static final int MAX_TRIPS = 500;

    public Problem {
        trips = List.copyOf(trips);
        checkedAccuracy(accuracy);
        if (trips.isEmpty()) {
            throw new InputException("There is no trip to plan for. Set an origin and a destination.");
        }
        if (trips.size() > MAX_TRIPS) {
            throw new InputException("There are " + trips.size() + " trips, and the limit is " + MAX_TRIPS + ".");
        }
    }

    /** With sensors that are never wrong. */
    public Problem(Risks risks, List<Trip> trips, Access access, Driving driving) {
        this(risks, trips, access, driving, 1);
    }

    /** Likewise, on fixed routes. */
    public Problem(Risks risks, List<Trip> trips, Access access) {
        this(risks, trips, access, Driving.FIXED_ROUTES);
    }

    /** Returns it, unless it is no accuracy. */
    public static double checkedAccuracy(double accuracy) {
        if (!(accuracy > 0 && accuracy <= 1)) {
            throw new InputException("A sensor's accuracy is a chance above 0 and at most 1, not " + accuracy + ".");
        }
        return accuracy;
    }

    public Problem withRisks(Risks value) {
        return new Problem(value, trips, access, driving, accuracy);
    }

    public Problem withTrips(List<Trip> value) {
        return new Problem(risks, value, access, driving, accuracy);
    }

    public Problem withDriving(Driving value) {
        return new Problem(risks, trips, access, value, accuracy);
    }

    public Problem withAccuracy(double value) {
        return new Problem(risks, trips, access, driving, value);
    }

    public Network network() {
        return risks.network();
    }
}
