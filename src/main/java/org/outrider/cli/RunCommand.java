package org.outrider.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Engine;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.NetworkFiles;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import org.outrider.study.file.StudyFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Answer the question in a study file. Options override what the file says.",
        footer = {"%nExample:", "  outrider run flood.json --export plan.geojson"})
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "STUDY.json", description = "A study from the web app or --save-study, or one you wrote.")
    Path file = Path.of("");

    @Option(names = "--network", paramLabel = "FILE", description = "Use this network in place of the study's own.")
    @Nullable
    Path network;

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    StudyRunner answering = new StudyRunner();

    @Override
    public void run() {
        answering.check();
        StudyFile saved = Engine.warmUpDuring(this::read);
        ImportReports reports = new ImportReports();
        reports.add(network == null ? file : network, saved.network().report());
        reports.add(file);
        Inputs inputs = run.driving.placeDepot(
                run.applyTo(saved.inputs()), saved.network().network());
        String networkName = network == null ? saved.networkName() : String.valueOf(network.getFileName());
        answering.answer(
                new StudyFile(saved.name(), networkName, saved.network(), inputs), run.settings(inputs), file, reports);
    }

    private StudyFile read() {
        return network == null
                ? StudyFiles.readLocal(file)
                : StudyFiles.readOnto(
                        NetworkFiles.read(network, ImportOptions.DEFAULT, ImportMonitor.NONE), file, file.toString());
    }
}
