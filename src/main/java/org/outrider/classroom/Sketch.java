package org.outrider.classroom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Node;
import org.outrider.network.Place;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;
import org.outrider.report.LessonFigures;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;

/** A small network drawn by hand, with one trip. It may be unfinished: {@link #problem} says what it lacks. */
public record Sketch(List<Junction> junctions, List<Road> roads, String origin, String destination, int vehicles) {
    public static final Sketch EMPTY = new Sketch(List.of(), List.of(), "", "", 20);
    public static final int MAX_JUNCTIONS = 26;
    public static final int MAX_ROADS = 60;
    public static final int MAX_STATES = 6;
    public static final int MAX_NAME_LENGTH = 40;

    /** A sketch lies in the open sea around 0° N, 0° E, where the map shows a network as a diagram. */
    private static final double DEGREES_PER_UNIT = 0.001;

    private static final double MAX_DEGREES = 0.5;
    private static final int CURVE_STEPS = 16;

    public record Junction(String id, LatLon position) {
        public Junction {
            if (Math.abs(position.lat()) > MAX_DEGREES || Math.abs(position.lon()) > MAX_DEGREES) {
                throw new InputException("That is off the edge of the drawing. Zoom in, nearer the other junctions.");
            }
        }

        /** A drawing is about 100 units wide. */
        public static Junction at(String id, double x, double y) {
            return new Junction(id, new LatLon(y * DEGREES_PER_UNIT, x * DEGREES_PER_UNIT));
        }
    }

    /**
     * A road. With one state, its time is certain.
     *
     * @param bend how far its middle swings to the left, as a fraction of its length
     */
    public record Road(
            String id, String name, String from, String to, double bend, boolean twoWay, List<Timing> states) {
        public Road {
            name = checked(name, "A road’s name");
            states = List.copyOf(states);
            if (from.equals(to)) {
                throw new InputException("A road needs two different junctions.");
            }
            if (states.isEmpty() || states.size() > MAX_STATES) {
                throw new InputException("A road needs from 1 to " + MAX_STATES + " states.");
            }
            if (states.stream().map(Timing::name).distinct().count() < states.size()) {
                throw new InputException("Two states of " + name + " have the same name.");
            }
            double sum = states.stream().mapToDouble(Timing::chance).sum();
            if (Math.abs(sum - 1) > 1e-6) {
                throw new InputException(
                        "The chances of " + name + " add up to " + LessonFigures.percent(sum) + ", not 100%.");
            }
        }

        /** One link for each direction that may be driven. */
        public List<String> linkIds() {
            return twoWay ? List.of(id, id + "-back") : List.of(id);
        }
    }

    /** One state of a road, and the time it then takes. */
    public record Timing(String name, double minutes, double chance) {
        public Timing {
            name = checked(name, "A state’s name");
            if (!(minutes >= 0 && minutes <= 100_000)) {
                throw new InputException("The time when " + name + " must be from 0 to 100,000 minutes.");
            }
            if (!(chance >= 0 && chance <= 1)) {
                throw new InputException("The chance of " + name + " must be from 0% to 100%.");
            }
        }
    }

    public Sketch {
        junctions = List.copyOf(junctions);
        roads = List.copyOf(roads);
        if (vehicles < 1) {
            throw new InputException("A fleet needs at least 1 vehicle.");
        }
    }

    /** Adds a junction under the first free letter. The first is the origin, and the second the destination. */
    public Sketch withJunctionAt(LatLon position) {
        String id = IntStream.range(0, MAX_JUNCTIONS)
                .mapToObj(letter -> Character.toString('A' + letter))
                .filter(letter -> !junctionIds().contains(letter))
                .findFirst()
                .orElseThrow(() -> new InputException("A drawing holds at most " + MAX_JUNCTIONS + " junctions."));
        List<Junction> more = new ArrayList<>(junctions);
        more.add(new Junction(id, position));
        return new Sketch(
                more,
                roads,
                origin.isEmpty() ? id : origin,
                !origin.isEmpty() && destination.isEmpty() ? id : destination,
                vehicles);
    }

    public Sketch withJunctionMoved(String id, LatLon position) {
        List<Junction> moved = new ArrayList<>(junctions);
        moved.replaceAll(junction -> junction.id().equals(id) ? new Junction(id, position) : junction);
        return new Sketch(moved, roads, origin, destination, vehicles);
    }

    /** Its roads go with it. */
    public Sketch withoutJunction(String id) {
        return new Sketch(
                junctions.stream().filter(junction -> !junction.id().equals(id)).toList(),
                roads.stream()
                        .filter(road -> !road.from().equals(id) && !road.to().equals(id))
                        .toList(),
                origin.equals(id) ? "" : origin,
                destination.equals(id) ? "" : destination,
                vehicles);
    }

    /** Adds a certain two-way road of 10 minutes as the last one, bent clear of others between the same junctions. */
    public Sketch withRoadBetween(String from, String to) {
        if (roads.size() >= MAX_ROADS) {
            throw new InputException("A drawing holds at most " + MAX_ROADS + " roads.");
        }
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(String::valueOf)
                .filter(number -> findRoad(number).isEmpty())
                .findFirst()
                .orElseThrow();
        double bend = DoubleStream.iterate(0, last -> last > 0 ? -last : 0.25 - last)
                .filter(free -> roads.stream().noneMatch(road -> liesAt(road, from, to, free)))
                .findFirst()
                .orElseThrow();
        List<Road> more = new ArrayList<>(roads);
        more.add(new Road(id, "Road " + id, from, to, bend, true, List.of(new Timing("open", 10, 1))));
        return withRoads(more);
    }

    private static boolean liesAt(Road road, String from, String to, double bend) {
        return (road.from().equals(from) && road.to().equals(to) && Math.abs(road.bend() - bend) < 0.15)
                || (road.from().equals(to) && road.to().equals(from) && Math.abs(road.bend() + bend) < 0.15);
    }

    /** Replaces the road with the same id. */
    public Sketch withRoad(Road changed) {
        return withRoads(roads.stream()
                .map(road -> road.id().equals(changed.id()) ? changed : road)
                .toList());
    }

    public Sketch withoutRoad(String id) {
        return withRoads(roads.stream().filter(road -> !road.id().equals(id)).toList());
    }

    private Sketch withRoads(List<Road> value) {
        return new Sketch(junctions, value, origin, destination, vehicles);
    }

    public Sketch withTrip(String from, String to, int fleet) {
        return new Sketch(junctions, roads, from, to, fleet);
    }

    public List<String> junctionIds() {
        return junctions.stream().map(Junction::id).toList();
    }

    /** The road that a link is one direction of. */
    public Optional<Road> findRoad(String linkId) {
        return roads.stream().filter(road -> road.linkIds().contains(linkId)).findFirst();
    }

    /** Each link costs what its road's quickest state does. */
    public Network network() {
        List<String> ids = junctionIds();
        List<Link> links = new ArrayList<>();
        for (Road road : roads) {
            int from = ids.indexOf(road.from());
            int to = ids.indexOf(road.to());
            links.add(link(road.id(), road, from, to, road.bend()));
            if (road.twoWay()) {
                links.add(link(road.linkIds().get(1), road, to, from, -road.bend()));
            }
        }
        return new Network(
                junctions.stream()
                        .map(junction -> new Node(junction.id(), junction.position(), false))
                        .toList(),
                links,
                List.of());
    }

    private Link link(String id, Road road, int from, int to, double bend) {
        LatLon start = junctions.get(from).position();
        LatLon end = junctions.get(to).position();
        double north = end.lat() - start.lat();
        double east = end.lon() - start.lon();
        List<LatLon> bends = new ArrayList<>();
        for (int step = 1; bend != 0 && step < CURVE_STEPS; step++) {
            double along = (double) step / CURVE_STEPS;
            double swing = 4 * bend * along * (1 - along);
            bends.add(
                    new LatLon(start.lat() + along * north + swing * east, start.lon() + along * east - swing * north));
        }
        double minutes =
                road.states().stream().mapToDouble(Timing::minutes).min().orElseThrow();
        return new Link(
                id,
                from,
                to,
                minutes,
                0,
                road.name(),
                RoadClass.OTHER,
                Structure.ROAD,
                false,
                Link.NO_WAY,
                Polyline.of(bends));
    }

    /** A rule for each uncertain road. It names its links itself, as parallel roads blur which is whose opposite. */
    public List<Rule> rules() {
        return roads.stream()
                .filter(road -> road.states().size() > 1)
                .map(road -> new Rule(
                        "road-" + road.id(),
                        road.name(),
                        new Selector.Links(road.linkIds()),
                        Rule.Grouping.TOGETHER,
                        false,
                        road.states().stream()
                                .map(state ->
                                        new State(state.name(), state.chance(), new Effect.FixedTime(state.minutes())))
                                .toList()))
                .toList();
    }

    public Risks risks() {
        return new Resolution(Risks.none(network()), rules()).risks();
    }

    public Problem problem() {
        if (origin.isEmpty() || destination.isEmpty()) {
            throw new InputException("The trip needs a junction to start from and one to go to.");
        }
        return new Problem(
                risks(),
                List.of(Trip.of(new Place.AtNode(origin), new Place.AtNode(destination), vehicles)),
                Access.DEFAULT);
    }

    private static String checked(String name, String what) {
        if (name.isBlank() || name.strip().length() > MAX_NAME_LENGTH) {
            throw new InputException(what + " needs from 1 to " + MAX_NAME_LENGTH + " characters.");
        }
        return name.strip();
    }
}
