package org.outrider.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable graph of directed links, safe to share between threads.
 *
 * <p>Code addresses nodes and links by index. Anything stored or shown uses their ids.
 */
public final class Network {
    private final List<Node> nodes;
    private final List<Link> links;
    private final List<BannedTurn> bannedTurns;
    private final Map<String, Integer> nodeById = new HashMap<>();
    private final Map<String, Integer> linkById = new HashMap<>();
    private final Adjacency outgoing;
    private final Adjacency incoming;
    private final boolean hasCoordinates;
    private @Nullable Roads roads;
    private @Nullable SpatialIndex spatialIndex;

    public Network(List<Node> nodes, List<Link> links, List<BannedTurn> bannedTurns) {
        this.nodes = List.copyOf(nodes);
        this.links = List.copyOf(links);
        this.bannedTurns = List.copyOf(bannedTurns);
        for (int node = 0; node < nodes.size(); node++) {
            if (nodeById.put(nodes.get(node).id(), node) != null) {
                throw new InputException(
                        "Two nodes have the id " + nodes.get(node).id() + ".");
            }
        }
        for (int link = 0; link < links.size(); link++) {
            if (linkById.put(links.get(link).id(), link) != null) {
                throw new InputException(
                        "Two links have the id " + links.get(link).id() + ".");
            }
        }
        outgoing = new Adjacency(
                nodes.size(), links.size(), link -> links.get(link).from());
        incoming = new Adjacency(
                nodes.size(), links.size(), link -> links.get(link).to());
        hasCoordinates = !nodes.isEmpty() && nodes.stream().allMatch(node -> node.position() != null);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public List<BannedTurn> bannedTurns() {
        return bannedTurns;
    }

    public Node node(int index) {
        return nodes.get(index);
    }

    public Link link(int index) {
        return links.get(index);
    }

    public int nodeCount() {
        return nodes.size();
    }

    public int linkCount() {
        return links.size();
    }

    /** Links by the node they leave. */
    public Adjacency outgoing() {
        return outgoing;
    }

    /** Links by the node they reach. */
    public Adjacency incoming() {
        return incoming;
    }

    public OptionalInt findNode(String id) {
        Integer index = nodeById.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public OptionalInt findLink(String id) {
        Integer index = linkById.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public int getNode(String id) {
        return findNode(id).orElseThrow(() -> new InputException("The network has no node \"" + id + "\"."));
    }

    public int getLink(String id) {
        return findLink(id).orElseThrow(() -> new InputException("The network has no link \"" + id + "\"."));
    }

    /** Whether every node has a position. */
    public boolean hasCoordinates() {
        return hasCoordinates;
    }

    public LatLon getPosition(int node) {
        LatLon position = nodes.get(node).position();
        if (position == null) {
            throw new InputException("This network has no coordinates, so it cannot be used with points or areas.");
        }
        return position;
    }

    /** The link's whole line, both nodes included. */
    public List<LatLon> getShape(int index) {
        Link link = links.get(index);
        List<LatLon> shape = new ArrayList<>(link.bends().size() + 2);
        shape.add(getPosition(link.from()));
        shape.addAll(link.bends());
        shape.add(getPosition(link.to()));
        return shape;
    }

    /** The part of the link's line between two shares of its length, each from 0 to 1. */
    public List<LatLon> getShape(int index, double from, double to) {
        List<LatLon> shape = getShape(index);
        double length = LatLon.metersAlong(shape);
        List<LatLon> part = new ArrayList<>();
        double passed = 0;
        for (int at = 1; at < shape.size(); at++) {
            double meters = shape.get(at - 1).metersTo(shape.get(at));
            if (meters > 0 && passed + meters >= from * length && passed <= to * length) {
                if (part.isEmpty()) {
                    part.add(between(shape.get(at - 1), shape.get(at), (from * length - passed) / meters));
                }
                part.add(between(shape.get(at - 1), shape.get(at), (to * length - passed) / meters));
            }
            passed += meters;
        }
        LatLon end = shape.get(shape.size() - 1);
        return part.isEmpty() ? List.of(end, end) : part;
    }

    private static LatLon between(LatLon start, LatLon end, double share) {
        double within = Math.max(0, Math.min(1, share));
        return new LatLon(
                start.lat() + within * (end.lat() - start.lat()), start.lon() + within * (end.lon() - start.lon()));
    }

    public synchronized Roads roads() {
        if (roads == null) {
            roads = new Roads(this);
        }
        return roads;
    }

    /** Needs {@link #hasCoordinates}. */
    public synchronized SpatialIndex spatialIndex() {
        if (spatialIndex == null) {
            spatialIndex = new SpatialIndex(this);
        }
        return spatialIndex;
    }
}
