package org.outrider.cli;

import org.outrider.engine.Question;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sensors",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Find the links on which a few sensors help the fleet most.",
        footer = {
            "%nExample:",
            "  outrider sensors --network maps/gothenburg.osm.pbf --preset bridges \\",
            "      --from 57.7205,11.9350 --to 57.6830,11.9610 --count 2"
        })
final class SensorsCommand extends SolvingCommand {
    @Option(
            names = "--count",
            required = true,
            paramLabel = "K",
            description = "The most sensors to place. Fewer are placed where more would add nothing.")
    int count;

    @Override
    Question question() {
        return new Question.BestSensors(count);
    }
}
