package org.outrider.formats;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.outrider.network.InputException;

/** The unit of the times in a file. */
public enum TimeUnit {
    SECONDS(1.0 / 60, "s|secs?|seconds?"),
    /** Sioux Falls, the best-known TNTP network, counts in these. */
    CENTIHOURS(0.6, "centihours?|0\\.01 ?h(ours?)?"),
    MINUTES(1, "mins?|minutes?"),
    HOURS(60, "h|hrs?|hours?");

    private final double minutes;
    private final String spellings;

    TimeUnit(double minutes, String spellings) {
        this.minutes = minutes;
        this.spellings = spellings;
    }

    public static Optional<TimeUnit> find(String name) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(unit -> wanted.matches(unit.spellings))
                .findFirst();
    }

    public static TimeUnit named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "There is no time unit \"" + name + "\". Choose from seconds, minutes, hours, centihours."));
    }

    public double toMinutes(double time) {
        return time * minutes;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
