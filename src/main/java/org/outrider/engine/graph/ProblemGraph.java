package org.outrider.engine.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Locator;
import org.outrider.network.Place;

/** Puts a problem into the engine's terms, and refuses trips that cannot be driven. */
public final class ProblemGraph {
    private final Problem problem;
    private final RoadGraph roads;
    private final PathTree tree;
    private final double[] meanCosts;
    private @Nullable Locator locator;

    public ProblemGraph(Problem problem) {
        this.problem = problem;
        roads = new RoadGraph(problem.risks(), problem.access());
        tree = PathTree.forward(roads.graph());
        meanCosts = roads.graph().meanCosts();
    }

    public FastModel build() {
        List<Journey> journeys = new ArrayList<>();
        for (Trip trip : problem.trips()) {
            journeys.add(naming(trip, journeys.size(), () -> journey(trip)));
        }
        return new FastModel(roads, journeys);
    }

    public int junction(Place place) {
        if (place instanceof Place.AtNode node) {
            return problem.network().getNode(node.id());
        }
        if (locator == null) {
            locator = new Locator(problem.network(), problem.access());
        }
        return locator.getNode(place);
    }

    private Journey naming(Trip trip, int index, Supplier<Journey> step) {
        try {
            return step.get();
        } catch (InputException e) {
            if (problem.trips().size() == 1) {
                throw e;
            }
            throw new InputException(
                    (trip.name().isEmpty() ? "Trip " + (index + 1) : trip.name()) + ": " + e.getMessage(), e);
        }
    }

    private Journey journey(Trip trip) {
        int origin = junction(trip.origin());
        int[] destinations =
                trip.destinations().stream().mapToInt(this::junction).toArray();
        if (Arrays.stream(destinations).anyMatch(destination -> destination == origin)) {
            throw new InputException(
                    "The trip starts and ends at the same junction (" + trip.origin() + "). Move one of its ends.");
        }
        int[] targets = roads.nodesAt(destinations);
        int nearest = tree.grow(meanCosts, origin).nearest(targets);
        if (!tree.reaches(nearest)) {
            throw new InputException("There is no route from " + trip.origin() + " to "
                    + trip.destinations().stream().map(Place::toString).collect(Collectors.joining(" or ")) + ". "
                    + whyUnreachable(origin, destinations));
        }
        int[] route = tree.path(nearest);
        return new Journey(
                origin, targets, trip.vehicles(), route, roads.graph().meanCost(route));
    }

    private String whyUnreachable(int origin, int[] destinations) {
        RoadGraph open = new RoadGraph(problem.risks(), new Access(false, true, true, true));
        PathTree anyhow = PathTree.forward(open.graph()).grow(open.graph().meanCosts(), origin);
        return anyhow.reaches(anyhow.nearest(open.nodesAt(destinations)))
                ? "There would be one with tracks, private roads, ferries or banned turns allowed."
                : "They lie on separate pieces of the network, or one-way roads lead only the other way.";
    }
}
