package org.outrider.formats;

import java.util.List;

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
}
