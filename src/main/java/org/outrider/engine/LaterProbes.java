package org.outrider.engine;

import java.util.List;

/**
 * Where the probes after the first go, when they are sent one by one.
 *
 * @param expectedCost what they are expected to pay between them; exact on fixed routes
 * @param routes their costs are means before any report
 * @param orders by probe, and then the likeliest first; on any day exactly one holds for each probe
 */
public record LaterProbes(int count, double expectedCost, List<Plan.Probe> routes, List<Order> orders) {
    /**
     * If the reports so far meet all the conditions, send this probe on this route.
     *
     * @param probe counted from 1, so 2 or more
     * @param route an index into {@link LaterProbes#routes}
     */
    public record Order(int probe, List<Playbook.Condition> conditions, double chance, int route) {}
}
