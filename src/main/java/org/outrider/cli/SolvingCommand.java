package org.outrider.cli;

import java.util.List;
import org.outrider.engine.Engine;
import org.outrider.engine.Question;
import org.outrider.formats.ImportedNetwork;
import org.outrider.network.Network;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import picocli.CommandLine.Mixin;

/** A command that makes a study of its options, and runs it. */
abstract class SolvingCommand implements Runnable {
    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Mixin
    TripOptions trips = new TripOptions();

    @Mixin
    RiskOptions risks = new RiskOptions();

    @Mixin
    AccessOptions access = new AccessOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    StudyRunner answering = new StudyRunner();

    abstract Question question();

    @Override
    public void run() {
        Inputs inputs = run.applyTo(Inputs.of(List.of(), List.of(), question()).withAccess(access.access()));
        trips.check();
        risks.check();
        answering.check();
        ImportReports reports = new ImportReports();
        ImportedNetwork imported = Engine.warmUpDuring(() -> network.read(reports));
        Network roads = imported.network();
        inputs = run.driving
                .placeDepot(inputs, roads)
                .withRules(risks.rules(imported.risks(), network.common(), reports))
                .withTrips(trips.trips(roads, network.common(), reports));
        StudyFile study = new StudyFile(network.name(), network.name(), imported, inputs);
        answering.answer(study, run.settings(inputs), network.file, reports);
    }
}
