package org.outrider.engine.search.pool;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.outrider.engine.graph.FastModel;

/**
 * Where probes might go. Searching a whole city for every move is slow, so most moves keep to the pooled routes and to
 * the roads that earlier searches of the whole city turned up.
 */
final class ProbeRoads {
    private final FastModel model;
    private final List<RoutePool> pools;
    private final ArcSubset whole;
    private final Map<Integer, MeanDistances> distances = new ConcurrentHashMap<>();
    private final BitSet discovered = new BitSet();
    private BitSet known = new BitSet();

    ProbeRoads(FastModel model, List<RoutePool> pools) {
        this.model = model;
        this.pools = pools;
        whole = ArcSubset.whole(model.graph());
    }

    List<RoutePool> pools() {
        return pools;
    }

    MeanDistances distances(int journey) {
        return distances.computeIfAbsent(journey, any -> MeanDistances.of(model.graph(), model.journey(journey)));
    }

    ArcSubset whole() {
        return whole;
    }

    /** A copy for one search to extend. */
    ArcSubset nearby() {
        return ArcSubset.around(model.graph(), known);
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
