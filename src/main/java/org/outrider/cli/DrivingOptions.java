package org.outrider.cli;

import org.jspecify.annotations.Nullable;
import org.outrider.engine.Driving;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.network.Place;
import org.outrider.study.Inputs;
import picocli.CommandLine.Option;

/** The options that say how vehicles behave on the road. */
final class DrivingOptions {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "fixed-routes (the default), on which a closed road is a delay; or turn-back, under which nobody enters one.")
    @Nullable
    String model;

    @Option(
            names = "--turn-round",
            paramLabel = "MINUTES",
            description = "Under turn-back, what a driver loses on meeting a closed road. Default: 2.")
    @Nullable
    Double turnRoundMinutes;

    @Option(
            names = "--depot",
            paramLabel = "PLACE",
            description = "Under turn-back, where probes start: a node id, or lat,lon. Default: the trips' origins.")
    @Nullable
    String depot;

    /** Changes only what the command line states, and leaves the depot until there is a network to place it on. */
    Inputs applyTo(Inputs study) {
        Driving driving = model == null
                ? study.driving()
                : study.driving().withModel(Choices.named("--model", model, Driving.Model.values()));
        if (!driving.turnsBack() && (turnRoundMinutes != null || depot != null)) {
            throw new InputException("--turn-round and --depot go with --model turn-back.");
        }
        if (depot != null && !study.asksAboutProbes()) {
            throw new InputException("--depot is for probes, not sensors.");
        }
        return study.withDriving(turnRoundMinutes == null ? driving : driving.withTurnRoundMinutes(turnRoundMinutes));
    }

    Inputs placeDepot(Inputs study, Network network) {
        return depot == null ? study : study.withDriving(study.driving().withDepot(Place.parse(depot, network)));
    }
}
