package org.outrider.formats.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Sorts a shape's rings into polygons. A shapefile tells a hole only by the way it turns. */
public final class Rings {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private record Shell(List<double[]> polygon, LinearRing ring, double area, IndexedPointInAreaLocator locator) {}

    private Rings() {}

    /** A hole goes to the smallest outer ring around it. One with none was meant as an outer ring. */
    public static List<List<double[]>> toPolygons(List<double[]> rings) {
        if (rings.size() < 2) {
            return rings.isEmpty() ? List.of() : List.of(rings);
        }
        List<List<double[]>> polygons = new ArrayList<>();
        List<double[]> holes = new ArrayList<>();
        STRtree shells = new STRtree();
        for (double[] points : rings) {
            LinearRing ring = Arrays.stream(points).allMatch(Double::isFinite) ? toRing(points) : null;
            double area = ring == null ? 0 : Area.ofRingSigned(ring.getCoordinates());
            if (area < 0) {
                holes.add(points);
                continue;
            }
            List<double[]> polygon = new ArrayList<>(List.of(points));
            polygons.add(polygon);
            if (ring != null) {
                shells.insert(
                        ring.getEnvelopeInternal(),
                        new Shell(polygon, ring, area, new IndexedPointInAreaLocator(ring)));
            }
        }
        for (double[] hole : holes) {
            List<?> near = shells.query(GEOMETRY.createPoint(corner(hole, 0)).getEnvelopeInternal());
            near.stream()
                    .map(Shell.class::cast)
                    .sorted(Comparator.comparingDouble(Shell::area))
                    .filter(shell -> surrounds(shell, hole))
                    .findFirst()
                    .ifPresentOrElse(shell -> shell.polygon().add(hole), () -> polygons.add(List.of(hole)));
        }
        return polygons;
    }

    /** A hole may touch its outer ring, so the first corner that is off that ring decides. */
    private static boolean surrounds(Shell shell, double[] hole) {
        return IntStream.range(0, hole.length / 2)
                        .map(at -> shell.locator().locate(corner(hole, at)))
                        .filter(location -> location != Location.BOUNDARY)
                        .findFirst()
                        .orElse(Location.INTERIOR)
                == Location.INTERIOR;
    }

    private static Coordinate corner(double[] points, int at) {
        return new Coordinate(points[2 * at], points[2 * at + 1]);
    }

    /** Closes the ring if the file did not. Null if it has fewer than three corners. */
    static @Nullable LinearRing toRing(double[] points) {
        CoordinateList corners = new CoordinateList();
        for (int at = 0; at < points.length / 2; at++) {
            corners.add(corner(points, at), false);
        }
        corners.closeRing();
        return corners.size() < 4 ? null : GEOMETRY.createLinearRing(corners.toCoordinateArray());
    }
}
