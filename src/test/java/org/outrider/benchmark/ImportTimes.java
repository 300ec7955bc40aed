package org.outrider.benchmark;

import java.nio.file.Path;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.NetworkFiles;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.report.Figures;
import org.outrider.risk.Resolution;

/** Times the import of a network, and then of any hazard layers over it. Each runs once, as it does for a user. */
public final class ImportTimes {
    private ImportTimes() {}

    public static void main(String[] files) {
        Table.head("File", "Links", "Time");
        long start = System.nanoTime();
        ImportedNetwork map = NetworkFiles.read(Path.of(files[0]), ImportOptions.DEFAULT, ImportMonitor.NONE);
        row(files[0], map.network().linkCount(), start);
        for (int at = 1; at < files.length; at++) {
            start = System.nanoTime();
            HazardLayer layer = HazardLayer.read(Path.of(files[at]), files[at], ImportOptions.DEFAULT);
            Resolution overlay = new Resolution(
                    map.risks(),
                    layer.toRules(map.network(), HazardChoices.DEFAULT).rules());
            row(files[at], overlay.risks().uncertainLinkCount(), start);
        }
    }

    private static void row(String file, int links, long start) {
        Table.row(
                String.valueOf(Path.of(file).getFileName()),
                Figures.significant(links, 6),
                Table.seconds(Timed.since(start)));
    }
}
