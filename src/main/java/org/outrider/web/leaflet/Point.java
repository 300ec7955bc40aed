package org.outrider.web.leaflet;

import com.fasterxml.jackson.annotation.JsonValue;

/** A position in WGS 84 degrees. */
public record Point(double lat, double lon) {
    /** Six decimals are finer than a pixel at any zoom. */
    @JsonValue
    double[] toPair() {
        return new double[] {Math.round(lat * 1e6) / 1e6, Math.round(lon * 1e6) / 1e6};
    }
}
