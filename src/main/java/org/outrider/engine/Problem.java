package org.outrider.engine;

import java.util.List;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.risk.Risks;

/** The roads, what may go wrong on them, and who has to drive. */
public record Problem(Risks risks, List<Trip> trips, Access access, Driving driving) {
    public static final int MAX_TRIPS = 500;

    public Problem {
        trips = List.copyOf(trips);
        if (trips.isEmpty()) {
            throw new InputException("There is no trip to plan for. Set an origin and a destination.");
        }
        if (trips.size() > MAX_TRIPS) {
            throw new InputException("There are " + trips.size() + " trips, and the limit is " + MAX_TRIPS + ".");
        }
    }

    /** On fixed routes. */
    public Problem(Risks risks, List<Trip> trips, Access access) {
        this(risks, trips, access, Driving.FIXED_ROUTES);
    }

    public Network network() {
        return risks.network();
    }
}
