package org.outrider.cli;

import org.outrider.engine.Question;
import org.outrider.report.InputText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "probes",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find routes for a few probes. " + InputText.PROBE,
        footer = {
            "%nExample:",
            "  outrider probes --network maps/gothenburg.osm.pbf --preset bridges \\",
            "      --from 57.7205,11.9350 --to 57.6830,11.9610 --count 2 --vehicles 40"
        })
final class ProbesCommand extends SolvingCommand {
    @Option(names = "--count", required = true, paramLabel = "K", description = "The number of probes.")
    int count;

    @Override
    Question question() {
        return new Question.BestProbes(count);
    }
}
