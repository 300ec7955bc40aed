package org.outrider.engine.driving;

import java.util.List;
import java.util.function.Function;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;

/**
 * What a plan leads to on each of some days. Its arrays are by day, and are shared.
 *
 * @param probeCost the probes' real total
 * @param waiting the time until the fleet leaves
 */
public record Outcomes(Reports reports, List<OfJourney> journeys, double[] probeCost, double[] waiting) {
    /**
     * One journey's part.
     *
     * @param routes the route that it leaves on
     * @param expected what one follower expects to pay on leaving; it has the mean of {@code real}, and varies less
     */
    public record OfJourney(int vehicles, Route[] routes, double[] expected, double[] real) {
        public OfJourney(int vehicles, int days) {
            this(vehicles, new Route[days], new double[days], new double[days]);
        }
    }

    public Days days() {
        return reports.days();
    }

    /** Adds to each day's figure a cost of each follower. */
    public double[] plusFleet(double[] start, Function<OfJourney, double[]> cost) {
        double[] total = start.clone();
        for (OfJourney journey : journeys) {
            double[] each = cost.apply(journey);
            double vehicles = journey.vehicles();
            for (int day = 0; day < total.length; day++) {
                total[day] += vehicles * each[day];
            }
        }
        return total;
    }

    /** What the followers expect to pay less than in other outcomes on the same days. */
    public Estimate savingOver(Outcomes other) {
        double[] ours = plusFleet(new double[waiting.length], OfJourney::expected);
        double[] theirs = other.plusFleet(new double[waiting.length], OfJourney::expected);
        return days().mean(day -> theirs[day] - ours[day]);
    }

    /** The longest real trip of each day. */
    public double[] slowest() {
        double[] slowest = new double[waiting.length];
        for (OfJourney journey : journeys) {
            double[] real = journey.real();
            for (int day = 0; day < slowest.length; day++) {
                slowest[day] = Math.max(slowest[day], real[day]);
            }
        }
        return slowest;
    }

    /** The same, with a plan's probes driving their trips as followers do. */
    public Outcomes withProbesFollowing(Deployment plan) {
        double[] cost = new double[waiting.length];
        for (int day = 0; day < cost.length; day++) {
            for (Route probe : plan.probes().routesOn(days().day(day))) {
                cost[day] += journeys.get(probe.journey()).real()[day];
            }
        }
        return new Outcomes(reports, journeys, cost, waiting);
    }
}
