package org.outrider.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Finds the links near a point or in a box. */
public final class SpatialIndex {
    private final Network network;
    private final STRtree tree = new STRtree();

    SpatialIndex(Network network) {
        this.network = network;
        for (int link = 0; link < network.linkCount(); link++) {
            Envelope box = new Envelope();
            for (LatLon point : network.getShape(link)) {
                box.expandToInclude(point.lon(), point.lat());
            }
            tree.insert(box, link);
        }
        tree.build();
    }

    /** The links whose own box meets this one (x is longitude, y latitude), in rising order. */
    public int[] linksIn(Envelope box) {
        List<Integer> found = new ArrayList<>();
        tree.query(box, link -> found.add((Integer) link));
        return found.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** Every link within the distance, and perhaps a few just beyond it. */
    public int[] linksAround(LatLon point, double meters) {
        double north = meters / LatLon.METERS_PER_DEGREE;
        double east = north / Math.max(0.01, Math.cos(Math.toRadians(point.lat())));
        return linksIn(new Envelope(point.lon() - east, point.lon() + east, point.lat() - north, point.lat() + north));
    }

    public OptionalInt findNearestLink(LatLon point, double withinMeters, IntPredicate eligible) {
        OptionalInt nearest = OptionalInt.empty();
        double least = withinMeters;
        for (int link : linksAround(point, withinMeters)) {
            double meters = eligible.test(link) ? metersTo(link, point) : Double.POSITIVE_INFINITY;
            if (meters < least) {
                least = meters;
                nearest = OptionalInt.of(link);
            }
        }
        return nearest;
    }

    /** The distance from a point to the nearest part of a link's line. */
    public double metersTo(int link, LatLon point) {
        return Distance.pointToSegmentString(new Coordinate(0, 0), around(link, point)) * LatLon.METERS_PER_DEGREE;
    }

    /** How far along a link, from 0 to 1, it comes nearest to a point. */
    public double shareAlong(int link, LatLon point) {
        LineString line = new GeometryFactory().createLineString(around(link, point));
        return line.getLength() == 0 ? 0 : new LengthIndexedLine(line).project(new Coordinate(0, 0)) / line.getLength();
    }

    /** A link's line on a flat map with the point at its centre, in degrees of latitude. */
    private Coordinate[] around(int link, LatLon point) {
        double squeeze = Math.cos(Math.toRadians(point.lat()));
        return network.getShape(link).stream()
                .map(at -> new Coordinate((at.lon() - point.lon()) * squeeze, at.lat() - point.lat()))
                .toArray(Coordinate[]::new);
    }
}
