package org.outrider.formats.trips;

import java.nio.file.Path;
import java.util.List;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.tntp.TntpTrips;
import org.outrider.network.Network;
import org.outrider.report.Words;

/** Reads trips from a table or a TNTP trips file, going by its content. */
public final class TripFiles {
    private TripFiles() {}

    /** Of the options, only the encoding applies. */
    public static ImportedTrips read(Path file, String displayName, Network network, ImportOptions options) {
        Source source = Source.of(file, displayName);
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        return source.reading(() -> {
            List<Trip> trips = Content.of(source) == Content.TNTP
                    ? TntpTrips.read(source, network, job)
                    : TripTable.read(source, network, job);
            if (trips.isEmpty()) {
                throw source.error("It has no trips.");
            }
            job.kept(Words.count(trips.size(), "trip") + ", with "
                    + Words.count(trips.stream().mapToLong(Trip::vehicles).sum(), "vehicle") + ".");
            return new ImportedTrips(trips, job.report());
        });
    }
}
