package org.outrider.engine.evaluation;

import java.util.Arrays;
import org.outrider.engine.driving.Outcomes;

/**
 * The real total over the worst share of days, as t + (x − t)⁺ / share, where t is where those days start (Rockafellar
 * and Uryasev 2000). Days on which no trip has a way do not count.
 */
record WorstDaysLoss(double share) implements Loss {
    @Override
    public double[] byDay(Outcomes outcomes) {
        double[] totals = totals(outcomes);
        double ofAll = shareOfAll(outcomes);
        return beyond(outcomes.days().threshold(totals, ofAll), ofAll, totals);
    }

    @Override
    public Loss near(Outcomes reference) {
        double ofAll = shareOfAll(reference);
        double threshold = reference.days().threshold(totals(reference), ofAll);
        return outcomes -> beyond(threshold, ofAll, totals(outcomes));
    }

    @Override
    public int workPerDay() {
        return 80;
    }

    private double shareOfAll(Outcomes outcomes) {
        return share * Math.max(Double.MIN_NORMAL, outcomes.days().share(outcomes::anyHasWay));
    }

    private static double[] totals(Outcomes outcomes) {
        double[] totals = outcomes.plusFleet(outcomes.probeCost(), Outcomes.OfJourney::real);
        for (int day = 0; day < totals.length; day++) {
            totals[day] = outcomes.anyHasWay(day) ? totals[day] : 0;
        }
        return totals;
    }

    private static double[] beyond(double threshold, double ofAll, double[] totals) {
        Arrays.setAll(totals, day -> threshold + Math.max(0, totals[day] - threshold) / ofAll);
        return totals;
    }
}
