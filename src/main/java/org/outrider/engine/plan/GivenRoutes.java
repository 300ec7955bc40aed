package org.outrider.engine.plan;

import java.util.Arrays;
import java.util.BitSet;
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
import org.outrider.engine.graph.Sets;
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
        Place depot = places.problem().driving().depot();
        int node = depot == null ? journey.origin() : places.junction(depot);
        for (String id : itinerary.links()) {
            node = drive(node, id, arcs, journey);
        }
        for (Place waypoint : itinerary.waypoints()) {
            node = goTo(node, roads.nodesAt(places.junction(waypoint)), waypoint.toString(), arcs);
        }
        if (depot == null) {
            goTo(node, journey.targets(), "its destination", arcs);
        } else if (arcs.size() == 0) {
            throw new InputException("A probe from a depot needs a link or a waypoint to go to.");
        }
        return model.route(itinerary.trip(), arcs.toArray())
                .withCheckpoints(SensorSites.revealedBy(roads.risks(), itinerary.checkpoints()));
    }

    /** Drives a link from its start, or from a pin on it, to its end, or to a destination on it. */
    private int drive(int from, String linkId, Ints arcs, Journey journey) {
        Network network = roads.risks().network();
        int link = network.getLink(linkId);
        int node = from;
        if (onward(node, link) < 0) {
            int[] starts = IntStream.of(roads.nodesAt(network.link(link).from()))
                    .filter(start -> onward(start, link) >= 0)
                    .toArray();
            if (starts.length == 0) {
                throw new InputException("A probe may not drive link " + linkId
                        + ": it is a track, a private road or a ferry, or is always closed.");
            }
            node = goTo(node, starts, "link " + linkId, arcs);
        }
        BitSet targets = Sets.of(journey.targets());
        int arc = onward(node, link);
        do {
            arcs.add(arc);
            node = graph.head(arc);
            arc = onward(node, link);
        } while (arc >= 0 && roads.withinLink(arc) && !targets.get(node));
        return node;
    }

    /** The arc of a link that leaves a node, or −1. */
    private int onward(int node, int link) {
        return IntStream.range(graph.firstArc(node), graph.firstArc(node + 1))
                .filter(arc -> roads.link(arc) == link)
                .findFirst()
                .orElse(-1);
    }

    private int goTo(int node, int[] goals, String name, Ints arcs) {
        if (Arrays.stream(goals).anyMatch(goal -> goal == node)) {
            return node;
        }
        int nearest = tree.grow(meanCosts, node).nearest(goals);
        if (!tree.reaches(nearest)) {
            throw new InputException("A probe cannot get from node " + roads.nodeIdNear(node) + " to " + name + ".");
        }
        arcs.addAll(tree.path(nearest));
        return nearest;
    }
}
