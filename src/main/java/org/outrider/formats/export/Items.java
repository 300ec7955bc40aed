package org.outrider.formats.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.engine.Clearance;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.OnTime;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.formats.export.Item.Kind;
import org.outrider.network.LatLon;
import org.outrider.network.Locator;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.RoadSpot;
import org.outrider.network.RouteEnds;
import org.outrider.report.CutOffText;
import org.outrider.report.Figures;
import org.outrider.report.Instructions;
import org.outrider.report.PlaceNames;
import org.outrider.report.PlaybookText;
import org.outrider.report.RouteNames;
import org.outrider.report.Summary;
import org.outrider.report.TurnBackText;
import org.outrider.risk.Risks;

/** Lists what a result holds, once for all the formats. */
final class Items {

    private final Problem problem;
    private final Result result;
    private final Network network;
    private final Risks risks;
    private final Instructions instructions;
    private final Locator locator;
    private final Map<Place, Optional<RoadSpot>> spots = new HashMap<>();
    private final Map<Integer, RouteNames> namesByTrip = new HashMap<>();
    private final List<Item> items = new ArrayList<>();

    private Items(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        network = problem.network();
        risks = problem.risks();
        locator = new Locator(network, problem.access());
        instructions = new Instructions(result.plan(), risks, problem.accuracy());
    }

    static List<Item> of(Problem problem, Result result) {
        Items list = new Items(problem, result);
        list.addCutOffs();
        list.addSummary();
        list.addSensors();
        list.addProbes();
        list.addLaterProbes();

        list.addDepot();
        for (int trip = 0; trip < result.trips().size(); trip++) {
            list.addEnds(trip);
            list.addPlaybook(trip, result.trips().get(trip));
        }
        return list.items;
    }

    /** These come first, as they do on the page. */
    private void addCutOffs() {
        List<CutOff> cutOffs = result.driving().turnsBack() ? result.outlook().cutOffs() : List.of();
        for (int trip = 0; trip < cutOffs.size(); trip++) {
            CutOff cutOff = cutOffs.get(trip);
            addText(Kind.CUT_OFF, 0, trip, "Cut off, with every route closed", cutOff.chance(), Item.NONE);
            if (cutOff.shareWarned() != null && cutOff.chance().value() > 0) {
                addText(
                        Kind.CUT_OFF_WARNING,
                        0,
                        trip,
                        "Of those days, warned before anyone leaves",
                        cutOff.shareWarned(),
                        Item.NONE);
            }
        }
    }

    private void addSummary() {
        summary("Expected trip with no information", result.withoutInformation());
        summary("Expected trip with this plan", result.expectedCost());
        summary("Expected trip with perfect information", result.costWithPerfectInformation());
        summary("All vehicles with no information", Summary.systemCostWithoutInformation(result));
        summary("All vehicles with this plan", Summary.systemCost(result));
        Estimate errors = result.outlook().costOfErrors();
        if (errors != null) {
            summary("What the sensors’ errors add to the expected trip", errors);
        }
        Clearance clearance = result.outlook().clearance();
        if (clearance != null) {
            summary("Last vehicle arrives with no information", clearance.withoutInformation());
            summary("Last vehicle arrives with this plan", clearance.withPlan());
            if (result.driving().turnsBack() && result.probeCount() > 0) {
                summary("Wait for the reports, which is part of the expected trip", clearance.waiting());
            }
        }
        OnTime onTime = result.outlook().onTime();
        if (onTime != null) {
            String within = "There within " + Figures.plain(onTime.minutes());
            summary(within + " with no information", onTime.withoutInformation(), Item.NONE);
            summary(within + " with this plan", onTime.withPlan(), Item.NONE);
        }
        if (result.driving().turnsBack()) {
            summary("Drivers turn back at closed roads. Times are for the days on which there is a way", Item.NONE);
        }
        summary(result.provenOptimal() ? "The plan is proven best" : "The plan is not proven best", Item.NONE);
        result.warnings().forEach(warning -> summary(warning, Item.NONE));
    }

    private void summary(String name, Estimate minutes) {
        summary(name, Item.NONE, minutes);
    }

    private void summary(String name, Estimate chance, Estimate minutes) {
        items.add(new Item(Kind.SUMMARY, 0, "", name, chance, minutes, List.of(), List.of()));
    }

    private void addSensors() {
        List<String> sensors = result.plan().sensors();
        for (int at = 0; at < sensors.size(); at++) {
            addWatch(Kind.SENSOR, at + 1, "", network.getLink(sensors.get(at)));
        }
    }

    private void addProbes() {
        Set<String> deciding = result.trips().stream()
                .flatMap(playbook -> playbook.outcomes().stream())
                .flatMap(outcome -> outcome.conditions().stream())
                .map(Playbook.Condition::causeId)
                .collect(Collectors.toSet());
        int number = 0;
        for (Plan.Probe probe : result.plan().probes()) {

            addProbe(Kind.PROBE, ++number, probe);
            for (String id :
                    result.driving().turnsBack() ? probe.checkpoints() : firstOfEach(deciding, probe.links())) {
                addWatch(Kind.CHECKPOINT, number, tripName(probe.trip()), network.getLink(id));
            }
        }
    }

    /** The links on which a route first meets each of these causes. */
    private List<String> firstOfEach(Set<String> causeIds, List<String> route) {
        Set<String> ahead = new HashSet<>(causeIds);
        List<String> first = new ArrayList<>();
        for (String id : route) {
            if (ahead.removeAll(Arrays.stream(risks.causesOf(network.getLink(id)))
                    .mapToObj(cause -> risks.cause(cause).id())
                    .toList())) {
                first.add(id);
            }
        }
        return first;
    }

    private void addDepot() {
        Place depot = result.driving().depot();
        if (depot != null && result.probeCount() > 0) {
            List<LatLon> place = network.hasCoordinates()
                    ? List.of(
                            depot instanceof Place.AtPoint at
                                    ? at.point()
                                    : network.getPosition(locator.getNode(depot)))
                    : List.of();
            items.add(new Item(
                    Kind.DEPOT, 0, "", PlaceNames.place(network, depot), Item.NONE, Item.NONE, List.of(), place));
        }
    }

    private void addLaterProbes() {
        LaterProbes later = result.outlook().laterProbes();
        if (later == null) {
            return;
        }
        int number = 0;
        for (Plan.Probe route : later.routes()) {
            addProbe(Kind.PROBE_ROUTE, ++number, route);
        }
        number = 0;
        for (LaterProbes.Order order : later.orders()) {
            int trip = later.routes().get(order.route()).trip();
            Estimate chance = result.driving().turnsBack()
                    ? PlaybookText.chance(result.trips().get(trip), order.chance())
                    : Estimate.exactly(order.chance());
            addText(Kind.ORDER, ++number, trip, instructions.forProbe(order), chance, Item.NONE);
        }
    }

    private void addWatch(Kind kind, int number, String trip, int index) {
        String id = network.link(index).id();
        List<LatLon> place = network.hasCoordinates() ? List.of(middle(network.getShape(index))) : List.of();
        items.add(new Item(kind, number, trip, PlaceNames.site(risks, id), Item.NONE, Item.NONE, List.of(id), place));
    }

    private static LatLon middle(List<LatLon> line) {
        LatLon before = line.get((line.size() - 1) / 2);
        LatLon after = line.get(line.size() / 2);
        return new LatLon((before.lat() + after.lat()) / 2, (before.lon() + after.lon()) / 2);
    }

    private void addEnds(int index) {
        Trip trip = problem.trips().get(index);
        addEnd(Kind.ORIGIN, 0, index, trip.origin());
        int number = 0;
        for (Place destination : trip.destinations()) {
            addEnd(Kind.DESTINATION, ++number, index, destination);
        }
    }

    private void addEnd(Kind kind, int number, int trip, Place end) {
        List<LatLon> place = network.hasCoordinates()
                ? List.of(findSpot(end).map(RoadSpot::point).orElseGet(() -> network.getPosition(locator.getNode(end))))
                : List.of();
        items.add(new Item(
                kind, number, tripName(trip), PlaceNames.place(network, end), Item.NONE, Item.NONE, List.of(), place));
    }

    private Optional<RoadSpot> findSpot(Place place) {
        return spots.computeIfAbsent(place, locator::findSpot);
    }

    private void addPlaybook(int trip, Playbook playbook) {
        Estimate usual = new Estimate(playbook.costWithoutInformation(), playbook.costWithoutInformationMargin());
        addRoute(Kind.USUAL_ROUTE, 0, trip, Item.NONE, usual, playbook.routeWithoutInformation());
        // A sampled route's mean has no margin of its own, and 0 would claim that it is exact.
        double unknown = playbook.draws() == 0 ? 0 : Double.NaN;
        for (int index = 0; index < playbook.routes().size(); index++) {
            Playbook.Route route = playbook.routes().get(index);
            int number = RouteNames.number(playbook, index);
            if (RouteNames.isCutOff(playbook, index)) {
                addText(Kind.ROUTE, 0, trip, CutOffText.DO_NOT_SEND, route.chance(), Item.NONE);
            } else {
                addRoute(
                        Kind.ROUTE,
                        number,
                        trip,
                        route.chance(),
                        new Estimate(route.expectedCost(), unknown),
                        route.links());
                route.turnBacks().forEach(turn -> addTurnBack(number, trip, turn));
            }
        }
        addRest(Kind.ROUTE, trip, "Other routes", playbook.otherRoutesChance(), playbook);
        int number = 0;
        for (Playbook.Outcome outcome : playbook.outcomes()) {
            Estimate chance = PlaybookText.chance(playbook, outcome.chance());
            Estimate minutes = RouteNames.isCutOff(playbook, outcome.route())
                    ? Item.NONE
                    : new Estimate(outcome.expectedCost(), unknown);
            addText(Kind.INSTRUCTION, ++number, trip, instructions.forFleet(playbook, outcome), chance, minutes);
        }
        if (number > 0) {
            addRest(Kind.INSTRUCTION, trip, "Other outcomes", playbook.otherOutcomesChance(), playbook);
        }
    }

    private void addTurnBack(int route, int trip, Playbook.TurnBack turn) {
        String name = new TurnBackText(risks).place(turn);
        List<LatLon> place =
                line(trip, false, List.of(turn.link())).stream().limit(1).toList();
        items.add(new Item(
                Kind.TURN_BACK, route, tripName(trip), name, turn.chance(), Item.NONE, List.of(turn.link()), place));
        if (!turn.nextWay().isEmpty()) {
            List<String> driven = new ArrayList<>(turn.back());
            Collections.reverse(driven);
            List<LatLon> way = line(trip, false, driven);
            Collections.reverse(way);
            way.addAll(line(trip, false, turn.nextWay()));
            items.add(new Item(
                    Kind.NEXT_WAY,
                    route,
                    tripName(trip),
                    "If " + name + " is closed",
                    turn.chance(),
                    Item.NONE,
                    turn.nextWay(),
                    way));
        }
    }

    private void addRest(Kind kind, int trip, String name, double chance, Playbook playbook) {
        if (chance > 1e-9) {
            addText(kind, 0, trip, name, new Estimate(chance, playbook.draws() == 0 ? 0 : Double.NaN), Item.NONE);
        }
    }

    private void addText(Kind kind, int number, int trip, String text, Estimate chance, Estimate minutes) {
        items.add(new Item(kind, number, tripName(trip), text, chance, minutes, List.of(), List.of()));
    }

    private void addProbe(Kind kind, int number, Plan.Probe probe) {
        addRoute(
                kind,
                number,
                probe.trip(),
                Item.NONE,
                new Estimate(probe.expectedCost(), result.margins().probeCost() == 0 ? 0 : Double.NaN),
                probe.links());
    }

    private void addRoute(Kind kind, int number, int trip, Estimate chance, Estimate minutes, List<String> links) {
        RouteNames names = namesByTrip.computeIfAbsent(trip, any -> RouteNames.ofTrip(network, result, trip));
        items.add(new Item(
                kind,
                number,
                tripName(trip),
                names.of(links),
                chance,
                minutes,
                links,
                line(trip, kind == Kind.PROBE || kind == Kind.PROBE_ROUTE, links)));
    }

    private List<LatLon> line(int index, boolean probe, List<String> links) {
        if (!network.hasCoordinates()) {
            return new ArrayList<>();
        }
        Trip trip = problem.trips().get(index);
        Place depot = problem.driving().depot();
        return new RouteEnds(
                        network, this::findSpot, probe && depot != null ? depot : trip.origin(), trip.destinations())
                .line(links);
    }

    private String tripName(int trip) {
        return PlaceNames.trip(problem.trips(), trip);
    }
}
