package org.outrider.engine.driving.fixedroutes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Posterior;
import org.outrider.engine.belief.Reports;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/**
 * Takes the best of a few routes where reports may be wrong, or say something of other causes. A route's expected cost is
 * its mean in each scenario, weighed by the belief, and corrected for the few reported causes on it. The first route is the
 * usual one, and wins ties.
 */
final class InferringRouting implements JourneyRouting {
    private final CauseChances chances;
    private final int vehicles;
    private final List<Route> routes;
    private final BitSet causes;
    /** By route and scenario. */
    private final double[][] means;

    private final double[][] real;
    private long work;

    InferringRouting(FastModel model, int journey, List<Route> routes, Days days) {
        this.routes = routes;
        chances = model.graph().chances();
        vehicles = model.journey(journey).vehicles();
        BitSet telling = Sets.with(Route.sightsOf(routes), chances.linked());
        causes = Sets.union(telling, chances.readings(telling));
        real = routes.stream().map(route -> Reports.realCosts(days, route)).toArray(double[][]::new);
        means = routes.stream()
                .map(route -> IntStream.range(0, chances.scenarioWeights().length)
                        .mapToDouble(scenario -> route.meanCost()
                                + route.shifts().entrySet().stream()
                                        .mapToDouble(
                                                shift -> dot(shift.getValue(), chances.in(scenario, shift.getKey())))
                                        .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int at = 0; at < first.length; at++) {
            sum += first[at] * second[at];
        }
        return sum;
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
        int size = reports.days().size();
        int[] heard = Sets.common(causes, reports.causes()).stream().toArray();
        byte[][] states = Arrays.stream(heard).mapToObj(reports.days()::states).toArray(byte[][]::new);
        double[][][] shifts = Arrays.stream(heard)
                .mapToObj(number -> routes.stream()
                        .map(route -> route.shifts().get(chances.causeOf(number)))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        Outcomes.OfJourney driven = new Outcomes.OfJourney(vehicles, size);
        Map<Long, Choice> chosen = new HashMap<>();
        int[] said = new int[heard.length];
        for (int day = 0; day < size; day++) {
            long key = 0;
            for (int at = 0; at < heard.length; at++) {
                said[at] = reports.causesOn(day).get(heard[at]) ? states[at][day] : Day.UNKNOWN;
                key = key * 0x9E3779B97F4A7C15L + said[at] + 2;
            }
            Choice choice = chosen.computeIfAbsent(key, any -> choose(heard, said, shifts));
            driven.routes()[day] = routes.get(choice.route());
            driven.expected()[day] = routes.get(0).meanCost() - choice.gain();
            driven.real()[day] = real[choice.route()][day];
        }
        work += (30L + 2L * heard.length) * size
                + (long) chosen.size() * (routes.size() + 20L * heard.length) * (4 + means[0].length + heard.length);
        return driven;
    }

    /** @param gain over the usual route, whose mean is known, so that luck that they share is left out */
    private record Choice(int route, double gain) {}

    private Choice choose(int[] heard, int[] said, double[][][] shifts) {
        Posterior posterior = new Posterior(chances);
        for (int at = 0; at < heard.length; at++) {
            if (said[at] != Day.UNKNOWN) {
                posterior.hear(heard[at], said[at]);
            }
        }
        double[] weights = posterior.weights();
        double[] costs = new double[routes.size()];
        Arrays.setAll(costs, route -> dot(means[route], weights));
        for (int at = 0; at < heard.length; at++) {
            int cause = chances.causeOf(heard[at]);
            double[] change = posterior.chances(cause).clone();
            for (int scenario = 0; scenario < weights.length; scenario++) {
                double[] own = chances.in(scenario, cause);
                for (int state = 0; state < change.length; state++) {
                    change[state] -= weights[scenario] * own[state];
                }
            }
            for (int route = 0; route < costs.length; route++) {
                costs[route] += shifts[at][route] == null ? 0 : dot(shifts[at][route], change);
            }
        }
        int best = 0;
        for (int route = 1; route < costs.length; route++) {
            best = costs[route] < costs[best] * (1 - 1e-11) ? route : best;
        }
        return new Choice(best, costs[0] - costs[best]);
    }
}
