package org.outrider.web.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.outrider.network.LatLon;
import org.outrider.network.Link;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.Roads;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.web.leaflet.LineSetEncoder;
import org.outrider.web.leaflet.Point;

/** A network as it appears on the screen: at its coordinates, or else as a diagram. Immutable and shared. */
public final class Drawing {
    private final Network shown;
    private final boolean diagram;
    private final boolean fromOpenStreetMap;
    private final int[] lineOfLink;
    private final int lineCount;
    private final byte[] geometry;

    private Drawing(Network network) {
        diagram = !network.hasCoordinates() || isHandDrawn(network);
        shown = network.hasCoordinates() ? network : Diagram.layOut(network);
        fromOpenStreetMap = network.links().stream().anyMatch(link -> link.wayId() != Link.NO_WAY);
        lineOfLink = new int[shown.linkCount()];
        LineSetEncoder encoder = new LineSetEncoder();
        int lines = 0;
        for (int link = 0; link < lineOfLink.length; link++) {
            int opposite = diagram ? Roads.NONE : shown.roads().opposite(link);
            if (opposite != Roads.NONE && opposite < link) {
                lineOfLink[link] = lineOfLink[opposite];
            } else {
                lineOfLink[link] = lines++;
                encoder.add(Palette.rankOf(shown.link(link)), shown.link(link).name(), path(link));
            }
        }
        lineCount = lines;
        geometry = encoder.toBytes();
    }

    public static Drawing of(LoadedNetwork loaded) {
        return loaded.derive(Drawing.class, Drawing::new);
    }

    /** For a network that is not stored, and so has no URL for its geometry. */
    public static Drawing of(Network network) {
        return new Drawing(network);
    }

    /** There is only sea within a degree of 0° N, 0° E, so positions there are a diagram's own layout. */
    private static boolean isHandDrawn(Network network) {
        return network.links().stream().allMatch(link -> link.wayId() == Link.NO_WAY)
                && IntStream.range(0, network.nodeCount())
                        .mapToObj(network::getPosition)
                        .allMatch(at -> Math.abs(at.lat()) < 1 && Math.abs(at.lon()) < 1);
    }

    public boolean diagram() {
        return diagram;
    }

    /** The link under a click, if one is within reach. */
    public OptionalInt findLink(Point point, double withinMeters) {
        return shown.spatialIndex().findNearestLink(latLon(point), withinMeters, link -> true);
    }

    /** What a point on the screen stands for: itself on a map, and the nearest node on a diagram. */
    public Place placeAt(Point point) {
        LatLon at = latLon(point);
        if (!diagram) {
            return new Place.AtPoint(new LatLon(Math.round(at.lat() * 1e5) / 1e5, Math.round(at.lon() * 1e5) / 1e5));
        }
        int nearest = IntStream.range(0, shown.nodeCount())
                .boxed()
                .min(Comparator.comparingDouble(node -> at.metersTo(shown.getPosition(node))))
                .orElseThrow();
        return new Place.AtNode(shown.node(nearest).id());
    }

    public Network shown() {
        return shown;
    }

    boolean fromOpenStreetMap() {
        return fromOpenStreetMap;
    }

    /** The two directions of a road are one line. */
    int lineOf(int link) {
        return lineOfLink[link];
    }

    int lineCount() {
        return lineCount;
    }

    byte[] geometry() {
        return geometry;
    }

    public Point pointOf(Place place) {
        return place instanceof Place.AtPoint at
                ? point(at.point())
                : pointOf(shown.getNode(((Place.AtNode) place).id()));
    }

    public Point pointOf(int node) {
        return point(shown.getPosition(node));
    }

    public List<Point> path(int link) {
        return points(shown.getShape(link));
    }

    public static List<Point> points(List<LatLon> line) {
        return line.stream().map(Drawing::point).toList();
    }

    /** Where a link's sensor or label stands: its middle, or on a diagram, clear of the arrowhead. */
    public Point siteOf(String linkId) {
        return along(shown.getLink(linkId), diagram ? 0.42 : 0.5);
    }

    /** The point at this fraction of the way along a link. */
    public Point along(int link, double fraction) {
        List<LatLon> shape = shown.getShape(link);
        double[] steps = IntStream.range(1, shape.size())
                .mapToDouble(at -> shape.get(at - 1).metersTo(shape.get(at)))
                .toArray();
        double left = fraction * Arrays.stream(steps).sum();
        int step = 0;
        while (step < steps.length - 1 && left > steps[step]) {
            left -= steps[step++];
        }
        double share = steps[step] > 0 ? left / steps[step] : 0;
        LatLon from = shape.get(step);
        LatLon to = shape.get(step + 1);
        return new Point(from.lat() + share * (to.lat() - from.lat()), from.lon() + share * (to.lon() - from.lon()));
    }

    static Point point(LatLon at) {
        return new Point(at.lat(), at.lon());
    }

    private static LatLon latLon(Point point) {
        return new LatLon(point.lat(), point.lon());
    }
}
