package org.outrider.risk;

import java.util.Arrays;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.outrider.network.LatLon;
import org.outrider.network.Network;

/** A grid of squares that is fixed to the globe, so that a cell keeps its id whatever area is laid over it. */
final class Cells {

    static final double METERS = 500;

    private static final double DEGREES = METERS / 111_195;

    private Cells() {}

    /** The id of the cell that holds the middle of some links. */
    static String of(Network network, int[] links) {
        Envelope box = boundsOf(ends(network, links));
        long row = (long) Math.floor(box.centre().y / DEGREES);
        double width = DEGREES / Math.cos(Math.toRadians((row + 0.5) * DEGREES));
        return row + "_" + (long) Math.floor(box.centre().x / width);
    }

    static Stream<LatLon> ends(Network network, int[] links) {
        return Arrays.stream(links)
                .mapToObj(network::link)
                .flatMap(link -> Stream.of(network.getPosition(link.from()), network.getPosition(link.to())));
    }

    /** From corner to corner of the box around at least one point. */
    static double diagonalMeters(Stream<LatLon> points) {
        Envelope box = boundsOf(points);
        return new LatLon(box.getMinY(), box.getMinX()).metersTo(new LatLon(box.getMaxY(), box.getMaxX()));
    }

    private static Envelope boundsOf(Stream<LatLon> points) {
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point.lon(), point.lat()));
        return box;
    }
}
