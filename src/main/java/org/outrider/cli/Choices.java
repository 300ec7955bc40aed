package org.outrider.cli;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** Reads an option that names one of a few choices. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E named(String option, String name, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice ->
                        Words.option(choice).equalsIgnoreCase(name.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " should be "
                        + Arrays.stream(choices).map(Words::option).collect(Collectors.joining(" or ")) + ", not '"
                        + name + "'."));
    }
}
