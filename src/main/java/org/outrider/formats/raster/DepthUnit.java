package org.outrider.formats.raster;

import java.util.Arrays;
import java.util.Optional;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** What a raster's depths are measured in. */
public enum DepthUnit {
    METRES(1000, "m|met(er|re)s?"),
    CENTIMETRES(10, "cm|centimet(er|re)s?"),
    MILLIMETRES(1, "mm|millimet(er|re)s?"),
    FEET(304.8, "ft|feet|(us survey )?foot");

    private final double millimeters;
    private final String spellings;

    DepthUnit(double millimeters, String spellings) {
        this.millimeters = millimeters;
        this.spellings = spellings;
    }

    /** The unit with this symbol or name. */
    public static DepthUnit named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "The unit of depth should be m, cm, mm or ft, not " + Words.quote(name) + "."));
    }

    static Optional<DepthUnit> find(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.strip().matches("(?i)" + unit.spellings))
                .findFirst();
    }

    int toMillimeters(double depth) {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(Math.max(0, depth) * millimeters));
    }
}
