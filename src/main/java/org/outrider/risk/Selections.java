package org.outrider.risk;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Roads;
import org.outrider.network.Structure;

/** Works out which links a selector picks on one network. */
final class Selections {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Network network;
    private @Nullable Structures structures;

    Selections(Network network) {
        this.network = network;
    }

    Structures structures() {
        if (structures == null) {
            structures = new Structures(network);
        }
        return structures;
    }

    /** The picked links: one set for each polygon or observed road, and a single set for any other selector. */
    List<int[]> parts(Selector selector, boolean bothDirections) {
        if (selector instanceof Selector.Area area) {
            return area.polygons().stream()
                    .map(polygon -> touching(polygon, area.bridgesStayDry()))
                    .toList();
        }
        if (selector instanceof Selector.Observed observed) {
            return observed.roads().stream()
                    .map(road ->
                            road.links().stream().mapToInt(network::getLink).toArray())
                    .toList();
        }
        if (selector instanceof Selector.Links links) {
            return List.of(wholeRoads(links.ids().stream().mapToInt(network::getLink), bothDirections));
        }
        if (selector instanceof Selector.Street street) {
            String name = street.name().strip();
            return List.of(
                    where(link -> !name.isEmpty() && network.link(link).name().equalsIgnoreCase(name)));
        }
        return List.of(where(link -> matches((Selector.Kinds) selector, link)));
    }

    private int[] where(IntPredicate test) {
        return IntStream.range(0, network.linkCount()).filter(test).toArray();
    }

    private boolean matches(Selector.Kinds kinds, int index) {
        Link link = network.link(index);
        return (kinds.classes().isEmpty() || kinds.classes().contains(link.roadClass()))
                && (kinds.structures().isEmpty() || kinds.structures().contains(link.structure()))
                && (kinds.minSpanMeters() <= 0
                        || link.structure() == Structure.ROAD
                        || structures().spanMeters(index) >= kinds.minSpanMeters());
    }

    private int[] wholeRoads(IntStream links, boolean bothDirections) {
        Roads roads = network.roads();
        BitSet picked = new BitSet();
        links.flatMap(link -> Arrays.stream(roads.stretchLinks(link))).forEach(link -> {
            picked.set(link);
            if (bothDirections && roads.opposite(link) != Roads.NONE) {
                picked.set(roads.opposite(link));
            }
        });
        return picked.stream().toArray();
    }

    private int[] touching(Selector.Polygon polygon, boolean bridgesStayDry) {
        Geometry area = toGeometry(polygon);
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(area);
        return wholeRoads(
                Arrays.stream(network.spatialIndex().linksIn(area.getEnvelopeInternal()))
                        .filter(link -> !bridgesStayDry || network.link(link).structure() != Structure.BRIDGE)
                        .filter(link -> prepared.intersects(
                                GEOMETRY.createLineString(coordinates(network.getShape(link), false)))),
                false);
    }

    /** Tests whether a line touches any of the polygons. Few lines are ever tested, so only their bounds are kept. */
    static Predicate<List<LatLon>> reachOf(List<Selector.Polygon> polygons) {
        List<Envelope> bounds = polygons.stream().map(Selections::boundsOf).toList();
        return points -> {
            Geometry line = GEOMETRY.createLineString(coordinates(points, false));
            return IntStream.range(0, polygons.size())
                    .anyMatch(at -> bounds.get(at).intersects(line.getEnvelopeInternal())
                            && PreparedGeometryFactory.prepare(toGeometry(polygons.get(at)))
                                    .intersects(line));
        };
    }

    private static Envelope boundsOf(Selector.Polygon polygon) {
        Envelope box = new Envelope();
        polygon.rings().forEach(ring -> ring.forEach(point -> box.expandToInclude(point.lon(), point.lat())));
        return box;
    }

    /** A prepared geometry locates points by counting crossings over all its rings, which is the rule we want. */
    private static Geometry toGeometry(Selector.Polygon polygon) {
        return GEOMETRY.createMultiPolygon(polygon.rings().stream()
                .map(ring -> GEOMETRY.createPolygon(coordinates(ring, true)))
                .toArray(org.locationtech.jts.geom.Polygon[]::new));
    }

    private static Coordinate[] coordinates(List<LatLon> points, boolean closed) {
        return IntStream.range(0, points.size() + (closed ? 1 : 0))
                .mapToObj(at -> points.get(at % points.size()))
                .map(point -> new Coordinate(point.lon(), point.lat()))
                .toArray(Coordinate[]::new);
    }
}
