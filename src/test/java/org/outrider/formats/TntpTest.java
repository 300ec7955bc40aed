package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.formats.trips.ImportedTrips;
import org.outrider.formats.trips.TripFiles;
import org.outrider.network.Access;
import org.outrider.network.LatLon;
import org.outrider.network.Network;
import org.outrider.network.Place;

class TntpTest extends FileTest {
    /** The short way from 1 to 3 is through zone 2. */
    static final String NET = """
            <NUMBER OF ZONES> 3
            <FIRST THRU NODE> 4\t\t
            <NUMBER OF LINKS> 4
            <END OF METADATA>

            ~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\t;
            \t1\t2\t900\t0\t0\t0.15\t;
            \t2\t3\t900\t1\t1\t0.15\t;
            \t1\t4\t900\t1\t5\t0.15\t;
            \t4\t3\t900\t1\t6\t0.15\t;
            """;

    static final String TRIPS = """
            <NUMBER OF ZONES> 3
            <TOTAL OD FLOW> 36.0
            <END OF METADATA>
            Origin 1
              1 : 5.0;  2 : 0.0;  3 : 20.6;
            Origin \t2
              3 : 10.4
            """;

    private static Trip trip(String from, String to, int vehicles) {
        return Trip.of(new Place.AtNode(from), new Place.AtNode(to), vehicles);
    }

    private ImportedTrips trips(String content, Network network) {
        return TripFiles.read(file("trips", content), "trips", network, ImportOptions.DEFAULT);
    }

    private List<String> route(String net) {
        return Engine.usualRoutes(new Problem(network(net).risks(), List.of(trip("1", "3", 1)), Access.DEFAULT))
                .get(0);
    }

    @Test
    void routesNeverPassThroughZones() {
        assertThat(route(NET)).containsExactly("3", "4");
        assertThat(route(NET.replace("<FIRST THRU NODE> 4", ""))).containsExactly("1", "2");
    }

    @Test
    void spacesServeAsWellAsTabs() {
        assertThat(describe(network(NET.replace("\t;", ";").replace("\t", "  ")).risks()))
                .isEqualTo(describe(network(NET).risks()));
    }

    @Test
    void theTimeUnitIsTheUsersOrElseTheHeadersOrElseMinutes() {
        String inHours = "<ORIGINAL HEADER>~ Length (ft) Free Flow Time (h)\n" + NET;
        assertThat(link(network(inHours), "3").minutes()).isEqualTo(300);
        assertThat(link(network(inHours, ImportOptions.DEFAULT.withTimeUnit(TimeUnit.CENTIHOURS)), "3")
                        .minutes())
                .isEqualTo(3);
        assertThat(said(network(NET).report())).contains("Times are in minutes. The file does not say");
    }

    @Test
    void anEmptyCellDoesNotShiftTheColumnsAndAnInfiniteTimeIsAClosure() {
        ImportedNetwork net = network(NET.replace("1\t5\t", "0\t\t").replace("\t6\t", "\tinf\t"));
        assertThat(net.network().linkCount()).isEqualTo(4);
        assertThat(link(net, "3").minutes()).isZero();
        assertThat(net.risks().costs(3).get(0).closed()).isTrue();
        assertThat(net.report().warnings()).singleElement().asString().contains("infinite on 1 link");
    }

    @Test
    void faultsAreNamed() {
        assertRefused(() -> network(NET.substring(0, NET.indexOf("\t4\t3"))), "says 4, but the file has 3");
        assertRefused(() -> network(NET.substring(0, NET.length() - 8)), "line 10", "too few values");
        assertRefused(() -> network(NET.replace("\t5\t", "\t5,5\t")), "line 9", "\"5,5\" is not a number");
        assertRefused(() -> network(NET.replace("\t5\t", "\t\t")), "line 9", "free-flow time");
        assertRefused(() -> network(TRIPS), "trips file");
    }

    @Test
    void nodesComeAsATntpFileOrAsGeoJson() {
        String points = IntStream.rangeClosed(1, 4)
                .mapToObj(id ->
                        "{'type':'Feature','properties':{'ID':%d.0},'geometry':{'type':'Point','coordinates':[-96.%d,43.5]}}"
                                .formatted(id, id))
                .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"));
        String rows = "1\t-96.1\t43.5;\n2\t-96.2\t43.5;\n3\t-96.3\t43.5;\n4\t-96.4\t43.5;\n";
        for (String nodes : List.of("Node\tX\tY\t;\n" + rows, rows, "node X Y\n" + rows, points.replace('\'', '"'))) {
            Network network = network(NET, ImportOptions.DEFAULT.withNodes(file("nodes", nodes), "nodes"))
                    .network();
            assertThat(network.getPosition(network.getNode("4"))).isEqualTo(new LatLon(43.5, -96.4));
        }
        assertThat(network(zip("a_net.tntp", NET, "a_node.tntp", rows, "a_trips.tntp", TRIPS))
                        .network()
                        .hasCoordinates())
                .isTrue();
        ImportedNetwork planar = network(zip("a_net.tntp", NET, "a_node.tntp", rows.replace("43.5", "510000")));
        assertThat(planar.network().hasCoordinates()).isFalse();
        assertThat(said(planar.report())).contains("state the coordinate system");
    }

    @Test
    void aTripsFileGivesATripForEachFlowBetweenZones() {
        Network network = network(NET).network();
        assertThat(trips(TRIPS, network).trips()).containsExactly(trip("1", "3", 21), trip("2", "3", 10));
        assertThat(trips(TRIPS, network).report().warnings()).isEmpty();
        assertThat(said(trips(TRIPS.replace("3 : 10.4", ""), network).report())).contains("may be cut short");
        assertRefused(() -> trips(TRIPS.replace("3 : 10", "9 : 10"), network), "trips, line 7", "no node 9");
    }

    @Test
    void ofTooManyFlowsTheLargestAreKept() {
        String flows = IntStream.rangeClosed(1, 600)
                .mapToObj(flow -> "3 : " + flow + ";")
                .collect(Collectors.joining());
        ImportedTrips kept =
                trips("<END OF METADATA>\nOrigin 1\n" + flows, network(NET).network());
        assertThat(kept.trips()).hasSize(Problem.MAX_TRIPS).allMatch(trip -> trip.vehicles() > 100);
        assertThat(kept.report().warnings()).singleElement().asString().contains("600 flows", "97%");
    }
}
