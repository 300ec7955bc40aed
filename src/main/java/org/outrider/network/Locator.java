package org.outrider.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds where on the roads a place is, such that the vehicles can drive. */
public final class Locator {
    /** A point further than this from every road is more likely a slip than a trip. */
    public static final int MAX_METERS_FROM_ROAD = 1000;

    /** A pin further than this from its road deserves a warning. */
    public static final int FAR_METERS = 200;

    /** A pin that joins its road this near a node is at the node. */
    private static final double AT_NODE_METERS = 2;

    /** A piece with fewer nodes is a car park or a clipped ramp, unless the whole map is about that small. */
    private static final int SMALL_PIECE_NODES = 50;

    private final Network network;
    private final Access access;
    private final Pieces pieces;

    public Locator(Network network, Access access) {
        this.network = network;
        this.access = access;
        this.pieces = new Pieces(network, access);
    }

    /** A point goes to the nearer end of the road that it joins. */
    public int getNode(Place place) {
        if (place instanceof Place.AtNode node) {
            return network.getNode(node.id());
        }
        LatLon point = ((Place.AtPoint) place).point();
        return nearestJunction(point, getSpot(point).link());
    }

    /**
     * The nearest spot where a vehicle can join a road that can be both reached and left. That is never partway along a
     * tunnel, bridge, ferry or motorway: with nothing else near, it is one's nearer end.
     */
    public RoadSpot getSpot(LatLon point) {
        SpatialIndex index = network.spatialIndex();
        int link = index.findNearestLink(point, MAX_METERS_FROM_ROAD, each -> canBeJoined(each) && isOnLargePiece(each))
                .orElseGet(() -> getLink(point));
        double share = index.shareAlong(link, point);
        if (!canBeJoined(link)
                || Math.min(share, 1 - share) * LatLon.metersAlong(network.getShape(link)) <= AT_NODE_METERS) {
            share = Math.round(share);
        }
        LatLon onRoad = network.getShape(link, share, 1).get(0);
        return new RoadSpot(link, share, onRoad, point.metersTo(onRoad));
    }

    /** Empty for a node, and for a point that is not on the map. */
    public Optional<RoadSpot> findSpot(Place place) {
        try {
            return place instanceof Place.AtPoint at ? Optional.of(getSpot(at.point())) : Optional.empty();
        } catch (InputException offTheMap) {
            return Optional.empty();
        }
    }

    private boolean canBeJoined(int index) {
        Link link = network.link(index);
        return link.roadClass() != RoadClass.MOTORWAY
                && (link.structure() == Structure.ROAD || link.structure() == Structure.FORD);
    }

    /** The nearest usable link. */
    public int getLink(LatLon point) {
        SpatialIndex index = network.spatialIndex();
        OptionalInt link = index.findNearestLink(point, MAX_METERS_FROM_ROAD, this::isOnLargePiece);
        if (link.isEmpty()) {
            link = index.findNearestLink(point, MAX_METERS_FROM_ROAD, other -> access.allows(network.link(other)));
        }
        return link.orElseThrow(() -> new InputException("The point " + point + " is more than "
                + MAX_METERS_FROM_ROAD + " m from any road on this map. Choose a point nearer a road, "
                + "and check that latitude comes first."));
    }

    /** Skips the nodes where a way is merely cut, so that cutting one does not move a trip's end. */
    private int nearestJunction(LatLon point, int link) {
        int[] stretch = network.roads().stretchLinks(link);
        int first = network.link(link).from();
        int last = network.link(link).to();
        for (int piece : stretch) {
            Link candidate = network.link(piece);
            if (Arrays.stream(stretch).noneMatch(other -> network.link(other).to() == candidate.from())) {
                first = candidate.from();
            }
            if (Arrays.stream(stretch).noneMatch(other -> network.link(other).from() == candidate.to())) {
                last = candidate.to();
            }
        }
        return nearer(point, first, last);
    }

    private int nearer(LatLon point, int first, int second) {
        return point.metersTo(network.getPosition(first)) <= point.metersTo(network.getPosition(second))
                ? first
                : second;
    }

    private boolean isOnLargePiece(int index) {
        Link link = network.link(index);
        return access.allows(link)
                && pieces.of(link.from()) == pieces.of(link.to())
                && pieces.size(pieces.of(link.from())) >= Math.min(SMALL_PIECE_NODES, pieces.largestSize() / 2);
    }
}
