package org.outrider.engine;

import java.util.List;
import java.util.Map;

/**
 * What one trip's vehicles do for each thing they may learn: the dissertation's hyperpath.
 *
 * @param draws 0 when every chance here is exact, and otherwise the number of draws they were counted on
 * @param routes the likeliest first; {@code otherRoutesChance} is what those not listed add up to
 * @param outcomes the likeliest first; on fixed routes, empty when the playbook was sampled; and {@code otherOutcomesChance} is what
 *     those not listed add up to
 * @param linkUse for every link that the fleet may take, by id, the chance that it does
 * @param chanceBelow the chance that, once the reports are in, the trip is expected to cost less than it was without
 *     them (Table 5.13); with {@code chanceAbove} it leaves the chance of no change
 * @param chanceOfClosedRoute the chance that the best route still crosses a road that was reported closed
 */
public record Playbook(
        String originNode,
        double costWithoutInformation,
        List<String> routeWithoutInformation,
        Estimate expectedCost,
        int draws,
        List<Route> routes,
        double otherRoutesChance,
        List<Outcome> outcomes,
        double otherOutcomesChance,
        Map<String, Double> linkUse,
        Estimate chanceBelow,
        Estimate chanceAbove,
        Estimate chanceOfClosedRoute,
        double costWithoutInformationMargin) {
    /** With an exact cost without information. */
    public Playbook(
            String originNode,
            double costWithoutInformation,
            List<String> routeWithoutInformation,
            Estimate expectedCost,
            int draws,
            List<Route> routes,
            double otherRoutesChance,
            List<Outcome> outcomes,
            double otherOutcomesChance,
            Map<String, Double> linkUse,
            Estimate chanceBelow,
            Estimate chanceAbove,
            Estimate chanceOfClosedRoute) {
        this(
                originNode,
                costWithoutInformation,
                routeWithoutInformation,
                expectedCost,
                draws,
                routes,
                otherRoutesChance,
                outcomes,
                otherOutcomesChance,
                linkUse,
                chanceBelow,
                chanceAbove,
                chanceOfClosedRoute,
                0);
    }

    /**
     * A route that the fleet may take.
     *
     * @param links link ids in driving order; empty for "cut off: do not send", where the reports leave no way
     * @param expectedCost its mean cost on the days when it is taken
     * @param turnBacks the likeliest first
     */
    public record Route(List<String> links, Estimate chance, double expectedCost, List<TurnBack> turnBacks) {
        /** On which nobody turns back. */
        public Route(List<String> links, Estimate chance, double expectedCost) {
            this(links, chance, expectedCost, List.of());
        }
    }

    /**
     * A place where a route may be found closed.
     *
     * @param link the one that drivers cannot enter
     * @param chance that it is the first closure met, when the route is taken
     * @param back the links that they then drive back along, the last one driven first
     * @param nextWay their next best way from there, most often; empty if there is none
     */
    public record TurnBack(
            String link, String causeId, String causeName, Estimate chance, List<String> back, List<String> nextWay) {}

    /**
     * One line of instructions: if all the conditions hold, take the route.
     *
     * @param route an index into {@link Playbook#routes}
     * @param crossesClosure whether the route crosses a road that the conditions say is closed
     * @param cutOffChance that drivers who leave on this line find no way; 0 on fixed routes
     */
    public record Outcome(
            List<Condition> conditions,
            double chance,
            int route,
            double expectedCost,
            boolean crossesClosure,
            double cutOffChance) {
        /** On which everyone arrives. */
        public Outcome(
                List<Condition> conditions, double chance, int route, double expectedCost, boolean crossesClosure) {
            this(conditions, chance, route, expectedCost, crossesClosure, 0);
        }
    }

    /** A cause is reported in one of these states. */
    public record Condition(String causeId, String causeName, List<String> states) {}
}
