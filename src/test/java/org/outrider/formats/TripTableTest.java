package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Trip;
import org.outrider.formats.trips.ImportedTrips;
import org.outrider.formats.trips.TripFiles;
import org.outrider.network.Network;
import org.outrider.network.Place;

class TripTableTest extends FileTest {
    private static final Network TOWN = OsmSketch.town().network();

    private ImportedTrips read(Object table) {
        return TripFiles.read(file("trips", table), "trips.csv", TOWN, ImportOptions.DEFAULT);
    }

    @Test
    void severalDestinationsComeInOneCellInColumnsOrInRows() {
        Trip expected = new Trip(
                "Docks",
                new Place.AtPoint(OsmSketch.at(0, 2)),
                List.of(new Place.AtNode("52"), new Place.AtNode("45")),
                40);
        for (Object table : List.of(
                "name,origin,destination,vehicles\nDocks,\"1.0, 30.002\",52|45,40",
                "Name;From;Destination 1;Destination 2;Vehicles\nDocks;1.0,30.002;52;45;40",
                "name;origin_lat;origin_lon;destinations;vehicles\nDocks;1,0;30,002;52;40\nDOCKS;1,0;30,002;45;",
                Binaries.xlsx("Plan\nname,origin_lat,origin_lon,to,vehicles\nDocks,1,30.002,52;45,40"))) {
            assertThat(read(table).trips()).containsExactly(expected);
        }
    }

    @Test
    void rowsWithNoNameAreSeparateTrips() {
        ImportedTrips trips = read("origin,destination,vehicles\n2,52,5\n2,45,");
        assertThat(trips.trips()).map(Trip::vehicles).containsExactly(5, 1);
        assertThat(trips.report().warnings()).singleElement().asString().contains("line 3");
        assertThat(trips.report().assumed()).anyMatch(sentence -> sentence.contains("vehicles add up"));
    }

    @Test
    void vehiclesMayHaveAThousandsMarkButNoFraction() {
        for (String table : List.of(
                "from,to,vehicles\n2,52,\"1,200\"", "from;to;vehicles\n2;52;1.200", "from,to,vehicles\n2,52,1.2E+03")) {
            assertThat(read(table).trips().get(0).vehicles()).isEqualTo(1200);
        }
        assertRefused(() -> read("from,to,vehicles\n2,52,1.200"), "not a whole number");
    }

    @Test
    void faultsAreNamed() {
        String header = "name,origin,destination,vehicles\n";
        assertRefused(() -> read(header + "a,2,99,5"), "trips.csv, line 2", "no node \"99\"");
        assertRefused(() -> read(header + "a,\"30.002,1.0\",52,5"), "line 2", "latitude comes first");
        assertRefused(() -> read(header + "a,2,52,2.5"), "line 2", "not a whole number");
        assertRefused(() -> read(header + "a,2,52,0"), "line 2", "1 or more");
        assertRefused(() -> read(header + "a,2,52,5\na,2,45,7"), "line 3", "5 vehicles on line 2");
        assertRefused(() -> read("name,origin\na,2"), "lacks destination");
        assertRefused(() -> read(header), "no trips");
    }
}
