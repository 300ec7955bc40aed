package org.outrider.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.LaterProbes;
import org.outrider.engine.Plan;
import org.outrider.engine.Playbook;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Sites;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;

/** Says where each sensor or probe of a plan goes, and why. */
public final class PlanText {
    private static final int MAX_NAMED_RISKS = 3;

    private final Summary summary;
    private final Result result;
    private final Risks risks;
    private final Section section;
    private final Implications implications;
    private final Map<Integer, RouteNames> namesByTrip = new HashMap<>();

    private PlanText(Summary summary) {
        this.summary = summary;
        result = summary.result();
        risks = summary.risks();
        implications = new Implications(summary);
        section = new Section(summary.sendsProbes() ? "Which way to send the probes" : "Where to put the sensors");
    }

    /** A line for each sensor or probe in the plan's order, and then at most this many orders for later probes. */
    public static Section of(Summary summary, int maxOrders) {
        PlanText text = new PlanText(summary);
        text.addSensors();
        text.addProbes();
        text.addOrders(maxOrders);
        return text.section;
    }

    /** Names a probe's checkpoints, or if it has none the risks on its route that add most to the time of a link. */
    static String reportsOn(Plan.Probe probe, Risks risks) {
        if (!probe.checkpoints().isEmpty()) {
            List<String> places = probe.checkpoints().stream()
                    .map(id -> PlaceNames.sensor(risks, id))
                    .distinct()
                    .toList();
            return "It radios back from " + Words.list(places) + ".";
        }
        Map<Integer, Double> harm = new LinkedHashMap<>();
        for (String id : probe.links()) {
            int link = risks.network().getLink(id);
            for (int cause : risks.causesOf(link)) {
                double[] minutes = risks.costs(link, cause).stream()
                        .mapToDouble(Cost::totalMinutes)
                        .toArray();
                double mean = IntStream.range(0, minutes.length)
                        .mapToDouble(state -> risks.cause(cause).chances().get(state) * minutes[state])
                        .sum();
                harm.merge(cause, mean - Arrays.stream(minutes).min().orElseThrow(), Math::max);
            }
        }
        List<String> names = new ArrayList<>(RouteNames.mostFirst(harm)
                .limit(MAX_NAMED_RISKS)
                .map(risks::label)
                .toList());
        if (harm.size() > names.size()) {
            names.add((harm.size() - names.size()) + " more");
        }
        return names.isEmpty() ? "It passes no road at risk." : "It reports on " + Words.list(names) + ".";
    }

    private void addSensors() {
        List<String> sensors = result.plan().sensors();
        Analysis analysis = result.analysis();
        List<Analysis.SensorValue> values = analysis == null ? List.of() : analysis.sensorValues();
        long existing = summary.existingSensors();
        for (int index = 0; index < sensors.size(); index++) {
            String id = sensors.get(index);

            String site = PlaceNames.site(risks, id) + (index < existing ? " (already in place)" : "");

            List<String> watched = Stream.concat(
                            Arrays.stream(risks.causesOf(risks.network().getLink(id)))
                                    .boxed()
                                    .flatMap(cause -> PlaceNames.linksOf(risks, cause).stream()),
                            Stream.of(id))
                    .distinct()
                    .toList();
            String reason = index < values.size() ? reason(values.get(index), watched) : "";
            section.add(new Line(
                    String.valueOf(index + 1), Line.Kind.SENSOR, site, (reason + reach(id, watched)).strip(), watched));
        }
        if (summary.question() instanceof Question.BestSensors best
                && best.sites().budget() != null) {
            Sites sites = best.sites();
            double spent = sensors.stream()
                    .skip(existing)
                    .mapToDouble(link -> sites.prices().getOrDefault(link, sites.defaultPrice()))
                    .sum();
            section.addHint("They cost " + Figures.plain(spent) + " of the budget of "
                    + Figures.plain(best.sites().budget()) + ".");
        }
    }

    /** How much a sensor reveals, where that is more than its own street. */
    private String reach(String sensor, List<String> watched) {
        Network network = risks.network();
        List<Link> links =
                watched.stream().map(id -> network.link(network.getLink(id))).toList();
        if (!network.hasCoordinates()
                || links.stream().map(Link::name).distinct().count() < 2) {
            return "";
        }
        LatLon site = network.getPosition(network.link(network.getLink(sensor)).from());
        double meters = links.stream()
                .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
                .mapToDouble(node -> network.getPosition(node).metersTo(site))
                .max()
                .orElseThrow();
        return " It reveals " + Words.count(links.size(), "link") + ", up to "
                + (meters < 995 ? Figures.fixed(meters, -1) + " m" : Figures.fixed(meters / 1000, 1) + " km")
                + " away.";
    }

    /** Whether no trip sets out for any of these links, with the plan or without it, or turns to one. */
    private boolean isOffEveryRoute(List<String> links) {
        Set<String> watched = Set.copyOf(links);
        return result.trips().stream()
                .flatMap(trip -> Stream.of(
                                trip.linkUse().keySet().stream(),
                                trip.routeWithoutInformation().stream(),
                                trip.routes().stream()
                                        .flatMap(route -> route.turnBacks().stream())
                                        .flatMap(
                                                turn -> Stream.concat(Stream.of(turn.link()), turn.nextWay().stream())))
                        .flatMap(ids -> ids))
                .noneMatch(watched::contains);
    }

    private String reason(Analysis.SensorValue value, List<String> watched) {
        Analysis.Decision decision = value.decision();
        if (decision == null) {
            return helpsToWarn(value.causeId())
                    ? "Its report changes no route, but helps to give warning of being cut off."
                    : "Its report was never seen to change the route.";
        }
        String change = decision.takes().equals(decision.avoids())
                ? "goes another way"
                : "takes " + decision.takes() + " rather than " + decision.avoids();
        boolean gauge = implications.isTelling(value.causeId()) && isOffEveryRoute(watched);
        String meaning = implications
                .findRise(
                        List.of(new Playbook.Condition(value.causeId(), value.causeName(), List.of(decision.state()))))
                .map(rise -> "that alone raises " + rise + (gauge ? ", so " : ", and "))
                .orElse("");
        return (gauge ? "It is a gauge: the fleet does not drive here, but learns what to expect elsewhere. " : "")
                + "If it reports “" + decision.state() + "”, " + meaning + "the fleet " + change
                + ". It decides the route "
                + Figures.chance(value.chanceItChangesRoute()) + " of the time. Without it each vehicle would lose "
                + summary.unit().cost(value.lossWithout()) + " on average.";
    }

    private boolean helpsToWarn(String causeId) {
        return result.outlook().cutOffs().stream()
                .filter(CutOffText::isWarnedOf)
                .flatMap(cutOff -> cutOff.deciders().stream())
                .anyMatch(decider -> decider.causeId().equals(causeId));
    }

    private void addProbes() {
        int number = 0;
        for (Plan.Probe probe : result.plan().probes()) {
            String cost = " Its own expected " + summary.unit().noun() + " is "
                    + (result.margins().probeCost() > 0 ? "about " : "")
                    + summary.unit().cost(probe.expectedCost()) + ".";
            String reports = summary.turnsBack() && probe.checkpoints().isEmpty()
                    ? "The fleet waits for none of its reports."
                    : reportsOn(probe, risks);
            String detail = reports + cost + startsFrom(probe);
            section.add(new Line("P" + ++number, Line.Kind.PROBE, name(probe), detail, probe.links()));
        }
    }

    private void addOrders(int maxOrders) {
        LaterProbes later = result.outlook().laterProbes();
        if (later == null) {
            return;
        }
        Instructions instructions = new Instructions(result.plan(), risks, summary.accuracy());
        for (LaterProbes.Order order : later.orders().stream().limit(maxOrders).toList()) {
            Plan.Probe probe = later.routes().get(order.route());
            String detail = name(probe) + "." + (probe.checkpoints().isEmpty() ? "" : " " + reportsOn(probe, risks))
                    + startsFrom(probe)
                    + (order.conditions().isEmpty()
                            ? ""
                            : " This happens "
                                    + Figures.chance(
                                            summary.turnsBack()
                                                    ? PlaybookText.chance(
                                                            result.trips().get(probe.trip()), order.chance())
                                                    : Estimate.exactly(order.chance()))
                                    + " of the time.");
            section.add(new Line(
                    "P" + order.probe(),
                    Line.Kind.PROBE,
                    instructions.when(order.conditions()),
                    detail,
                    probe.links()));
        }
        if (later.orders().size() > maxOrders) {
            section.addHint("The CSV export has " + Words.count(later.orders().size() - maxOrders, "more such line")
                    + ". On the day, enter the reports under Operate to see where the next probe should go.");
        }
    }

    private String name(Plan.Probe probe) {
        return namesByTrip
                .computeIfAbsent(probe.trip(), trip -> RouteNames.ofTrip(risks.network(), result, trip))
                .of(probe.links());
    }

    private String startsFrom(Plan.Probe probe) {
        if (result.driving().depot() != null) {
            return " It starts from the depot.";
        }
        List<Trip> trips = summary.trips();
        return trips.size() == 1
                ? ""
                : " It starts from " + PlaceNames.originPin(trips, probe.trip()) + ", "
                        + PlaceNames.trip(trips, probe.trip()) + ".";
    }
}
