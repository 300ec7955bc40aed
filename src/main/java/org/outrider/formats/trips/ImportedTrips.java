package org.outrider.formats.trips;

import java.util.List;
import org.outrider.engine.Trip;
import org.outrider.formats.ImportReport;

/** The trips of a file, whose places are all on the network that they were read for. */
public record ImportedTrips(List<Trip> trips, ImportReport report) {
    public ImportedTrips {
        trips = List.copyOf(trips);
    }
}
