package org.outrider.engine.plan;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.outrider.engine.Question;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Journey;
import org.outrider.engine.graph.PathTree;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.graph.Route;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.network.Place;

/** Turns the links or waypoints that a user gives a probe into a whole route. */
public final class GivenRoutes {
    private final FastModel model;
    private final ProblemGraph places;
    private final RoadGraph roads;
    private final Graph graph;
    private final PathTree tree;
    private final double[] meanCosts;

    public GivenRoutes(FastModel model, ProblemGraph places) {
        this.model = model;
        this.places = places;
        roads = model.roads();
        graph = model.graph();
        tree = PathTree.forward(graph);
        meanCosts = graph.meanCosts();
    }

    public Route route(Question.Itinerary itinerary) {
        if (itinerary.trip() < 0 || itinerary.trip() >= model.journeys().size()) {
            throw new InputException(
                    "A probe is to drive trip " + (itinerary.trip() + 1) + ", and there is no such trip.");
        }
        Journey journey = model.journey(itinerary.trip());
        Ints arcs = new Ints();
        int node = journey.origin();
        for (String id : itinerary.links()) {
            node = drive(node, id, arcs);
        }
        for (Place waypoint : itinerary.waypoints()) {
            node = goTo(node, roads.nodesAt(places.junction(waypoint)), waypoint.toString(), arcs);
        }
        goTo(node, journey.targets(), "its destination", arcs);
        return model.route(itinerary.trip(), arcs.toArray());
    }

    private int drive(int node, String linkId, Ints arcs) {
        Network network = roads.risks().network();
        int[] link = {network.getLink(linkId)};
        int[] starts = IntStream.of(roads.nodesAt(network.link(link[0]).from()))
                .filter(start -> roads.findArcs(start, link).isPresent())
                .toArray();
        if (starts.length == 0) {
            throw new InputException(
                    "A probe may not drive link " + linkId + ": it is a track, a private road or a ferry.");
        }
        int arc =
                roads.findArcs(goTo(node, starts, "link " + linkId, arcs), link).orElseThrow()[0];
        arcs.add(arc);
        return graph.head(arc);
    }

    private int goTo(int node, int[] goals, String name, Ints arcs) {
        if (Arrays.stream(goals).anyMatch(goal -> goal == node)) {
            return node;
        }
        int nearest = tree.grow(meanCosts, node).nearest(goals);
        if (!tree.reaches(nearest)) {
            throw new InputException("A probe cannot get from node "
                    + roads.risks().network().node(roads.junction(node)).id() + " to " + name + ".");
        }
        arcs.addAll(tree.path(nearest));
        return nearest;
    }
}
