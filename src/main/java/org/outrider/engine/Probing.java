package org.outrider.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;

/**
 * How probes are sent, and which routes they may drive.
 *
 * @param doubleBack whether a probe may pass a junction twice, to look at a road and return; it never drives a link twice
 * @param maxDetour the most by which a probe's expected cost may pass that of its trip without information, as a
 *     fraction of the latter (Δφ); null for no cap
 */
public record Probing(
        Release release, boolean doubleBack, @Nullable Double maxDetour) {
    public static final Probing DEFAULT = new Probing(Release.TOGETHER, false, null);

    /** When the probes leave. */
    public enum Release {
        TOGETHER,
        /** Each leaves when the one before has arrived, on a route chosen from the reports so far. */
        ONE_BY_ONE
    }

    public Probing {
        release = Objects.requireNonNullElse(release, Release.TOGETHER);
        if (maxDetour != null && !(maxDetour >= 0 && Double.isFinite(maxDetour))) {
            throw new InputException("The cap on a probe's detour must be a number, 0 or more, not " + maxDetour + ".");
        }
    }

    public Probing withRelease(Release value) {
        return new Probing(value, doubleBack, maxDetour);
    }

    public Probing withDoubleBack(boolean value) {
        return new Probing(release, value, maxDetour);
    }

    public Probing withMaxDetour(@Nullable Double value) {
        return new Probing(release, doubleBack, value);
    }
}
