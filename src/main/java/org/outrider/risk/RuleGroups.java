package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.network.Structure;

/** Divides the links that a rule picks into the groups that fail together. */
final class RuleGroups {
    /**
     * What becomes one cause.
     *
     * @param effectsOn what each state does to one of the links
     * @param reach whether its area touches a line; null if it is not an area's
     */
    record Group(
            String id,
            String name,
            int[] links,
            List<State> states,
            IntToDoubleFunction shareOfRoad,
            @Nullable Predicate<List<LatLon>> reach,
            IntFunction<List<Effect>> effectsOn) {
        /** Each state does the same to all the links. */
        Group(
                String id,
                String name,
                int[] links,
                List<State> states,
                IntToDoubleFunction shareOfRoad,
                @Nullable Predicate<List<LatLon>> reach) {
            this(
                    id,
                    name,
                    links,
                    states,
                    shareOfRoad,
                    reach,
                    link -> states.stream().map(State::effect).toList());
        }
    }

    private final Network network;
    private final Selections selections;

    RuleGroups(Network network) {
        this.network = network;
        selections = new Selections(network);
    }

    List<Group> of(Rule rule) {
        if (rule.roads() instanceof Selector.Scenarios) {
            return List.of();
        }
        List<int[]> parts = selections.parts(rule.roads(), rule.bothDirections());
        if (rule.roads() instanceof Selector.Observed observed) {
            return IntStream.range(0, parts.size())
                    .mapToObj(part -> observed(
                            rule.id() + ":" + (part + 1),
                            parts.get(part),
                            observed.roads().get(part).states()))
                    .toList();
        }
        if (rule.grouping() == Rule.Grouping.BY_POLYGON && rule.roads() instanceof Selector.Area area) {
            return IntStream.range(0, parts.size())
                    .mapToObj(part -> polygon(rule, part + 1, area.polygons().get(part), parts.get(part)))
                    .toList();
        }
        if (rule.grouping() == Rule.Grouping.BY_CELL && rule.roads() instanceof Selector.Area area) {
            return cells(rule, area, parts);
        }
        int[] links =
                parts.stream().flatMapToInt(Arrays::stream).sorted().distinct().toArray();
        Predicate<List<LatLon>> reach =
                rule.roads() instanceof Selector.Area area ? Selections.reachOf(area.polygons()) : null;
        if (rule.grouping() != Rule.Grouping.SEPARATELY) {
            return List.of(new Group(rule.id(), rule.name(), links, rule.states(), this::shareOfRoad, reach));
        }
        return byRoad(links, rule.bothDirections())
                .map(road -> new Group(
                        rule.id() + ":" + network.link(road[0]).id(),
                        RoadNames.of(network, road),
                        road,
                        rule.states(),
                        this::shareOfRoad,
                        reach))
                .toList();
    }

    /** Whether a group of this rule is one whole bridge, tunnel or ford. */
    boolean isStructure(Rule rule, Group group) {
        return rule.grouping() == Rule.Grouping.SEPARATELY
                && !(rule.roads() instanceof Selector.Observed)
                && network.link(group.links()[0]).structure() != Structure.ROAD;
    }

    private Group observed(String id, int[] road, List<State> states) {
        double minutes = minutes(road);
        return new Group(
                id, RoadNames.of(network, road), road, states, link -> share(link, road.length, minutes), null);
    }

    private Group polygon(Rule rule, int number, Selector.Polygon polygon, int[] links) {
        String name = polygon.name().isBlank()
                ? rule.name() + " " + number
                : RoadNames.ofArea(polygon.name(), network, links);
        return new Group(
                rule.id() + ":" + number,
                name,
                links,
                rule.states(),
                this::shareOfRoad,
                Selections.reachOf(List.of(polygon)));
    }

    /** Small polygons stay whole. The large ones share one grid, and a road lies in one cell, so it floods only once. */
    private List<Group> cells(Rule rule, Selector.Area area, List<int[]> parts) {
        List<Group> groups = new ArrayList<>();
        List<Selector.Polygon> large = new ArrayList<>();
        BitSet cut = new BitSet();
        for (int part = 0; part < parts.size(); part++) {
            Selector.Polygon polygon = area.polygons().get(part);
            if (polygon.isLarge()) {
                large.add(polygon);
                Arrays.stream(parts.get(part)).forEach(cut::set);
            } else {
                groups.add(polygon(rule, part + 1, polygon, parts.get(part)));
            }
        }
        Map<String, IntStream.Builder> byCell = new TreeMap<>();
        byRoad(cut.stream().toArray(), true)
                .forEach(road -> Arrays.stream(road)
                        .forEach(byCell.computeIfAbsent(Cells.of(network, road), cell -> IntStream.builder())));
        List<String> ids = List.copyOf(byCell.keySet());
        List<int[]> cells = byCell.values().stream()
                .map(links -> links.build().sorted().toArray())
                .toList();
        List<String> names = RoadNames.ofCells(network, cells);
        Predicate<List<LatLon>> reach = Selections.reachOf(large);
        for (int cell = 0; cell < cells.size(); cell++) {
            groups.add(new Group(
                    rule.id() + ":cell:" + ids.get(cell),
                    names.get(cell),
                    cells.get(cell),
                    rule.states(),
                    this::shareOfRoad,
                    reach));
        }
        return groups;
    }

    private Stream<int[]> byRoad(int[] links, boolean bothDirections) {
        Map<Integer, IntStream.Builder> byRoad = new LinkedHashMap<>();
        for (int link : links) {
            byRoad.computeIfAbsent(roadOf(link, bothDirections), road -> IntStream.builder())
                    .add(link);
        }
        return byRoad.values().stream().map(members -> members.build().toArray());
    }

    private int roadOf(int link, boolean bothDirections) {
        Roads roads = network.roads();
        if (!bothDirections) {
            return roads.stretch(link);
        }
        if (network.link(link).structure() != Structure.ROAD) {
            return selections.structures().wholeOf(link);
        }
        int opposite = roads.opposite(link);
        return opposite == Roads.NONE ? roads.stretch(link) : Math.min(roads.stretch(link), roads.stretch(opposite));
    }

    private double shareOfRoad(int link) {
        int[] road = network.roads().stretchLinks(link);
        return share(link, road.length, minutes(road));
    }

    private double share(int link, int roadLinks, double roadMinutes) {
        return roadMinutes > 0 ? network.link(link).minutes() / roadMinutes : 1.0 / roadLinks;
    }

    private double minutes(int[] links) {
        double minutes = 0;
        for (int link : links) {
            minutes += network.link(link).minutes();
        }
        return minutes;
    }
}
