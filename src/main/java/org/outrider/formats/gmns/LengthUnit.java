package org.outrider.formats.gmns;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit of the lengths in link.csv. */
enum LengthUnit {
    METRES(1, "m|met(er|re)s?"),
    KILOMETRES(1000, "km|kilomet(er|re)s?"),
    FEET(0.3048, "ft|foot|feet"),
    MILES(1609.344, "mi|miles?");

    final double meters;
    private final String spellings;

    LengthUnit(double meters, String spellings) {
        this.meters = meters;
        this.spellings = spellings;
    }

    static Optional<LengthUnit> find(String name) {
        return Arrays.stream(values())
                .filter(unit -> name.toLowerCase(Locale.ROOT).matches(unit.spellings))
                .findFirst();
    }

    boolean isMetric() {
        return this == METRES || this == KILOMETRES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
