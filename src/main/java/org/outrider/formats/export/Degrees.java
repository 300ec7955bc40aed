package org.outrider.formats.export;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds a coordinate to OpenStreetMap's precision, about a centimetre. */
final class Degrees {
    private Degrees() {}

    static BigDecimal of(double degrees) {
        return BigDecimal.valueOf(degrees).setScale(7, RoundingMode.HALF_UP);
    }
}
