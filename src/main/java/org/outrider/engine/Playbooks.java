package org.outrider.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.pricing.Decision;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.pricing.Price;
import org.outrider.engine.pricing.Tally;
import org.outrider.engine.routing.Journey;
import org.outrider.engine.routing.RoadGraph;
import org.outrider.risk.Cause;

/** Writes what pricing found out about a journey in the user's terms. */
final class Playbooks {
    private static final int MAX_ROUTES = 100;
    private static final int MAX_OUTCOMES = 500;

    private final RoadGraph roads;
    private final int maxRoutes;
    private final int maxOutcomes;

    /** The more trips there are, the shorter each one's lists, so that a result stays a few megabytes at most. */
    Playbooks(RoadGraph roads, int trips) {
        this.roads = roads;
        maxRoutes = (int) Math.max(10, MAX_ROUTES / Math.sqrt(trips));
        maxOutcomes = (int) Math.max(20, MAX_OUTCOMES / Math.sqrt(trips));
    }

    Playbook write(Journey journey, Price.OfJourney price) {
        String origin = roads.risks().network().node(journey.origin()).id();
        List<String> usual = roads.linkIds(journey.usualRoute());
        Estimate cost = new Estimate(
                journey.usualCost() - price.saving().value(), price.saving().margin());
        Price.Detail detail = price.detail();
        if (detail == null) {
            Estimate unknown = new Estimate(0, 1);
            return new Playbook(
                    origin,
                    journey.usualCost(),
                    usual,
                    cost,
                    0,
                    List.of(),
                    1,
                    List.of(),
                    1,
                    Map.of(),
                    unknown,
                    unknown,
                    unknown);
        }
        List<Tally.Route> listed =
                detail.routes().subList(0, Math.min(maxRoutes, detail.routes().size()));
        List<Playbook.Outcome> outcomes = new ArrayList<>();
        if (detail.tree() != null) {
            for (PlaybookLines.Line line : PlaybookLines.of(detail.tree(), roads.risks())) {
                int route = listed.indexOf(line.take().route());
                if (route >= 0) {
                    outcomes.add(outcome(line, route));
                }
            }
        }
        outcomes.sort(Comparator.comparingDouble(outcome -> -outcome.chance()));
        List<Playbook.Outcome> likeliest = List.copyOf(outcomes.subList(0, Math.min(maxOutcomes, outcomes.size())));
        return new Playbook(
                origin,
                journey.usualCost(),
                usual,
                cost,
                detail.draws(),
                listed.stream().map(route -> route(route, detail.draws())).toList(),
                rest(listed.stream().mapToDouble(Tally.Route::chance).sum()),
                likeliest,
                rest(likeliest.stream().mapToDouble(Playbook.Outcome::chance).sum()),
                linkUse(detail.routes()),
                Estimate.of(detail.chanceBelow()),
                Estimate.of(detail.chanceAbove()),
                Estimate.of(detail.chanceClosed()));
    }

    private static double rest(double chance) {
        return chance > 1 - 1e-12 ? 0 : 1 - chance;
    }

    private Playbook.Route route(Tally.Route route, int draws) {
        Estimate chance =
                draws == 0 ? Estimate.exactly(route.chance()) : Estimate.of(Figure.share(route.chance(), draws));
        return new Playbook.Route(roads.linkIds(route.arcs()), chance, route.expectedCost());
    }

    private Playbook.Outcome outcome(PlaybookLines.Line line, int route) {
        List<Playbook.Condition> conditions = new ArrayList<>();
        line.conditions().forEach((index, states) -> {
            Cause cause = roads.risks().cause(index);
            conditions.add(new Playbook.Condition(
                    cause.id(),
                    cause.name(),
                    states.stream().mapToObj(cause.stateNames()::get).toList()));
        });
        Decision.Take take = line.take();
        return new Playbook.Outcome(
                List.copyOf(conditions),
                take.chance(),
                route,
                take.weightedCost() / take.chance(),
                take.crossesClosure());
    }

    private Map<String, Double> linkUse(List<Tally.Route> routes) {
        double[] byLink = new double[roads.risks().network().linkCount()];
        for (Tally.Route route : routes) {
            for (int arc : route.arcs()) {
                byLink[roads.link(arc)] += route.chance();
            }
        }
        Map<String, Double> use = new LinkedHashMap<>();
        for (int link = 0; link < byLink.length; link++) {
            if (byLink[link] > 0) {
                use.put(roads.risks().network().link(link).id(), Math.min(1, byLink[link]));
            }
        }
        return use;
    }
}
