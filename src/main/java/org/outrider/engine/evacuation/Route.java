package org.outrider.engine.evacuation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;

/** A route on the model's graph, ready to be costed on many days. Routes are equal if they are the same drive. */
public final class Route {
    private final ProbeRoute drive;
    private final int[] causes;
    private final double[][] shifts;
    private final BitSet sights;
    private final int hash;

    public Route(Model model, ProbeRoute drive) {
        this.drive = drive;
        Map<Integer, double[]> along = model.graph().shiftsAlong(drive.arcs());
        causes = along.keySet().stream().mapToInt(Integer::intValue).toArray();
        // One place is kept in front for the unknown state, which shifts nothing.
        shifts = along.values().stream()
                .map(byState -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(byState))
                        .toArray())
                .toArray(double[][]::new);
        sights = model.revealedBy(List.of(drive));
        hash = 31 * Arrays.hashCode(drive.arcs()) + drive.journey();
    }

    static Route of(Model model, int journey, int[] arcs) {
        return new Route(model, model.probe(journey, arcs));
    }

    public static Route usual(Model model, int journey) {
        return of(model, journey, model.journey(journey).usualRoute());
    }

    public ProbeRoute drive() {
        return drive;
    }

    public int journey() {
        return drive.journey();
    }

    public double meanCost() {
        return drive.cost();
    }

    /** The causes that its cost depends on. Not a copy. */
    int[] causes() {
        return causes;
    }

    /** The causes that driving it reveals. Not a copy. */
    BitSet sights() {
        return sights;
    }

    static BitSet sightsOf(Collection<Route> routes) {
        BitSet seen = new BitSet();
        routes.forEach(route -> seen.or(route.sights));
        return seen;
    }

    /** Its expected cost, given a state or {@link Days#UNKNOWN} for each cause. */
    public double cost(IntUnaryOperator stateOfCause) {
        double cost = drive.cost();
        for (int at = 0; at < causes.length; at++) {
            cost += shifts[at][stateOfCause.applyAsInt(causes[at]) + 1];
        }
        return cost;
    }

    /** What it really costs on each day. */
    double[] costs(Days days) {
        return costs(days, sights, new double[days.size()]);
    }

    /** Writes and returns what it is expected to cost on each day, once some causes are revealed. */
    double[] costs(Days days, BitSet revealed, double[] byDay) {
        Arrays.fill(byDay, drive.cost());
        for (int at = 0; at < causes.length; at++) {
            if (revealed.get(causes[at])) {
                byte[] states = days.states(causes[at]);
                double[] shift = shifts[at];
                for (int day = 0; day < byDay.length; day++) {
                    byDay[day] += shift[states[day] + 1];
                }
            }
        }
        return byDay;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route
                && hash == route.hash
                && journey() == route.journey()
                && Arrays.equals(drive.arcs(), route.drive.arcs());
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
