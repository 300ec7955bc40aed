package org.outrider.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.risk.Preset;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import picocli.CommandLine.Option;

/** The options that say which roads there are and what may go wrong on them. */
final class NetworkOptions {
    @Option(
            names = "--network",
            required = true,
            paramLabel = "FILE",
            description = "An OpenStreetMap file or a link table, gzipped or not.")
    Path file = Path.of("");

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "Adds risks: 'bridges' makes each bridge and tunnel a cause, 'incidents' each road. May be repeated; the later one wins.")
    List<String> presets = new ArrayList<>();

    /** The network with all its risks. */
    ImportedNetwork load() {
        List<Rule> rules = presets.stream()
                .map(Preset::named)
                .distinct()
                .flatMap(preset -> preset.rules().stream())
                .toList();
        ImportedNetwork imported = NetworkFiles.read(file, ImportOptions.DEFAULT, ImportMonitor.NONE);
        return new ImportedNetwork(new Resolution(imported.risks(), rules).risks(), imported.report());
    }
}
