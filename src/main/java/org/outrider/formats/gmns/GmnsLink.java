package org.outrider.formats.gmns;

import java.util.ArrayList;
import java.util.Collections;
import org.outrider.network.Link;
import org.outrider.network.Polyline;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;

/**
 * A row of link.csv that cars may use, before its units are known.
 *
 * @param length as stated; NaN when it is not
 * @param speed as stated; 0 when it is not
 * @param drawnMeters along its geometry, or else between its nodes; NaN without coordinates
 */
record GmnsLink(
        long line,
        String id,
        int from,
        int to,
        boolean twoWay,
        String name,
        RoadClass roadClass,
        long wayId,
        double length,
        double speed,
        double drawnMeters,
        boolean hasGeometry,
        Polyline bends) {

    /** Closer than this, a length and its drawing differ only by where the junctions were put. */
    private static final double SLACK_METERS = 50;

    private static final double SLACK_FACTOR = 1.5;

    double meters(GmnsUnits units) {
        return Double.isNaN(length) ? drawnMeters : length * units.length().meters;
    }

    /** Without a geometry, a road may be any amount longer than the line between its nodes. */
    boolean disagrees(GmnsUnits units) {
        double meters = meters(units);
        return drawnMeters > SLACK_FACTOR * meters + SLACK_METERS
                || (hasGeometry && meters > SLACK_FACTOR * drawnMeters + SLACK_METERS);
    }

    Link forward(GmnsUnits units) {
        return link(id, from, to, bends, units);
    }

    Link backward(String backwardId, GmnsUnits units) {
        var reversed = new ArrayList<>(bends);
        Collections.reverse(reversed);
        return link(backwardId, to, from, Polyline.of(reversed), units);
    }

    private Link link(String linkId, int start, int end, Polyline line, GmnsUnits units) {
        double kmh = speed > 0 ? units.kmh(speed) : typicalKmh();
        double meters = meters(units);
        return new Link(
                linkId,
                start,
                end,
                meters / 1000 / kmh * 60,
                meters,
                name,
                roadClass,
                Structure.ROAD,
                false,
                wayId,
                line);
    }

    private double typicalKmh() {
        return switch (roadClass) {
            case MOTORWAY -> 100;
            case TRUNK -> 70;
            case PRIMARY -> 60;
            case SECONDARY -> 50;
            case TERTIARY, OTHER -> 40;
            case RESIDENTIAL, UNCLASSIFIED -> 30;
            case SERVICE, TRACK -> 15;
        };
    }
}
