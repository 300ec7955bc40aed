package org.outrider.study.studies;

import java.util.List;
import org.outrider.engine.Driving;
import org.outrider.engine.Question;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.examples.Examples;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.network.Structure;
import org.outrider.risk.Preset;
import org.outrider.risk.Rule;
import org.outrider.study.Inputs;
import org.outrider.study.StoredNames;
import org.outrider.study.networks.LoadedNetwork;
import org.outrider.study.networks.Networks;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.stereotype.Service;

/** Makes studies that are ready to run, so that nobody starts from an empty screen. */
@Service
public class StarterStudies {
    private static final int VEHICLES = 40;
    private static final Question QUESTION = new Question.BestSensors(2);

    private final Studies studies;
    private final Networks networks;

    StarterStudies(Studies studies, Networks networks) {
        this.studies = studies;
        this.networks = networks;
    }

    /** The study that was changed last, or on a first visit the default one. */
    public synchronized Study latestOrDefault() {
        return studies.findLatest().orElseGet(() -> create(Examples.GOTHENBURG));
    }

    public Study create(Examples example) {
        LoadedNetwork loaded = networks.getExample(example);
        return switch (example) {
            case GOTHENBURG ->
                create(
                        "Crossing the river in Gothenburg",
                        loaded,
                        Trip.of(
                                new Place.AtPoint(new LatLon(57.7205, 11.9350)),
                                new Place.AtPoint(new LatLon(57.6830, 11.9610)),
                                VEHICLES));
            case NETWORK_1, NETWORK_1_TWO_STATE -> create(example.title(), loaded, fromNodeOneTo("10"));
            case NETWORK_2 -> create(example.title(), loaded, fromNodeOneTo("15"));
        };
    }

    public Study createEvacuation() {
        return studies.create(
                EvacuationExample.TITLE,
                networks.getExample(Examples.GOTHENBURG).entry().id(),
                EvacuationExample.inputs());
    }

    /** A study with a trip across the network, for the user to move. Only an example comes with rules. */
    public Study create(LoadedNetwork loaded) {
        return create(loaded.entry().name(), loaded, FirstTrip.across(loaded.network(), VEHICLES));
    }

    /** Scripts run the first study of an upload as it stands, so its bridges are at risk. */
    public Study createForApi(LoadedNetwork loaded) {
        return create(
                loaded.entry().name(),
                loaded,
                Inputs.of(
                        needsRisks(loaded) ? Preset.BRIDGES.rules() : List.of(),
                        List.of(FirstTrip.across(loaded.network(), VEHICLES)),
                        QUESTION));
    }

    /** A study on a network that was made in the app. Call it in a transaction, which then stores both or neither. */
    public Study create(String name, ImportedNetwork made, Inputs inputs) {
        String networkId = IdsAndTimes.newId();
        networks.store(networkId, StoredNames.checked(name), made, false);
        return studies.create(name, networkId, inputs);
    }

    private Study create(String name, LoadedNetwork loaded, Trip trip) {
        List<Rule> rules = loaded.entry().summary().example() && needsRisks(loaded)
                ? Preset.BRIDGES.addOnTopOf(List.of())
                : List.of();
        Driving driving = isRealMap(loaded) ? Driving.TURN_BACK : Driving.FIXED_ROUTES;
        return create(name, loaded, Inputs.of(rules, List.of(trip), QUESTION).withDriving(driving));
    }

    private Study create(String name, LoadedNetwork loaded, Inputs inputs) {
        return studies.create(StoredNames.shortened(name), loaded.entry().id(), inputs);
    }

    private static boolean needsRisks(LoadedNetwork loaded) {
        return loaded.imported().risks().uncertainCauseCount() == 0
                && loaded.network().links().stream()
                        .anyMatch(link -> link.structure() == Structure.BRIDGE || link.structure() == Structure.TUNNEL);
    }

    /** Turning round takes minutes, which mean nothing on a diagram or in a textbook's own units. */
    private static boolean isRealMap(LoadedNetwork loaded) {
        return loaded.network().hasCoordinates() && loaded.unit().isMinutes();
    }

    private static Trip fromNodeOneTo(String destination) {
        return Trip.of(new Place.AtNode("1"), new Place.AtNode(destination), VEHICLES);
    }
}
