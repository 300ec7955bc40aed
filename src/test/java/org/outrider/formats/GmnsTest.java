package org.outrider.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.outrider.network.LatLon;

class GmnsTest extends FileTest {
    /** Each node is 1,112 m north of the last. */
    static final String NODES = "node_id,x_coord,y_coord,node_type\n1,10,50,centroid\n2,10,50.01,\n3,10,50.02,\n";

    static final String LINKS = """
            link_id,name,from_node_id,to_node_id,directed,length,free_speed,allowed_uses,geometry
            a,Main Street,1,2,false,1.2,60,"AUTO, bike","LINESTRING (10 50.01, 10.001 50.007, 10.001 50.002, 10 50)"
            b,,2,3,true,1.112,,,
            c,,3,1,true,2.3,5,walk;bike,
            """;

    private ImportedNetwork gmns(String links, String nodes) {
        return network(zip("net/Link.CSV", links, "net/node.csv", nodes));
    }

    @Test
    void aFolderAZipAndTwoFilesReadAlike() {
        file("gmns/link.csv", LINKS);
        file("gmns/poi.csv", "poi_id\n1");
        ImportOptions withNodes = ImportOptions.DEFAULT.withNodes(file("gmns/node.csv", NODES), "node.csv");
        List<String> zipped = describe(gmns(LINKS, NODES).risks());
        assertThat(describe(NetworkFiles.read(folder.resolve("gmns"), ImportOptions.DEFAULT, ImportMonitor.NONE)
                        .risks()))
                .isEqualTo(zipped);
        assertThat(describe(network(LINKS, withNodes).risks())).isEqualTo(zipped);
        assertThat(describe(
                        gmns(LINKS.replace("from_node_id", "from_node_").replace("allowed_uses", "allowed_us"), NODES)
                                .risks()))
                .isEqualTo(zipped);
    }

    @Test
    void aTwoWayLinkBecomesTwoAndOtherModesAreDropped() {
        ImportedNetwork net = gmns(LINKS, NODES);
        assertThat(linkIds(net.network())).containsExactly("a", "ar", "b");
        assertThat(link(net, "a").minutes()).isCloseTo(1.2, within(1e-9));
        assertThat(link(net, "a").bends()).containsExactly(new LatLon(50.002, 10.001), new LatLon(50.007, 10.001));
        assertThat(link(net, "ar").bends()).containsExactly(new LatLon(50.007, 10.001), new LatLon(50.002, 10.001));
        assertThat(net.network().node(0).zone()).isTrue();
        assertThat(net.report().warnings()).isEmpty();
        assertThat(said(net.report()))
                .contains("1 link not for cars", "Lengths are in kilometres", "no free_speed (1 link)");
    }

    @Test
    void geometryOverrulesAConfigThatIsFarOut() {
        ImportedNetwork net = network(zip(
                "config.csv", "dataset_name,long_length,speed,crs\nx,mile,mph,3735",
                "node.csv", "node_id,x_coord,y_coord\n1,1523373,1003235\n2,1528653,1003235",
                "geometry.csv",
                        "geometry_id,geometry\n7,\"LINESTRING(1523373 1003235,1525000 1003300,1528653 1003235)\"",
                "link.csv",
                        "link_id,from_node_id,to_node_id,directed,geometry_id,length,free_speed\n1 2,1,2,,7,5280,30"));
        assertThat(link(net, "1 2").minutes()).isCloseTo(2, within(1e-9));
        assertThat(link(net, "1 2").bends()).hasSize(1);
        assertThat(net.network().getPosition(0).metersTo(new LatLon(40.743, -84.106)))
                .isLessThan(200);
        assertThat(net.report().warnings()).singleElement().asString().contains("in miles", "read as feet");
    }

    @Test
    void lengthsThatDisagreeWithTheGeometryAreReported() {
        assertThat(said(gmns(LINKS + "d,,3,2,true,0.2,50,,\n", NODES).report()))
                .contains("disagree on 1 link", "d (200 m stated, 1112 m drawn)");
        assertThat(said(gmns(LINKS.replace("1.2,", "1.8,").replace("1.112", "1.73"), NODES)
                        .report()))
                .contains("Warning: The stated lengths are typically");
    }

    @Test
    void filesThatWereNotReadAreListed() {
        assertThat(said(network(zip("link.csv", LINKS, "node.csv", NODES, "demand.csv", "x"))
                        .report()))
                .contains("no part of the network: \"demand.csv\".");
    }

    @Test
    void aMissingLengthIsMeasured() {
        assertThat(link(gmns(LINKS.replace("1.112", ""), NODES), "b").meters()).isCloseTo(1112, within(1.0));
    }

    @Test
    void nanStandsForAValueThatIsNotKnown() {
        assertThat(describe(gmns(LINKS.replace("1.112,,,", "1.112,NaN,NULL,NaN"), NODES)
                        .risks()))
                .isEqualTo(describe(gmns(LINKS, NODES).risks()));
    }

    @Test
    void faultsAreNamed() {
        assertRefused(
                () -> network(zip("link.csv", LINKS, "node.csv", NODES, "config.csv", "crs\n1234.0")),
                "config.csv: The coordinate system \"1234\"");
        assertRefused(
                () -> gmns(LINKS.replace(",2,3,", ",2,9,"), NODES),
                "Link.CSV, line 3",
                "\"9\" is not in the node table");
        assertRefused(() -> gmns(LINKS.replace("b,,", "a,,"), NODES), "line 3", "two links with the id");
        assertRefused(() -> gmns(LINKS.replace("LINESTRING", "POINT"), NODES), "line 2", "is not a line");
        assertRefused(() -> gmns(LINKS, NODES.replace(",50", ",5000")), "unit of its lengths is not stated");
        assertRefused(() -> network(zip("link.csv", LINKS, "notes.md", "x")), "needs node.csv");
        assertRefused(() -> network(zip("a/link.csv", LINKS, "b/link.csv", LINKS)), "not clear which");
    }
}
