package org.outrider.formats.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.SegmentStringUtil;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.outrider.formats.io.Source;
import org.outrider.network.LatLon;

/** Turns a feature's rings into a valid area in longitude and latitude, and cuts it to a map. */
public final class Areas {
    /** Repairing takes time and memory for each crossing, and a scribble can have billions. */
    private static final int MAX_CROSSINGS = 50_000;

    /** OpenStreetMap's precision, about a centimetre. More digits would only make a study's file larger. */
    private static final double UNITS_PER_DEGREE = 1e7;

    private final Source source;
    private final Projection projection;
    private int repairedCount;

    public Areas(Source source, Projection projection) {
        this.source = source;
        this.projection = projection;
    }

    /** How many of the features so far had to be repaired. */
    public int repairedCount() {
        return repairedCount;
    }

    public static Envelope boundsOf(Feature feature, Projection projection) {
        Envelope box = new Envelope();
        for (List<double[]> polygon : feature.polygons()) {
            for (double[] ring : polygon) {
                for (int at = 0; at < ring.length; at += 2) {
                    LatLon point = projection.toLatLon(ring[at], ring[at + 1]);
                    box.expandToInclude(point.lon(), point.lat());
                }
            }
        }
        return box;
    }

    /** The rings of the feature's part within the box. They do not cross, and there may be none. */
    public List<List<LatLon>> ringsWithin(Feature feature, Envelope box) {
        List<Polygon> parts = new ArrayList<>();
        for (List<double[]> rings : feature.polygons()) {
            LinearRing shell = rings.isEmpty() ? null : Rings.toRing(project(rings.get(0)));
            if (shell != null && box.intersects(shell.getEnvelopeInternal())) {
                LinearRing[] holes = rings.stream()
                        .skip(1)
                        .map(ring -> Rings.toRing(project(ring)))
                        .filter(Objects::nonNull)
                        .filter(hole -> box.intersects(hole.getEnvelopeInternal()))
                        .toArray(LinearRing[]::new);
                parts.add(Rings.GEOMETRY.createPolygon(shell, holes));
            }
        }
        Geometry area = repaired(Rings.GEOMETRY.buildGeometry(parts));
        if (!area.isEmpty() && !box.covers(area.getEnvelopeInternal())) {
            area = OverlayNGRobust.overlay(area, Rings.GEOMETRY.toGeometry(box), OverlayNG.INTERSECTION);
        }
        List<List<LatLon>> rings = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(area)) {
            for (Object ring : LinearComponentExtracter.getLines((Geometry) polygon)) {
                if (!((Geometry) ring).isEmpty()) {
                    rings.add(corners((LinearRing) ring));
                }
            }
        }
        return rings;
    }

    private double[] project(double[] ring) {
        double[] projected = new double[ring.length];
        for (int at = 0; at < ring.length; at += 2) {
            LatLon point = projection.toLatLon(ring[at], ring[at + 1]);
            projected[at] = round(point.lon());
            projected[at + 1] = round(point.lat());
        }
        return projected;
    }

    private static double round(double degrees) {
        return Math.round(degrees * UNITS_PER_DEGREE) / UNITS_PER_DEGREE;
    }

    private static List<LatLon> corners(LinearRing ring) {
        List<LatLon> corners = new ArrayList<>();
        for (int at = 0; at < ring.getNumPoints() - 1; at++) {
            corners.add(new LatLon(round(ring.getCoordinateN(at).y), round(ring.getCoordinateN(at).x)));
        }
        return corners;
    }

    /** Keeps both loops of a ring that crosses itself, and merges parts that overlap. */
    private Geometry repaired(Geometry area) {
        if (area.isValid()) {
            return area;
        }
        repairedCount++;
        new MCIndexNoder(new CrossingLimit()).computeNodes(SegmentStringUtil.extractBasicSegmentStrings(area));
        return GeometryFixer.fix(area);
    }

    private final class CrossingLimit implements SegmentIntersector {
        private final LineIntersector lines = new RobustLineIntersector();
        private int crossings;

        @Override
        public void processIntersections(SegmentString first, int at, SegmentString second, int otherAt) {
            lines.computeIntersection(
                    first.getCoordinate(at),
                    first.getCoordinate(at + 1),
                    second.getCoordinate(otherAt),
                    second.getCoordinate(otherAt + 1));
            if (lines.isProper() && ++crossings > MAX_CROSSINGS) {
                throw source.error(
                        "A polygon crosses itself too often to be repaired. Its corners may be out of order.");
            }
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}
