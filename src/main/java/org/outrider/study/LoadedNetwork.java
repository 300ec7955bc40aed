package org.outrider.study;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.outrider.engine.Problem;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.network.Network;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;

/**
 * The one shared copy of a stored network, with what has been worked out from it. Ask {@link Networks} for it each
 * time rather than keeping it, so that it can leave memory.
 */
public final class LoadedNetwork {
    /** Enough for a few people each editing a study and looking at an older run. */
    private static final int RESOLUTIONS_KEPT = 6;

    private final NetworkEntry entry;
    private final ImportedNetwork imported;
    private final Cache<List<Rule>, Resolution> resolutions =
            Caffeine.newBuilder().maximumSize(RESOLUTIONS_KEPT).build();
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    LoadedNetwork(NetworkEntry entry, ImportedNetwork imported) {
        this.entry = entry;
        this.imported = imported;
    }

    public NetworkEntry entry() {
        return entry;
    }

    public Network network() {
        return imported.network();
    }

    public ImportReport report() {
        return imported.report();
    }

    public Resolution resolve(List<Rule> rules) {
        return resolutions.get(rules, key -> new Resolution(imported.risks(), key));
    }

    public Problem problem(Inputs inputs) {
        return new Problem(resolve(inputs.rules()).risks(), inputs.trips(), inputs.access());
    }

    /** Computes an immutable value of this type once, and keeps it for as long as the network is in memory. */
    public <T> T derive(Class<T> type, Function<Network, T> compute) {
        return type.cast(derived.computeIfAbsent(type, key -> compute.apply(network())));
    }
}
