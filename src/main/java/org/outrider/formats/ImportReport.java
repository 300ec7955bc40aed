package org.outrider.formats;

import java.util.List;
import java.util.stream.Stream;

/**
 * What an import did, in plain sentences for the person who supplied the file.
 *
 * @param format the kind of file it turned out to be, such as "OpenStreetMap"
 * @param warnings what may make an answer wrong, and should be looked at
 */
public record ImportReport(
        String format, List<String> kept, List<String> dropped, List<String> assumed, List<String> warnings) {
    public ImportReport {
        kept = List.copyOf(kept);
        dropped = List.copyOf(dropped);
        assumed = List.copyOf(assumed);
        warnings = List.copyOf(warnings);
    }

    /** Every sentence, after a word that says which kind it is. */
    public List<String> lines() {
        return Stream.of(
                        kept.stream().map(sentence -> "Kept: " + sentence),
                        dropped.stream().map(sentence -> "Dropped: " + sentence),
                        assumed.stream().map(sentence -> "Assumed: " + sentence),
                        warnings.stream().map(sentence -> "Warning: " + sentence))
                .flatMap(lines -> lines)
                .toList();
    }
}
