package org.outrider.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Roads;

/** Makes a cause of the wet roads in each small square of the map, and a scenario of each flood. */
final class FloodCauses {
    private static final double SQUARE_METERS = 250;

    private final Network network;
    private final Selector.Depths depths;
    private final int[] positionOfLink;
    private final Map<String, FloodStates> causes = new LinkedHashMap<>();

    FloodCauses(Network network, String ruleId, Selector.Depths depths) {
        this.network = network;
        this.depths = depths;
        positionOfLink = new int[network.linkCount()];
        Arrays.fill(positionOfLink, -1);
        for (int at = 0; at < depths.links().size(); at++) {
            positionOfLink[network.getLink(depths.links().get(at))] = at;
        }
        Map<List<Long>, List<FloodTier>> squares = new LinkedHashMap<>();
        for (int link : wetLinks()) {
            double[] chances = depths.floods().stream()
                    .mapToDouble(flood -> FloodTier.closingChance(
                            flood.millimeters().get(positionOfLink[link]), 1000 * depths.errorMeters()))
                    .toArray();
            FloodTier.place(link, chances, squares.computeIfAbsent(squareOf(link), any -> new ArrayList<>()));
        }
        for (List<FloodTier> tiers : squares.values()) {
            tiers.sort(Comparator.comparingDouble(FloodTier::exposure));
            add(ruleId, tiers);
        }
    }

    /** The links that some flood reaches, in rising order. */
    private int[] wetLinks() {
        return IntStream.range(0, depths.links().size())
                .filter(at -> depths.floods().stream()
                        .anyMatch(flood -> flood.millimeters().get(at) > 0))
                .map(at -> network.getLink(depths.links().get(at)))
                .filter(link -> Selector.Depths.canFlood(network.link(link), depths.bridgesStayDry()))
                .sorted()
                .toArray();
    }

    private void add(String ruleId, List<FloodTier> tiers) {
        FloodStates states = new FloodStates(network, depths, tiers, link -> positionOfLink[link]);
        if (states.count() > FloodStates.LIMIT && tiers.size() > 1) {
            add(ruleId, tiers.subList(0, tiers.size() / 2));
            add(ruleId, tiers.subList(tiers.size() / 2, tiers.size()));
        } else {
            causes.put(ruleId + ":" + network.link(states.links()[0]).id(), states);
        }
    }

    /** A road stays whole, with both its directions. */
    private List<Long> squareOf(int link) {
        Link first = network.link(roadOf(link));
        LatLon from = network.getPosition(first.from());
        LatLon to = network.getPosition(first.to());
        double degrees = SQUARE_METERS / LatLon.METERS_PER_DEGREE;
        long row = Math.round((from.lat() + to.lat()) / 2 / degrees);
        return List.of(
                row,
                Math.round((from.lon() + to.lon()) / 2 * Math.cos(Math.toRadians((double) row * degrees)) / degrees));
    }

    private int roadOf(int link) {
        Roads roads = network.roads();
        int opposite = roads.opposite(link);
        return Math.min(roads.stretch(link), roads.stretch(opposite == Roads.NONE ? link : opposite));
    }

    List<RuleGroups.Group> groups() {
        Iterator<String> names = RoadNames.ofCells(
                        network,
                        causes.values().stream().map(FloodStates::links).toList())
                .iterator();
        List<RuleGroups.Group> groups = new ArrayList<>();
        causes.forEach((id, states) -> groups.add(new RuleGroups.Group(
                id, names.next(), states.links(), states.states(), link -> 1, null, states::effectsOn)));
        return groups;
    }

    /** One for each flood, or none if there is only one kind of event. */
    List<Scenario> scenarios() {
        List<Scenario> scenarios = new ArrayList<>();
        for (Flood flood : depths.floods()) {
            Map<String, List<Double>> chances = new LinkedHashMap<>();
            causes.forEach((id, states) -> chances.put(id, states.chancesIn(scenarios.size())));
            scenarios.add(new Scenario(flood.name(), flood.chance(), chances));
        }
        return scenarios.size() == 1 ? List.of() : scenarios;
    }
}
