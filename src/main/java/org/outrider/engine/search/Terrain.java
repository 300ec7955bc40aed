package org.outrider.engine.search;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.outrider.engine.routing.Model;

/**
 * Where probes might go. Searching a whole city for every move is slow, so most moves keep to the pooled routes and to
 * the roads that earlier searches of the whole city turned up.
 */
final class Terrain {
    private final Model model;
    private final List<RoutePool> pools;
    private final Area whole;
    private final Map<Integer, Bearings> bearings = new ConcurrentHashMap<>();
    private final BitSet discovered = new BitSet();
    private BitSet known = new BitSet();

    Terrain(Model model, List<RoutePool> pools) {
        this.model = model;
        this.pools = pools;
        whole = Area.whole(model.graph());
    }

    List<RoutePool> pools() {
        return pools;
    }

    Bearings bearings(int journey) {
        return bearings.computeIfAbsent(journey, any -> Bearings.of(model.graph(), model.journey(journey)));
    }

    Area whole() {
        return whole;
    }

    /** A copy for one search to extend. */
    Area nearby() {
        return Area.around(model.graph(), known);
    }

    synchronized void discover(int[] arcs) {
        for (int arc : arcs) {
            discovered.set(arc);
        }
    }

    /** Shares what has been discovered. Doing that only between rounds keeps searches independent of their timing. */
    synchronized void share() {
        pools.forEach(pool -> pool.routes().forEach(this::discover));
        known = (BitSet) discovered.clone();
    }
}
