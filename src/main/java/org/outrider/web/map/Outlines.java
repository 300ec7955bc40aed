package org.outrider.web.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.web.leaflet.Point;

/** Turns the areas that rules pick into shapes that are light enough to send with the page. */
final class Outlines {
    private static final int MAX_POINTS = 15_000;
    private static final double FINEST_DEGREES = 2e-5;

    private Outlines() {}

    static List<List<List<Point>>> of(List<Rule> rules) {
        return ofPolygons(rules.stream()
                .flatMap(rule -> rule.roads() instanceof Selector.Area area ? area.polygons().stream() : Stream.empty())
                .toList());
    }

    static List<List<List<Point>>> ofPolygons(List<Selector.Polygon> polygons) {
        for (double tolerance = FINEST_DEGREES; ; tolerance *= 3) {
            List<List<List<Point>>> areas = simplified(polygons, tolerance);
            if (areas.stream().flatMap(List::stream).mapToInt(List::size).sum() <= MAX_POINTS) {
                return areas;
            }
        }
    }

    /** Rings smaller than the tolerance shrink to a line and are left out. */
    private static List<List<List<Point>>> simplified(List<Selector.Polygon> polygons, double tolerance) {
        GeometryFactory shapes = new GeometryFactory();
        return polygons.stream()
                .map(polygon -> polygon.rings().stream()
                        .map(ring -> shapes.createLineString(ring.stream()
                                .map(at -> new Coordinate(at.lon(), at.lat()))
                                .toArray(Coordinate[]::new)))
                        .filter(ring -> ring.getEnvelopeInternal().getDiameter() > 2 * tolerance)
                        .map(ring -> Arrays.stream(DouglasPeuckerSimplifier.simplify(ring, tolerance)
                                        .getCoordinates())
                                .map(at -> new Point(at.y, at.x))
                                .toList())
                        .toList())
                .filter(rings -> !rings.isEmpty())
                .toList();
    }
}
