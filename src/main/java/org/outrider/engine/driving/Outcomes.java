package org.outrider.engine.driving;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;

/**
 * What a plan leads to on each of some days. Its arrays are by day, and are shared.
 *
 * @param probeCost on fixed routes, the probes' real total; otherwise the sum of {@code detours}
 * @param waiting the time until the fleet leaves, unless that is part of each trip's own time
 * @param detours by probe, what it pays beyond a follower with no information; empty on fixed routes
 */
public record Outcomes(
        Reports reports, List<OfJourney> journeys, double[] probeCost, double[] waiting, List<double[]> detours) {
    /**
     * One journey's part.
     *
     * @param routes the route that it leaves on, which has no arcs if it is not sent
     * @param believed on fixed routes, what that route is expected to cost, given the reports
     * @param expected a figure whose mean is one follower's cost, and which varies as little as can be arranged
     * @param real what a follower pays; on a day with no way, the mean of the other days
     * @param events null on fixed routes, where there are none
     */
    public record OfJourney(
            int vehicles,
            Route[] routes,
            double[] believed,
            double[] expected,
            double[] real,
            @Nullable DriveEvents events) {
        public OfJourney(int vehicles, int days) {
            this(vehicles, new Route[days], new double[days], new double[days], new double[days], null);
        }

        public boolean hasWay(int day) {
            return events == null || events.hasWay(day);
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

    /** Whether some trip has a way on a day. */
    public boolean anyHasWay(int day) {
        for (OfJourney journey : journeys) {
            if (journey.hasWay(day)) {
                return true;
            }
        }
        return false;
    }

    /** Figures whose mean is that of the longest real trip, over the days on which any has a way. */
    public double[] slowest() {
        double[] slowest = new double[waiting.length];
        for (OfJourney journey : journeys) {
            double[] real = journey.real();
            for (int day = 0; day < slowest.length; day++) {
                slowest[day] = journey.hasWay(day) ? Math.max(slowest[day], real[day]) : slowest[day];
            }
        }
        return journeys.get(0).events() == null ? slowest : days().given(this::anyHasWay, slowest);
    }

    /** The same, with a plan's probes driving their trips as followers do. */
    public Outcomes withProbesFollowing(Deployment plan) {
        double[] cost = new double[waiting.length];
        for (int day = 0; day < cost.length; day++) {
            for (Route probe : plan.probes().routesOn(days().day(day))) {
                cost[day] += journeys.get(probe.journey()).real()[day];
            }
        }
        return new Outcomes(reports, journeys, cost, waiting, detours);
    }
}
