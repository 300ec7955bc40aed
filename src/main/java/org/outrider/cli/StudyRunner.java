package org.outrider.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.formats.export.ResultFormat;
import org.outrider.formats.json.ResultJson;
import org.outrider.network.InputException;
import org.outrider.report.Summary;
import org.outrider.risk.Resolution;
import org.outrider.study.Inputs;
import org.outrider.study.file.StudyFile;
import org.outrider.study.file.StudyFiles;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a study, and hands on its answer in the ways that the options ask for. */
final class StudyRunner {
    @Option(
            names = "--export",
            paramLabel = "FILE",
            description = "Also write the result as .geojson, .csv or .gpx. May be repeated.")
    List<Path> exports = new ArrayList<>();

    @Option(
            names = "--export-links",
            paramLabel = "FILE",
            description = "Also write the links and their distributions as a link table.")
    @Nullable
    Path links;

    @Option(
            names = "--save-study",
            paramLabel = "FILE",
            description = "Also write a study file, with its network, for 'run' or the web app.")
    @Nullable
    Path studyFile;

    @Option(names = "--quiet", description = "Leave all but the warnings out of the import report.")
    boolean quiet;

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    boolean json;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec spec;

    /** Finds the mistakes that need no network, before a large one is read. */
    void check() {
        exports.forEach(StudyRunner::formatOf);
        List<Path> outputs = outputs();
        for (int at = 0; at < outputs.size(); at++) {
            Path file = outputs.get(at);
            OutputFiles.check(file);
            if (outputs.subList(0, at).stream().anyMatch(earlier -> OutputFiles.isSame(earlier, file))) {
                throw new InputException(file + ": Two options would write this file. Give each its own name.");
            }
        }
    }

    private List<Path> outputs() {
        return Stream.concat(exports.stream(), Stream.of(links, studyFile))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The source is the file to blame for a trip that cannot be driven. */
    void answer(StudyFile study, Settings settings, Path source, ImportReports reports) {
        CommandLine console = Objects.requireNonNull(spec).commandLine();
        outputs().forEach(reports::checkNotRead);
        Inputs inputs = study.inputs();
        Resolution resolution = new Resolution(study.network().risks(), inputs.rules());
        reports.checkRules(inputs.rules(), resolution);
        if (quiet) {
            reports.printWarnings(console.getErr());
        } else {
            reports.print(console.getErr());
        }
        Problem problem;
        Result result;
        try {
            problem = inputs.problem(resolution.risks());
            exports.forEach(file -> formatOf(file).checkSupports(problem.network()));
            result = Engine.solve(problem, inputs.question(), settings, Monitor.NONE);
        } catch (InputException e) {
            throw new InputException(source + ": " + e.getMessage(), e);
        }
        if (json) {
            console.getOut().println(ResultJson.of(result));
        } else {
            new ResultPrinter(console.getOut())
                    .print(new Summary(
                            inputs.question(), result, problem, study.network().unit(), Dispatcher::infer));
        }
        exports.forEach(file -> OutputFiles.write(file, out -> formatOf(file).write(problem, result, out)));
        if (links != null) {
            OutputFiles.writeLinks(links, problem.risks(), inputs.rules(), console.getErr());
        }
        if (studyFile != null) {
            OutputFiles.write(studyFile, out -> StudyFiles.write(study, out));
        }
    }

    private static ResultFormat formatOf(Path file) {
        return Arrays.stream(ResultFormat.values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException("--export " + file + " should end in .geojson, .csv or .gpx."));
    }
}
