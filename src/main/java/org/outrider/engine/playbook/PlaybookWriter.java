package org.outrider.engine.playbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outrider.engine.Estimate;
import org.outrider.engine.Playbook;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;

/** Writes what pricing found out about a journey in the user's terms. */
public final class PlaybookWriter {
    private static final int MAX_ROUTES = 100;
    private static final int MAX_OUTCOMES = 500;
    private static final int MAX_TURN_BACKS = 4;

    private final RoadGraph roads;
    private final int maxRoutes;
    private final int maxOutcomes;

    /** The more trips there are, the shorter each one's lists, so that a result stays a few megabytes at most. */
    public PlaybookWriter(RoadGraph roads, int trips) {
        this.roads = roads;
        maxRoutes = (int) Math.max(10, MAX_ROUTES / Math.sqrt(trips));
        maxOutcomes = (int) Math.max(20, MAX_OUTCOMES / Math.sqrt(trips));
    }

    public Playbook write(Journey journey, Route usualRoute, Estimate usualCost, Price.OfJourney price) {
        String origin = roads.nodeIdNear(journey.origin());
        List<String> usual = roads.linkIds(usualRoute.arcs());
        Estimate cost = usualCost.plus(price.saving().times(-1));
        Price.Detail detail = price.detail();
        if (detail == null) {
            Estimate unknown = new Estimate(0, 1);
            return new Playbook(
                    origin,
                    usualCost.value(),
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
                    unknown,
                    usualCost.marginOfError());
        }
        List<RouteTally.Use> listed =
                detail.routes().subList(0, Math.min(maxRoutes, detail.routes().size()));
        List<Playbook.Outcome> outcomes = new ArrayList<>();
        for (Price.Line line : JoinedLines.of(detail.lines(), roads.graph())) {
            int route = listed.indexOf(line.take().route());
            if (route >= 0) {
                outcomes.add(outcome(line, route));
            }
        }
        outcomes.sort(Comparator.comparingDouble(outcome -> -outcome.chance()));
        List<Playbook.Outcome> likeliest = List.copyOf(outcomes.subList(0, Math.min(maxOutcomes, outcomes.size())));
        return new Playbook(
                origin,
                usualCost.value(),
                usual,
                cost,
                detail.draws(),
                listed.stream().map(route -> route(route, detail.draws())).toList(),
                rest(listed.stream().mapToDouble(RouteTally.Use::chance).sum()),
                likeliest,
                rest(likeliest.stream().mapToDouble(Playbook.Outcome::chance).sum()),
                linkUse(detail.routes()),
                detail.chanceBelow(),
                detail.chanceAbove(),
                detail.chanceClosed(),
                usualCost.marginOfError());
    }

    /** Names the states allowed for each cause. */
    public static List<Playbook.Condition> conditions(Risks risks, Map<Integer, BitSet> states) {
        return states.entrySet().stream()
                .map(entry -> {
                    Cause cause = risks.cause(entry.getKey());
                    return new Playbook.Condition(
                            cause.id(),
                            cause.name(),
                            entry.getValue().stream()
                                    .mapToObj(cause.stateNames()::get)
                                    .toList());
                })
                .toList();
    }

    private static double rest(double chance) {
        return chance > 1 - 1e-12 ? 0 : 1 - chance;
    }

    public Playbook.Route route(RouteTally.Use route, int draws) {

        return new Playbook.Route(
                roads.linkIds(route.arcs()),
                Margins.share(route.chance(), draws),
                route.expectedCost(),
                route.turns().entrySet().stream()
                        .map(turn -> turnBack(route, turn.getKey(), turn.getValue(), draws))
                        .sorted(Comparator.comparingDouble(
                                turn -> -turn.chance().value()))
                        .limit(MAX_TURN_BACKS)
                        .toList());
    }

    private Playbook.TurnBack turnBack(RouteTally.Use route, int arc, Map<RouteTally.WayOn, Double> ways, int draws) {
        Cause cause = roads.risks().cause(roads.revealedBy(arc));
        RouteTally.WayOn usual =
                Collections.max(ways.entrySet(), Map.Entry.comparingByValue()).getKey();
        double chance = ways.values().stream().mapToDouble(Double::doubleValue).sum() / route.weight();
        return new Playbook.TurnBack(
                roads.linkIds(new int[] {arc}).get(0),
                cause.id(),
                cause.name(),
                Margins.share(Math.min(1, chance), (int) Math.ceil(draws * route.chance())),
                roads.linkIds(usual.back().stream().mapToInt(Integer::intValue).toArray()),
                roads.linkIds(usual.next().arcs()));
    }

    private Playbook.Outcome outcome(Price.Line line, int route) {
        Decision.Take take = line.take();
        return new Playbook.Outcome(
                conditions(roads.risks(), line.conditions()),
                take.chance(),
                route,
                take.weightedCost() / take.chance(),
                take.crossesClosure(),
                Math.min(1, take.stranded() / take.chance()));
    }

    private Map<String, Double> linkUse(List<RouteTally.Use> routes) {
        double[] byLink = new double[roads.risks().network().linkCount()];
        for (RouteTally.Use route : routes) {
            Arrays.stream(roads.links(route.arcs())).distinct().forEach(link -> byLink[link] += route.chance());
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
