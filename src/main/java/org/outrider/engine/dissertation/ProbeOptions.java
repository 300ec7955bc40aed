package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;

/** The routes that a probe could drive, cheapest first. Of those that reveal the same, only the cheapest is kept. */
final class ProbeOptions implements TabuOptions {
    private final BitSet nothing = new BitSet();
    private final List<Route> routes;
    private final int[][] causes;

    ProbeOptions(FastModel model, List<Route> candidates, BitSet relevant) {
        Map<BitSet, Route> cheapest = new LinkedHashMap<>();
        candidates.stream()
                .sorted(Comparator.comparingDouble(Route::meanCost))
                .forEachOrdered(route -> cheapest.putIfAbsent(Sets.common(route.sights(), relevant), route));
        routes = List.copyOf(cheapest.values());
        causes = cheapest.keySet().stream().map(seen -> seen.stream().toArray()).toArray(int[][]::new);
    }

    List<Route> routes(int[] plan) {
        return Arrays.stream(plan).sorted().mapToObj(routes::get).toList();
    }

    @Override
    public int size() {
        return causes.length;
    }

    @Override
    public int[] causes(int option) {
        return causes[option];
    }

    @Override
    public BitSet alreadyRevealed() {
        return nothing;
    }

    @Override
    public double cost(int option) {
        return routes.get(option).meanCost();
    }

    @Override
    public boolean mayRepeat() {
        return true;
    }

    @Override
    public int[] extend(int[] plan, int[] more) {
        return Ints.concat(plan, more);
    }
}
