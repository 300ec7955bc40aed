package org.outrider.network;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** An immutable list of points, packed at OpenStreetMap's precision of 1e-7 degrees. */
public final class Polyline extends AbstractList<LatLon> implements RandomAccess {
    public static final Polyline EMPTY = new Polyline(new int[0]);

    private static final double UNITS_PER_DEGREE = 1e7;

    private final int[] packed;

    private Polyline(int[] packed) {
        this.packed = packed;
    }

    public static Polyline of(List<LatLon> points) {
        if (points.isEmpty()) {
            return EMPTY;
        }
        int[] packed = new int[2 * points.size()];
        int at = 0;
        for (LatLon point : points) {
            packed[at++] = (int) Math.round(point.lat() * UNITS_PER_DEGREE);
            packed[at++] = (int) Math.round(point.lon() * UNITS_PER_DEGREE);
        }
        return new Polyline(packed);
    }

    @Override
    public LatLon get(int index) {
        return new LatLon(packed[2 * index] / UNITS_PER_DEGREE, packed[2 * index + 1] / UNITS_PER_DEGREE);
    }

    @Override
    public int size() {
        return packed.length / 2;
    }
}
