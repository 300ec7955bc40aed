package org.outrider.engine.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.Graph;

/** An objective, as a figure for each day whose mean a plan should make small. */
public interface Loss {
    /** For a plain mean the expected total does as well as the real one, and varies less. */
    Loss TOTAL_COST = outcomes -> outcomes.plusFleet(outcomes.probeCost(), Outcomes.OfJourney::expected);

    Loss CLEARANCE_TIME = outcomes -> {
        double[] last = outcomes.slowest();
        Arrays.setAll(last, day -> outcomes.waiting()[day] + last[day]);
        return last;
    };

    /** The share of followers who are late. */
    static Loss lateAfter(double minutes) {
        return outcomes -> {
            double vehicles = outcomes.journeys().stream()
                    .mapToDouble(Outcomes.OfJourney::vehicles)
                    .sum();
            return outcomes.plusFleet(
                    new double[outcomes.days().size()],
                    journey -> IntStream.range(0, outcomes.days().size())
                            .mapToDouble(day -> journey.hasWay(day)
                                            && outcomes.waiting()[day] + journey.real()[day]
                                                    <= minutes + Graph.slack(minutes)
                                    ? 0
                                    : 1 / vehicles)
                            .toArray());
        };
    }

    static Loss of(Objective objective) {
        return switch (objective.kind()) {
            case TOTAL_COST -> TOTAL_COST;
            case CLEARANCE_TIME -> CLEARANCE_TIME;
            case ON_TIME -> lateAfter(objective.withinMinutes());
            case CAUTIOUS -> objective.worstShare() == 1 ? TOTAL_COST : new WorstDaysLoss(objective.worstShare());
        };
    }

    double[] byDay(Outcomes outcomes);

    /**
     * A loss in which each day's figure depends on that day alone. Its mean is this one's for the reference, and no less
     * for other outcomes, so whatever lowers it is truly better.
     */
    default Loss near(Outcomes reference) {
        return this;
    }

    /** The steps of about a nanosecond that it takes for each day. */
    default int workPerDay() {
        return 6;
    }

    default Estimate mean(Outcomes outcomes) {
        return outcomes.days().mean(byDay(outcomes));
    }
}
