package org.outrider.study.networks;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportReport;
import org.outrider.formats.ImportedNetwork;
import org.outrider.network.Access;
import org.outrider.network.Locator;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.network.RoadSpot;
import org.outrider.report.CostUnit;
import org.outrider.report.Summary;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;

/**
 * The one shared copy of a stored network, with what has been worked out from it. Ask {@link Networks} for it each
 * time rather than keeping it, so that it can leave memory.
 */
public final class LoadedNetwork {
    /** Enough for a few people each editing a study and looking at an older run. */
    private static final int RESOLUTIONS_KEPT = 6;

    private static final int SPOTS_KEPT = 5000;

    private final NetworkEntry entry;
    private final ImportedNetwork imported;
    private final Cache<List<Rule>, Resolution> resolutions =
            Caffeine.newBuilder().maximumSize(RESOLUTIONS_KEPT).build();
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();
    private final Map<Access, Locator> locators = new ConcurrentHashMap<>();
    private final Cache<Map.Entry<Place, Access>, Optional<RoadSpot>> spots =
            Caffeine.newBuilder().maximumSize(SPOTS_KEPT).build();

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

    public CostUnit unit() {
        return imported.unit();
    }

    public Resolution resolve(List<Rule> rules) {
        return resolutions.get(rules, key -> new Resolution(imported.risks(), key));
    }

    public Locator locator(Access access) {
        return locators.computeIfAbsent(access, key -> new Locator(network(), key));
    }

    /** Where each pin joins the roads. A map asks again on every edit, so the answers are kept. */
    public Function<Place, Optional<RoadSpot>> spots(Access access) {
        return place ->
                spots.get(Map.entry(place, access), key -> locator(access).findSpot(place));
    }

    public Problem problem(Inputs inputs) {
        return inputs.problem(resolve(inputs.rules()).risks());
    }

    /** It holds the network, so ask for it each time too. */
    public Summary summary(Inputs inputs, Result result) {
        return new Summary(inputs.question(), result, problem(inputs), unit(), Dispatcher::infer);
    }

    /** The network as it was imported, before any rules. */
    public ImportedNetwork imported() {
        return imported;
    }

    /** Refuses inputs from elsewhere that have no trip, or name a link, a node or a point that this network lacks. */
    public void check(Inputs inputs) {
        List<Place> places = new ArrayList<>();
        List<String> links = new ArrayList<>();
        for (Trip trip : problem(inputs).trips()) {
            places.add(trip.origin());
            places.addAll(trip.destinations());
        }
        if (inputs.question() instanceof Question.BestSensors best) {
            links.addAll(best.sites().existing());
            links.addAll(best.sites().forbidden());
            links.addAll(best.sites().prices().keySet());
        } else if (inputs.question() instanceof Question.GivenSensors given) {
            links.addAll(given.links());
        } else if (inputs.question() instanceof Question.GivenProbes given) {
            given.probes().forEach(probe -> links.addAll(probe.links()));
            given.probes().forEach(probe -> links.addAll(probe.checkpoints()));
            given.probes().forEach(probe -> places.addAll(probe.waypoints()));
        }
        inputs.findDepot().ifPresent(places::add);
        links.forEach(network()::getLink);
        places.forEach(locator(inputs.access())::getNode);
    }

    /** Computes an immutable value of this type once, and keeps it for as long as the network is in memory. */
    public <T> T derive(Class<T> type, Function<Network, T> compute) {
        return type.cast(derived.computeIfAbsent(type, key -> compute.apply(network())));
    }
}
