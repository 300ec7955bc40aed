package org.outrider.engine.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Locator;
import org.outrider.network.Place;
import org.outrider.network.RoadSpot;

/** Puts a problem into the engine's terms, and refuses trips that cannot be driven. */
public final class ProblemGraph {
    private final Problem problem;
    private final Map<Place, RoadSpot> pins = new LinkedHashMap<>();
    private final RoadGraph roads;
    private @Nullable Locator locator;

    public ProblemGraph(Problem problem) {
        this(problem, problem.driving().turnsBack() ? RoadGraph.Closures.NEVER_ENTERED : RoadGraph.Closures.DELAY);
    }

    public ProblemGraph(Problem problem, RoadGraph.Closures closures) {
        this.problem = problem;
        for (int index = 0; index < problem.trips().size(); index++) {
            Trip trip = problem.trips().get(index);
            naming(
                    index,
                    () -> Stream.concat(Stream.of(trip.origin()), trip.destinations().stream())
                            .map(this::pin)
                            .toList());
        }
        Optional.ofNullable(problem.driving().depot()).ifPresent(this::pin);
        roads = roads(problem.access(), closures);
    }

    private Place pin(Place place) {
        if (place instanceof Place.AtPoint at) {
            pins.computeIfAbsent(place, any -> locator().getSpot(at.point()));
        }
        return place;
    }

    private Locator locator() {
        if (locator == null) {
            locator = new Locator(problem.network(), problem.access());
        }
        return locator;
    }

    private RoadGraph roads(Access access, RoadGraph.Closures closures) {
        return new RoadGraph(problem.risks(), problem.accuracy(), access, List.copyOf(pins.values()), closures);
    }

    public Problem problem() {
        return problem;
    }

    public RoadGraph roads() {
        return roads;
    }

    public boolean anyPinIsFar() {
        return pins.values().stream().anyMatch(pin -> pin.meters() > Locator.FAR_METERS);
    }

    /** A point that is none of the problem's own goes to the nearer end of its road. */
    public int junction(Place place) {
        RoadSpot pin = pins.get(place);
        return pin != null
                ? roads.junctionAt(pin)
                : place instanceof Place.AtNode node
                        ? problem.network().getNode(node.id())
                        : locator().getNode(place);
    }

    public FastModel build() {
        return build(roads);
    }

    /** On the same nodes and arcs with other costs. */
    public FastModel build(RoadGraph costed) {
        PathTree tree = PathTree.forward(costed.graph());
        return new FastModel(
                costed,
                IntStream.range(0, problem.trips().size())
                        .mapToObj(trip ->
                                naming(trip, () -> journey(problem.trips().get(trip), costed, tree)))
                        .toList());
    }

    public boolean hasWay(int trip) {
        return naming(trip, () -> hasWay(problem.trips().get(trip), roads));
    }

    private boolean hasWay(Trip trip, RoadGraph on) {
        PathTree tree = PathTree.forward(on.graph()).grow(on.graph().meanCosts(), junction(trip.origin()));
        return tree.reaches(tree.nearest(on.nodesAt(destinations(trip))));
    }

    private int[] destinations(Trip trip) {
        return trip.destinations().stream().mapToInt(this::junction).toArray();
    }

    private <T> T naming(int index, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            if (problem.trips().size() == 1) {
                throw e;
            }
            String name = problem.trips().get(index).name();
            throw new InputException((name.isEmpty() ? "Trip " + (index + 1) : name) + ": " + e.getMessage(), e);
        }
    }

    private Journey journey(Trip trip, RoadGraph on, PathTree tree) {
        int origin = junction(trip.origin());
        int[] destinations = destinations(trip);
        if (Arrays.stream(destinations).anyMatch(destination -> destination == origin)) {
            throw new InputException(
                    "The trip starts and ends at the same junction (" + trip.origin() + "). Move one of its ends.");
        }
        int[] targets = on.nodesAt(destinations);
        int nearest = tree.grow(on.graph().meanCosts(), origin).nearest(targets);
        if (!tree.reaches(nearest)) {
            throw new InputException("There is no route from " + trip.origin() + " to "
                    + trip.destinations().stream().map(Place::toString).collect(Collectors.joining(" or ")) + ". "
                    + whyUnreachable(trip));
        }
        int[] route = tree.path(nearest);
        return new Journey(origin, targets, trip.vehicles(), route, on.graph().meanCost(route));
    }

    private String whyUnreachable(Trip trip) {
        if (hasWay(trip, roads(problem.access(), RoadGraph.Closures.DELAY))) {
            return "Every way crosses a road that is always closed.";
        }
        return hasWay(trip, roads(new Access(false, true, true, true), RoadGraph.Closures.DELAY))
                ? "There would be one with tracks, private roads, ferries or banned turns allowed."
                : "They lie on separate pieces of the network, or one-way roads lead only the other way.";
    }
}
