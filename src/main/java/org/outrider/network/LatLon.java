package org.outrider.network;

import java.util.List;
import java.util.Locale;

/** A point in WGS 84 degrees. */
public record LatLon(double lat, double lon) {
    /** The length of one degree of latitude. */
    public static final double METERS_PER_DEGREE = 111_195;

    public LatLon {
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            throw new InputException(
                    lat + "," + lon + " is not a point: latitude runs from -90 to 90 and longitude from -180 to 180.");
        }
    }

    /** The great-circle distance. */
    public double metersTo(LatLon other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(haversine)))) * METERS_PER_DEGREE;
    }

    /** The length of a line through these points. */
    public static double metersAlong(List<LatLon> line) {
        double meters = 0;
        for (int at = 1; at < line.size(); at++) {
            meters += line.get(at - 1).metersTo(line.get(at));
        }
        return meters;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.5f,%.5f", lat, lon);
    }
}
