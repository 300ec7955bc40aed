package org.outrider.engine.driving.turnback;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.outrider.engine.graph.Corridor;

/**
 * Somewhere to drive to, with the price of each closure on the way there: the time to turn round, and the detour from that
 * spot. Prices are worked out when a route first needs them.
 *
 * @param chancesOfWay by scenario, or empty. Only days with a way count, so a driver gives little weight to a scenario that leaves none
 * @param plainPrices those that take every other road to be open
 */
record Goal(Corridor corridor, double[] chancesOfWay, Map<Integer, Double> prices, Map<Integer, Double> plainPrices) {
    Goal(Corridor corridor, double[] chancesOfWay) {
        this(corridor, chancesOfWay, new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    }
}
