package org.outrider.web.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Method;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.Structure;
import org.outrider.risk.Effect;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.study.Inputs;

/** What things are called on the screen. */
public final class Labels {
    private static final int STREETS_PER_ROUTE = 3;
    private static final int MAX_NODES_LISTED = 12;

    private Labels() {}

    public static String question(Question question) {
        if (question instanceof Question.BestSensors sensors) {
            Double budget = sensors.sites().budget();
            int existing = sensors.sites().existing().size();
            return (budget == null ? Figures.count(sensors.count(), "sensor") : "Sensors for " + Figures.plain(budget))
                    + (existing == 0 ? "" : " and " + existing + " in place");
        }
        if (question instanceof Question.BestProbes probes) {
            return Figures.count(probes.count(), "probe");
        }
        return "Own plan, "
                + (question instanceof Question.GivenSensors sensors
                        ? Figures.count(sensors.links().size(), "sensor")
                        : Figures.count(
                                ((Question.GivenProbes) question).probes().size(), "probe"));
    }

    /** The question, with its release and its objective where they are not the usual ones. */
    public static String plan(Inputs inputs) {
        return question(inputs.question())
                + (inputs.sendsOneByOne() ? " one by one" : "")
                + switch (inputs.objective().kind()) {
                    case TOTAL_COST -> "";
                    case CLEARANCE_TIME -> ", for clearance time";
                    case CAUTIOUS ->
                        ", for the worst " + Figures.percent(inputs.objective().worstShare());
                };
    }

    public static String grouping(Rule.Grouping grouping) {
        return switch (grouping) {
            case TOGETHER -> "All together";
            case SEPARATELY -> "Road by road";
            case BY_POLYGON -> "Area by area";
        };
    }

    public static String method(Method method) {
        return switch (method) {
            case AUTO -> "Automatic";
            case EXACT -> "Exact";
            case DISSERTATION -> "Dissertation (2009)";
        };
    }

    /** A sensor is known by the bridge or road that it watches. */
    public static String sensor(Risks risks, String linkId) {
        Network network = risks.network();
        int link = network.getLink(linkId);
        boolean named = network.link(link).wayId() != Link.NO_WAY && risks.causeOf(link) != Risks.NO_CAUSE;
        return named ? risks.cause(risks.causeOf(link)).name() : link(network, link);
    }

    /** Where a sensor stands. One that watches a whole area is also given its street, so that a crew can find it. */
    public static String site(Risks risks, String linkId) {
        String watched = sensor(risks, linkId);
        String street = risks.network().link(risks.network().getLink(linkId)).name();
        return watched.contains(street) ? watched : watched + ", on " + street;
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String link(Network network, int index) {
        Link link = network.link(index);
        return link.wayId() != Link.NO_WAY || !link.name().isEmpty()
                ? link.label()
                : link.label() + " (" + network.node(link.from()).id() + " → "
                        + network.node(link.to()).id() + ")";
    }

    /**
     * Names a route by its main streets in driving order, or by its nodes where no street has a name.
     *
     * @param others routes to tell it from; streets that it shares with them count for less
     */
    public static String route(Network network, List<String> linkIds, List<List<String>> others) {
        Map<String, Integer> sharers = new HashMap<>();
        others.stream()
                .filter(other -> !other.equals(linkIds))
                .flatMap(List::stream)
                .forEach(id -> sharers.merge(id, 1, Integer::sum));
        List<Link> links =
                linkIds.stream().map(id -> network.link(network.getLink(id))).toList();
        Map<String, Double> weights = new LinkedHashMap<>();
        for (Link link : links) {
            double landmark = link.structure() == Structure.ROAD ? 1 : 4;
            double rarity = 1.0 / (1 + 2 * sharers.getOrDefault(link.id(), 0));
            weights.merge(link.name(), (1 + link.meters()) * landmark * rarity, Double::sum);
        }
        weights.remove("");
        if (weights.isEmpty()) {
            return byNodes(network, links);
        }
        Set<String> main = weights.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(STREETS_PER_ROUTE)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        return "Via " + weights.keySet().stream().filter(main::contains).collect(Collectors.joining(", "));
    }

    private static String byNodes(Network network, List<Link> links) {
        if (links.isEmpty()) {
            return "Already there";
        }
        if (links.get(0).wayId() != Link.NO_WAY) {
            return "Via unnamed roads";
        }
        List<String> nodes =
                new ArrayList<>(List.of(network.node(links.get(0).from()).id()));
        links.forEach(link -> nodes.add(network.node(link.to()).id()));
        if (nodes.size() > MAX_NODES_LISTED) {
            nodes.subList(MAX_NODES_LISTED - 2, nodes.size() - 1).clear();
            nodes.add(MAX_NODES_LISTED - 2, "…");
        }
        return String.join(" → ", nodes);
    }

    /** The nearest named street, or else the place as it was given. */
    public static String place(Network network, Place place) {
        if (place instanceof Place.AtPoint at) {
            OptionalInt named = network.spatialIndex()
                    .findNearestLink(
                            at.point(), 300, link -> !network.link(link).name().isEmpty());
            return named.isPresent()
                    ? network.link(named.getAsInt()).name()
                    : nodeAt(network, at).orElse(place.toString());
        }
        return "Node " + ((Place.AtNode) place).id();
    }

    /** A transport model has few street names, and its users know it by its node ids. */
    private static Optional<String> nodeAt(Network network, Place.AtPoint at) {
        return network
                .spatialIndex()
                .findNearestLink(at.point(), 300, link -> network.link(link).wayId() == Link.NO_WAY)
                .stream()
                .flatMap(link -> IntStream.of(
                        network.link(link).from(), network.link(link).to()))
                .filter(node -> network.getPosition(node).metersTo(at.point()) < 300)
                .boxed()
                .min(Comparator.comparingDouble(
                        node -> network.getPosition(node).metersTo(at.point())))
                .map(node -> "Node " + network.node(node).id());
    }

    public static String access(Access access) {
        List<String> used = new ArrayList<>(List.of("Public roads"));
        Map.of("ferries", access.ferries(), "private roads", access.privateRoads(), "tracks", access.tracks())
                .entrySet()
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .sorted()
                .forEach(used::add);
        return String.join(", ", used) + (access.turnRestrictions() ? ", obeying" : ", ignoring")
                + " turn restrictions";
    }

    public static String trip(List<Trip> trips, int index) {
        return trips.get(index).name().isBlank()
                ? "Trip " + (index + 1)
                : trips.get(index).name();
    }

    public static String trips(Network network, List<Trip> trips) {
        String vehicles = Figures.count(trips.stream().mapToLong(Trip::vehicles).sum(), "vehicle");
        if (trips.size() != 1) {
            return vehicles + " on " + Figures.count(trips.size(), "trip");
        }
        Trip trip = trips.get(0);
        return vehicles + ", " + place(network, trip.origin()) + " → "
                + trip.destinations().stream().map(end -> place(network, end)).collect(Collectors.joining(" or "));
    }

    /** "open 60% · slow 15% · closed 25%". */
    public static String states(Rule rule) {
        if (rule.roads() instanceof Selector.Observed observed) {
            return "Observed times on " + Figures.count(observed.roads().size(), "road");
        }
        return rule.states().stream()
                .map(state -> state.name() + " " + Figures.percent(state.chance()))
                .collect(Collectors.joining(" · "));
    }

    /** Like {@link #states}, with what each state does: "closed 25% (20 min lost)". */
    public static String statesAndEffects(Rule rule, Figures figures) {
        if (rule.roads() instanceof Selector.Observed) {
            return states(rule);
        }
        return rule.states().stream()
                .map(state -> state.name() + " " + Figures.percent(state.chance()) + effect(state.effect(), figures))
                .collect(Collectors.joining(" · "));
    }

    private static String effect(Effect effect, Figures figures) {
        String unit = figures.shortUnit();
        if (effect instanceof Effect.SpeedFactor speed) {
            return speed.factor() == 1 ? "" : " (" + Figures.percent(speed.factor()) + " speed)";
        }
        if (effect instanceof Effect.Delay delay) {
            return " (+" + Figures.plain(delay.minutes()) + unit + ")";
        }
        if (effect instanceof Effect.FixedTime fixed) {
            return " (takes " + figures.cost(fixed.minutes()) + ")";
        }
        if (effect instanceof Effect.WaterDepth water) {
            boolean passable = water.millimeters() < Effect.WaterDepth.IMPASSABLE_MILLIMETERS;
            return " (" + Figures.plain(water.millimeters()) + " mm"
                    + (passable ? "" : ", " + Figures.plain(water.minutesLost()) + unit + " lost") + ")";
        }
        return " (" + Figures.plain(((Effect.Closed) effect).minutesLost()) + unit + " lost)";
    }
}
