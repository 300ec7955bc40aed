package org.outrider.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.json.ResultJson;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that puts one question to the engine. */
abstract class SolvingCommand implements Runnable {
    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Mixin
    TripOptions trips = new TripOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Option(names = "--json", description = "Print one JSON object in place of text.")
    boolean json;

    @Spec
    @Nullable
    CommandSpec spec;

    abstract Question question();

    @Override
    public void run() {
        Question question = question();
        Settings settings = run.settings();
        trips.check();
        CommandLine console = Objects.requireNonNull(spec).commandLine();
        ImportedNetwork imported = network.load();
        imported.report().warnings().forEach(warning -> console.getErr().println("Warning: " + warning));
        Problem problem = new Problem(imported.risks(), trips.trips(imported.network()), Access.DEFAULT);
        print(problem, solve(problem, question, settings), console.getOut());
    }

    private Result solve(Problem problem, Question question, Settings settings) {
        try {
            return Engine.solve(problem, question, settings, Monitor.NONE);
        } catch (InputException e) {
            throw new InputException(network.file + ": " + e.getMessage(), e);
        }
    }

    private void print(Problem problem, Result result, PrintWriter out) {
        if (json) {
            out.println(ResultJson.of(result));
        } else {
            new ResultText(problem, result, out).print();
        }
    }
}
