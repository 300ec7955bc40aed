package org.outrider.formats.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.engine.Clearance;
import org.outrider.engine.Estimate;
import org.outrider.engine.LaterProbes;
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
import org.outrider.report.Instructions;
import org.outrider.report.PlaceNames;
import org.outrider.report.RouteNames;
import org.outrider.report.Summary;
import org.outrider.risk.Risks;

/** Lists what a result holds, once for all the formats. */
final class Items {

    private final Problem problem;
    private final Result result;
    private final Network network;
    private final Risks risks;
    private final Instructions instructions;
    private final Map<Integer, RouteNames> namesByTrip = new HashMap<>();
    private final List<Item> items = new ArrayList<>();

    private Items(Problem problem, Result result) {
        this.problem = problem;
        this.result = result;
        network = problem.network();
        risks = problem.risks();
        instructions = new Instructions(result.plan(), risks);
    }

    static List<Item> of(Problem problem, Result result) {
        Items list = new Items(problem, result);
        list.addSummary();
        list.addSensors();
        list.addProbes();
        list.addLaterProbes();
        Locator locator = new Locator(problem.network(), problem.access());
        for (int trip = 0; trip < result.trips().size(); trip++) {
            list.addEnds(trip, locator);
            list.addPlaybook(trip, result.trips().get(trip));
        }
        return list.items;
    }

    private void addSummary() {
        summary("Expected trip with no information", Estimate.exactly(result.costWithoutInformation()));
        summary("Expected trip with this plan", result.expectedCost());
        summary("Expected trip with perfect information", result.costWithPerfectInformation());
        summary("All vehicles with no information", Estimate.exactly(result.systemCostWithoutInformation()));
        summary("All vehicles with this plan", Summary.total(result, result.systemCost()));
        Clearance clearance = result.outlook().clearance();
        if (clearance != null) {
            summary("Last vehicle arrives with no information", clearance.withoutInformation());
            summary("Last vehicle arrives with this plan", clearance.withPlan());
        }
        summary(result.provenOptimal() ? "The plan is proven best" : "The plan is not proven best", Item.NONE);
        result.warnings().forEach(warning -> summary(warning, Item.NONE));
    }

    private void summary(String name, Estimate minutes) {
        items.add(new Item(Kind.SUMMARY, 0, "", name, Item.NONE, minutes, List.of(), List.of()));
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
            Set<Integer> passed = new HashSet<>();
            for (String id : probe.links()) {
                int link = network.getLink(id);
                int cause = risks.causeOf(link);
                if (cause != Risks.NO_CAUSE
                        && deciding.contains(risks.cause(cause).id())
                        && passed.add(cause)) {
                    addWatch(Kind.CHECKPOINT, number, tripName(probe.trip()), link);
                }
            }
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
            Estimate chance = Estimate.exactly(order.chance());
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

    private void addEnds(int index, Locator locator) {
        Trip trip = problem.trips().get(index);
        addEnd(Kind.ORIGIN, 0, index, network.getNode(result.trips().get(index).originNode()));
        int number = 0;
        for (Place destination : trip.destinations()) {
            addEnd(Kind.DESTINATION, ++number, index, locator.getNode(destination));
        }
    }

    private void addEnd(Kind kind, int number, int trip, int node) {
        List<LatLon> place = network.hasCoordinates() ? List.of(network.getPosition(node)) : List.of();
        String name =
                PlaceNames.place(network, new Place.AtNode(network.node(node).id()));
        items.add(new Item(kind, number, tripName(trip), name, Item.NONE, Item.NONE, List.of(), place));
    }

    private void addPlaybook(int trip, Playbook playbook) {
        Estimate usual = Estimate.exactly(playbook.costWithoutInformation());
        addRoute(Kind.USUAL_ROUTE, 0, trip, Item.NONE, usual, playbook.routeWithoutInformation());
        int number = 0;
        for (Playbook.Route route : playbook.routes()) {
            // A sampled route's mean has no margin of its own, and 0 would claim that it is exact.
            Estimate minutes = new Estimate(route.expectedCost(), playbook.draws() == 0 ? 0 : Double.NaN);
            addRoute(Kind.ROUTE, ++number, trip, route.chance(), minutes, route.links());
        }
        addRest(Kind.ROUTE, trip, "Other routes", playbook.otherRoutesChance(), playbook);
        number = 0;
        for (Playbook.Outcome outcome : playbook.outcomes()) {
            Estimate chance = Estimate.exactly(outcome.chance());
            Estimate minutes = Estimate.exactly(outcome.expectedCost());
            addText(Kind.INSTRUCTION, ++number, trip, instructions.forFleet(outcome), chance, minutes);
        }
        if (number > 0) {
            addRest(Kind.INSTRUCTION, trip, "Other outcomes", playbook.otherOutcomesChance(), playbook);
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
        addRoute(kind, number, probe.trip(), Item.NONE, Estimate.exactly(probe.expectedCost()), probe.links());
    }

    private void addRoute(Kind kind, int number, int trip, Estimate chance, Estimate minutes, List<String> links) {
        List<LatLon> line = new ArrayList<>();
        for (String id : network.hasCoordinates() ? links : List.<String>of()) {
            List<LatLon> shape = network.getShape(network.getLink(id));
            line.addAll(shape.subList(line.isEmpty() ? 0 : 1, shape.size()));
        }
        RouteNames names = namesByTrip.computeIfAbsent(trip, any -> RouteNames.ofTrip(network, result, trip));
        items.add(new Item(kind, number, tripName(trip), names.of(links), chance, minutes, links, line));
    }

    private String tripName(int trip) {
        return PlaceNames.trip(problem.trips(), trip);
    }
}
