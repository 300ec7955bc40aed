package org.outrider.engine.driving.fixedroutes;

import java.util.BitSet;
import java.util.List;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/** Takes the best of a few routes, on all days at once. The first is the usual one, and wins ties. */
final class PooledRouting implements JourneyRouting {
    private final int vehicles;
    private final List<Route> routes;
    private final BitSet causes;
    private final double[][] real;
    private long work;

    PooledRouting(int vehicles, List<Route> routes, Days days) {
        this.vehicles = vehicles;
        this.routes = routes;
        causes = Route.sightsOf(routes);
        real = routes.stream().map(route -> Reports.realCosts(days, route)).toArray(double[][]::new);
    }

    @Override
    public BitSet causes() {
        return causes;
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public Outcomes.OfJourney drive(Reports reports) {
        double[] costs = new double[reports.days().size()];
        int[] best = new int[costs.length];
        Outcomes.OfJourney driven = new Outcomes.OfJourney(vehicles, costs.length);
        double[] expected = reports.expectedCosts(routes.get(0), driven.expected());
        for (int route = 1; route < routes.size(); route++) {
            reports.expectedCosts(routes.get(route), costs);
            for (int day = 0; day < costs.length; day++) {
                if (costs[day] < expected[day] * (1 - 1e-11)) {
                    expected[day] = costs[day];
                    best[day] = route;
                }
            }
            work += (2L
                            + Sets.common(routes.get(route).sights(), reports.causes())
                                    .cardinality())
                    * costs.length;
        }
        for (int day = 0; day < costs.length; day++) {
            driven.routes()[day] = routes.get(best[day]);
            driven.real()[day] = real[best[day]][day];
        }
        return driven;
    }
}
