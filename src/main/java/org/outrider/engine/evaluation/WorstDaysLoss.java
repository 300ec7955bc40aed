package org.outrider.engine.evaluation;

import java.util.Arrays;
import org.outrider.engine.driving.Outcomes;

/**
 * The real total over the worst share of days, as t + (x − t)⁺ / share, where t is where those days start (Rockafellar
 * and Uryasev 2000).
 */
record WorstDaysLoss(double share) implements Loss {
    @Override
    public double[] byDay(Outcomes outcomes) {
        double[] totals = totals(outcomes);
        return beyond(outcomes.days().threshold(totals, share), totals);
    }

    @Override
    public Loss near(Outcomes reference) {
        double threshold = reference.days().threshold(totals(reference), share);
        return outcomes -> beyond(threshold, totals(outcomes));
    }

    @Override
    public int workPerDay() {
        return 80;
    }

    private static double[] totals(Outcomes outcomes) {
        return outcomes.plusFleet(outcomes.probeCost(), Outcomes.OfJourney::real);
    }

    private double[] beyond(double threshold, double[] totals) {
        Arrays.setAll(totals, day -> threshold + Math.max(0, totals[day] - threshold) / share);
        return totals;
    }
}
