package org.outrider.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description =
                "Say what a plan of your own is worth. With no plan, say what the trips take with no information.",
        footer = {"%nExample:", "  outrider evaluate --network links.csv --from 1 --to 10 --sensors 2,19"})
final class EvaluateCommand extends SolvingCommand {
    private static final Pattern ON_TRIP = Pattern.compile("(\\d{1,6})=(.*)");

    @Option(names = "--sensors", paramLabel = "LINKS", description = "Link ids, joined by commas.")
    List<String> sensors = new ArrayList<>();

    @Option(
            names = "--probe",
            paramLabel = "[TRIP=]LINKS",
            description =
                    "Once for each probe: the links it drives, in order and joined by commas. Gaps are filled by the quickest way. TRIP counts from 1.")
    List<String> probes = new ArrayList<>();

    @Override
    Question question() {
        if (!sensors.isEmpty() && !probes.isEmpty()) {
            throw new InputException("Give either --sensors or --probe, not both.");
        }
        return probes.isEmpty()
                ? new Question.GivenSensors(links(String.join(",", sensors)))
                : new Question.GivenProbes(
                        probes.stream().map(EvaluateCommand::itinerary).toList());
    }

    private static Question.Itinerary itinerary(String text) {
        Matcher onTrip = ON_TRIP.matcher(text);
        return onTrip.matches()
                ? new Question.Itinerary(Integer.parseInt(onTrip.group(1)) - 1, links(onTrip.group(2)), List.of())
                : new Question.Itinerary(0, links(text), List.of());
    }

    private static List<String> links(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }
}
