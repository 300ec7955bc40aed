package org.outrider.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.belief.Margins;
import org.outrider.engine.driving.DriveEvents;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.playbook.Decision;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.playbook.RouteTally;

/** Works out one journey's playbook from the days that it was played on. */
public final class PlayedDetail {
    private static final int MAX_LINES = 500;

    /** Days on which the fleet leaves on one route for the same reasons. */
    private record Case(@Nullable Map<Integer, Integer> conditions, Route route) {}

    private PlayedDetail() {}

    public static Price.Detail of(RoadGraph roads, Outcomes outcomes, int journey, double usualCost) {
        Days days = outcomes.days();
        Outcomes.OfJourney driven = outcomes.journeys().get(journey);
        DriveEvents events = driven.events();
        RouteTally tally = new RouteTally(roads, usualCost, UnaryOperator.identity());
        int draws = days.exact() ? 0 : days.size();
        if (events == null) {
            return tally.detail(
                    onFixedRoutes(tally, outcomes, driven, roads.graph().chances()), draws, null);
        }
        Map<Case, Ints> cases = new LinkedHashMap<>();
        for (int day = 0; day < days.size(); day++) {
            cases.computeIfAbsent(new Case(events.conditions(day), driven.routes()[day]), any -> new Ints())
                    .add(day);
        }
        Map<Map<Integer, Integer>, Decision.Take> likeliest = new LinkedHashMap<>();
        cases.forEach((each, some) -> {
            Map<Integer, Integer> said = new HashMap<>();
            Objects.requireNonNullElse(each.conditions(), Map.<Integer, Integer>of())
                    .forEach((number, state) -> said.put(roads.graph().chances().causeOf(number), state));
            Decision.Take take = count(tally, days, driven, events, each.route(), said, some.toArray(), usualCost);
            if (each.conditions() != null) {
                likeliest.merge(each.conditions(), take, (one, other) -> other.chance() > one.chance() ? other : one);
            }
        });
        double cutOff = days.share(day -> !driven.hasWay(day));
        double warned = days.share(day -> driven.routes()[day].arcs().length == 0);
        return tally.detail(
                likeliest.entrySet().stream()
                        .sorted(Comparator.comparingDouble(
                                entry -> -entry.getValue().chance()))
                        .limit(MAX_LINES)
                        .map(entry -> line(
                                entry.getKey(), entry.getValue(), roads.graph().chances()))
                        .toList(),
                draws,
                cutOff == 0
                        ? new Estimate(0, days.exact() ? 0 : 1)
                        : Margins.share(Math.min(1, warned / cutOff), (int) Math.ceil(cutOff * draws)));
    }

    /** A case's cost is its mean over the days with a way. One with none counts as no change. */
    private static Decision.Take count(
            RouteTally tally,
            Days days,
            Outcomes.OfJourney driven,
            DriveEvents events,
            Route route,
            Map<Integer, Integer> said,
            int[] some,
            double usualCost) {
        double weight = Arrays.stream(some).mapToDouble(days::weight).sum();
        double withWay = Arrays.stream(some)
                .filter(driven::hasWay)
                .mapToDouble(days::weight)
                .sum();
        double cost = withWay == 0
                ? usualCost
                : Arrays.stream(some)
                                .filter(driven::hasWay)
                                .mapToDouble(day -> days.weight(day) * driven.real()[day])
                                .sum()
                        / withWay;
        // Only a sensor that may be wrong is ever driven against.
        Decision.Take take = tally.add(
                route.arcs(),
                weight,
                route.arcs().length == 0 ? 0 : cost,
                Sets.of(said.keySet().stream().mapToInt(Integer::intValue).toArray()),
                cause -> said.getOrDefault(cause, Day.UNKNOWN));
        tally.compare(weight, cost - usualCost);
        for (int day : some) {
            DriveEvents.Turn turn = events.firstTurn(day);
            if (turn != null) {
                take.route().addTurn(turn.arc(), new RouteTally.WayOn(turn.back(), turn.next()), days.weight(day));
            }
        }
        return route.arcs().length == 0 ? take : take.stranding(Math.max(0, weight - withWay));
    }

    private static List<Price.Line> onFixedRoutes(
            RouteTally tally, Outcomes outcomes, Outcomes.OfJourney driven, CauseChances chances) {
        Days days = outcomes.days();
        List<Price.Line> lines = new ArrayList<>();
        double usual = tally.usualCost();
        for (int day = 0; day < days.size(); day++) {
            BitSet heard = outcomes.reports().causesOn(day);
            Day reported = outcomes.reports().on(day);
            BitSet causes = Sets.of(heard.stream().map(chances::causeOf).toArray());
            Day byCause = cause -> reported.state(heard.get(cause) ? cause : cause + chances.causeCount());
            Decision.Take take =
                    tally.add(driven.routes()[day].arcs(), days.weight(day), driven.believed()[day], causes, byCause);
            tally.compare(days.weight(day), driven.believed()[day] - usual);
            if (days.exact() && days.size() <= 4 * MAX_LINES) {
                Map<Integer, Integer> conditions = new LinkedHashMap<>();
                heard.stream()
                        .filter(cause -> reported.state(cause) != Day.UNKNOWN)
                        .forEach(cause -> conditions.put(cause, reported.state(cause)));
                lines.add(line(conditions, take, chances));
            }
        }
        return lines;
    }

    private static Price.Line line(Map<Integer, Integer> states, Decision.Take take, CauseChances chances) {
        Map<Integer, BitSet> conditions = new LinkedHashMap<>();
        states.forEach((cause, state) -> conditions.put(chances.causeOf(cause), Sets.of(state)));
        return new Price.Line(conditions, take);
    }
}
