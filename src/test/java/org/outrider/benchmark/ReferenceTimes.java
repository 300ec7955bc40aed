package org.outrider.benchmark;

import java.util.Arrays;
import java.util.List;
import org.outrider.cli.Console;
import org.outrider.engine.testing.Reference;

/** How long the proven answers on the dissertation's networks take. */
final class ReferenceTimes {
    private ReferenceTimes() {}

    static void print() {
        List<Reference.Case> cases = Reference.cases();
        double[] seconds = cases.stream()
                .mapToDouble(each ->
                        Console.run(each.commandLine()).json().get("seconds").asDouble())
                .toArray();
        double[] sorted = Arrays.stream(seconds).sorted().toArray();
        int slowest = Arrays.stream(seconds).boxed().toList().indexOf(sorted[sorted.length - 1]);
        Table.head("Cases", "Under 1 s", "Median", "Slowest", "Which");
        Table.row(
                String.valueOf(cases.size()),
                String.valueOf(Arrays.stream(seconds).filter(each -> each < 1).count()),
                Table.seconds(sorted[sorted.length / 2]),
                Table.seconds(seconds[slowest]),
                "`" + cases.get(slowest) + "`");
    }
}
