package org.outrider.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.TimeUnit;
import picocli.CommandLine.Option;

/** The options that say which roads there are. */
final class NetworkOptions {
    @Option(
            names = "--network",
            required = true,
            paramLabel = "FILE",
            description =
                    "An OpenStreetMap file, a link table, a TNTP net file, or a GMNS folder or zip; gzipped or not.")
    Path file = Path.of("");

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            description = "Coordinates for a link table or TNTP: a node table, a TNTP node file or GeoJSON points.")
    @Nullable
    Path nodes;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Of a link table or TNTP file: seconds, minutes, hours or centihours.")
    @Nullable
    String timeUnit;

    @Option(names = "--crs", paramLabel = "CODE", description = "The network's coordinate system, such as EPSG:3735.")
    @Nullable
    String crs;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of any file that is not in Unicode, such as windows-1250.")
    @Nullable
    String encoding;

    /** What applies to every file of the command. */
    ImportOptions common() {
        return encoding == null ? ImportOptions.DEFAULT : ImportOptions.DEFAULT.withEncoding(encoding);
    }

    ImportedNetwork read(ImportReports reports) {
        ImportOptions options = common();
        options = nodes == null ? options : options.withNodes(nodes, nodes.toString());
        options = timeUnit == null ? options : options.withTimeUnit(TimeUnit.named(timeUnit));
        options = crs == null ? options : options.withCrs(crs);
        ImportedNetwork imported = NetworkFiles.read(file, options, ImportMonitor.NONE);
        reports.add(file, imported.report());
        if (nodes != null) {
            reports.add(nodes);
        }
        return imported;
    }

    /** The file's name without its folders. */
    String name() {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }
}
