package org.outrider.engine.dissertation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.routing.Ints;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Sets;

/** The routes that a probe could drive, cheapest first. Of those that reveal the same, only the cheapest is kept. */
final class ProbeOptions implements Options {
    private final BitSet nothing = new BitSet();
    private final List<ProbeRoute> routes;
    private final int[][] causes;

    ProbeOptions(Model model, List<ProbeRoute> candidates, BitSet relevant) {
        Map<BitSet, ProbeRoute> cheapest = new LinkedHashMap<>();
        candidates.stream()
                .sorted(Comparator.comparingDouble(ProbeRoute::cost))
                .forEachOrdered(
                        route -> cheapest.putIfAbsent(Sets.common(model.revealedBy(List.of(route)), relevant), route));
        routes = List.copyOf(cheapest.values());
        causes = cheapest.keySet().stream().map(seen -> seen.stream().toArray()).toArray(int[][]::new);
    }

    List<ProbeRoute> routes(int[] plan) {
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
        return routes.get(option).cost();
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
