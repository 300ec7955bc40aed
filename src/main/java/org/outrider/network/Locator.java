package org.outrider.network;

import java.util.Arrays;
import java.util.OptionalInt;

/** Turns places into nodes from which the vehicles can drive. */
public final class Locator {
    /** A point further than this from every road is more likely a slip than a trip. */
    public static final int MAX_METERS_FROM_ROAD = 1000;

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

    /** A point goes to the nearer end of the nearest road that can be both reached and left. */
    public int getNode(Place place) {
        if (place instanceof Place.AtNode node) {
            return network.getNode(node.id());
        }
        LatLon point = ((Place.AtPoint) place).point();
        return nearestJunction(point, getLink(point));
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
