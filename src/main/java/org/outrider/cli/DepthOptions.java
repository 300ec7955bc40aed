package org.outrider.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.raster.DepthChoices;
import org.outrider.formats.raster.DepthOverlay;
import org.outrider.formats.raster.DepthUnit;
import org.outrider.network.InputException;
import org.outrider.network.Network;
import org.outrider.risk.Rule;
import picocli.CommandLine.Option;

/** The options that lay rasters of flood depths over the network. */
final class DepthOptions {
    @Option(names = "--depth", paramLabel = "FILE", description = "A GeoTIFF of flood depths, once for each scenario.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--depth-chances",
            split = ",",
            paramLabel = "CHANCE",
            description = "The chance of each raster, in order, such as 0.8,0.2.")
    List<Double> chances = new ArrayList<>();

    @Option(
            names = "--return-periods",
            split = ",",
            paramLabel = "YEARS",
            description = "In place of chances: the return period of each raster, such as 20,100.")
    List<Double> returnPeriods = new ArrayList<>();

    @Option(
            names = "--depth-unit",
            paramLabel = "UNIT",
            description = "m, cm, mm or ft. Default: what the file says, or else m.")
    @Nullable
    String unit;

    @Option(
            names = "--depth-error",
            paramLabel = "METRES",
            description = "The standard deviation of a depth's error. Default: " + DepthChoices.DEFAULT_ERROR_METERS)
    @Nullable
    Double errorMeters;

    @Option(names = "--depth-crs", paramLabel = "CODE", description = "Overrides the rasters' coordinate system.")
    @Nullable
    String crs;

    @Option(names = "--flood-bridges", description = "Gives bridges the depth under them. Otherwise they stay dry.")
    boolean floodBridges;

    /** Finds the mistakes that need no network. */
    void check() {
        if (!files.isEmpty()) {
            choices().chancesOf(files.size());
        } else if (!chances.isEmpty()
                || !returnPeriods.isEmpty()
                || unit != null
                || errorMeters != null
                || crs != null
                || floodBridges) {
            throw new InputException("The options of depth rasters need --depth FILE.");
        }
    }

    List<Rule> rules(Network network, boolean adds, ImportReports reports) {
        if (files.isEmpty()) {
            return List.of();
        }
        ImportedRules imported = DepthOverlay.read(
                        files.stream()
                                .map(file -> new ImportOptions.NamedFile(file, file.toString()))
                                .toList(),
                        network,
                        crs == null ? ImportOptions.DEFAULT : ImportOptions.DEFAULT.withCrs(crs))
                .toRules(choices());
        files.forEach(reports::add);
        reports.add(Path.of("Depth rasters"), imported.report());
        return imported.rules().stream().map(rule -> rule.withAdds(adds)).toList();
    }

    private DepthChoices choices() {
        return new DepthChoices(
                chances,
                returnPeriods,
                unit == null ? null : DepthUnit.named(unit),
                Objects.requireNonNullElse(errorMeters, DepthChoices.DEFAULT_ERROR_METERS),
                !floodBridges);
    }
}
