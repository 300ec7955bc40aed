package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.outrider.engine.Engine;
import org.outrider.engine.Problem;
import org.outrider.engine.Trip;
import org.outrider.formats.osm.PbfSample;
import org.outrider.network.Access;
import org.outrider.network.InputException;
import org.outrider.network.Place;
import org.outrider.network.RoadClass;
import org.outrider.network.Structure;

class OsmImportTest extends FileTest {
    private static List<String> route(ImportedNetwork map, String from, String to, Access access) {
        Trip trip = Trip.of(new Place.AtNode(from), new Place.AtNode(to), 1);
        return Engine.usualRoutes(new Problem(map.risks(), List.of(trip), access))
                .get(0);
    }

    /** A block whose south side, 11 to 13, has a street north from 12. */
    private static OsmSketch block() {
        return new OsmSketch()
                .street(1, 11, 12)
                .street(2, 12, 13)
                .street(3, 12, 22)
                .street(4, 13, 23, 22);
    }

    @Test
    void aWayBecomesALinkForEachDirectionThatCarsMayDrive() {
        ImportedNetwork map = new OsmSketch()
                .way(1, "highway=primary,maxspeed=60,name=High Street,bridge=yes,bridge:name=Old Bridge", 11, 12, 13)
                .way(2, "highway=residential,oneway=yes", 13, 23)
                .way(3, "highway=footway", 23, 33)
                .read();
        assertThat(linkIds(map.network())).containsExactly("w1.0f", "w1.0r", "w2.0f");
        assertThat(link(map, "w1.0f").name()).isEqualTo("Old Bridge");
        assertThat(link(map, "w1.0f").structure()).isEqualTo(Structure.BRIDGE);
        assertThat(link(map, "w1.0f").roadClass()).isEqualTo(RoadClass.PRIMARY);
        assertThat(link(map, "w1.0f").minutes()).isCloseTo(0.2224 / 54 * 60, within(1e-3));
        assertThat(said(map.report())).contains("Dropped: 1 way closed to cars");
    }

    @Test
    void orderPackingAndEncodingChangeNothing() {
        OsmSketch town = OsmSketch.town();
        byte[] bzip2 = written(out -> {
            try (OutputStream packed = new BZip2CompressorOutputStream(out)) {
                packed.write(bytes(town.xml()));
            }
        });
        for (Object content : List.of(
                town.xmlWithNodesLast(),
                gzip(town.xml()),
                bzip2,
                zip("MAP.CSV", town.xml()),
                zip("readme.txt", "Roads", "maps/town.OSM", town.xml()),
                ("\uFEFF" + town.xml()).getBytes(UTF_16LE),
                "\n" + town.xml())) {
            assertThat(describe(network(content).risks()))
                    .isEqualTo(describe(town.read().risks()));
        }
    }

    @Test
    void josmsNewElementsAreKeptAndItsDeletedOnesAreNot() {
        ImportedNetwork map = new OsmSketch()
                .street(-1, -11, -12)
                .street(-2, -12, -22)
                .raw("<way id='9' action='delete'><nd ref='-11'/><nd ref='-22'/><tag k='highway' v='primary'/></way>")
                .restriction("restriction=no_left_turn", -1, "node -12", -2)
                .read();
        assertThat(linkIds(map.network())).containsExactlyInAnyOrder("w-1.0f", "w-1.0r", "w-2.0f", "w-2.0r");
        assertThat(bannedTurns(map.network())).containsExactly("w-1.0f>w-2.0f");
        assertThat(said(map.report())).contains("1 element marked as deleted");
    }

    @Test
    void aWayListedAgainWithoutTagsStaysOneRoad() {
        for (OsmSketch map : List.of(
                new OsmSketch().street(1, 11, 12).way(1, "", 11, 12),
                new OsmSketch().way(1, "", 11, 12).street(1, 11, 12).street(1, 11, 12))) {
            assertThat(linkIds(map.network())).containsExactly("w1.0f", "w1.0r");
        }
    }

    @Test
    void aClippedWayIsNotJoinedAcrossItsGap() {
        ImportedNetwork map =
                new OsmSketch().street(1, 11, 12, 13, 14, 15).without(13).read();
        assertThat(linkIds(map.network())).containsExactly("w1.0f", "w1.0r", "w1.3f", "w1.3r");
        assertThat(said(map.report())).contains("Warning: The file lacks points of 1 road", "2 separate pieces");
    }

    @Test
    void aRoadWithSeveralNumbersShowsThemAll() {
        assertThat(link(
                                new OsmSketch()
                                        .way(1, "highway=trunk,ref=E 6;E 20", 11, 12)
                                        .read(),
                                "w1.0f")
                        .name())
                .isEqualTo("E 6 / E 20");
    }

    @Test
    void aFordOnANodeBecomesALinkOfItsOwn() {
        ImportedNetwork map =
                new OsmSketch().street(1, 11, 12, 13).node(12, "ford=yes").read();
        assertThat(route(map, "11", "13", Access.DEFAULT))
                .map(id -> link(map, id).structure())
                .containsExactly(Structure.ROAD, Structure.FORD, Structure.ROAD);
    }

    @Test
    void routesObeyTurnRestrictionsUnlessTheyAreTurnedOff() {
        for (ImportedNetwork map : List.of(
                block().restriction("restriction=no_left_turn", 1, "node 12", 3).read(),
                block().restriction("restriction=only_straight_on", 1, "node 12", 2)
                        .read())) {
            assertThat(route(map, "11", "22", Access.DEFAULT)).startsWith("w1.0f", "w2.0f");
            assertThat(route(map, "11", "22", new Access(false, false, false, false)))
                    .containsExactly("w1.0f", "w3.0f");
        }
    }

    @Test
    void aRestrictionOverAWayBindsOnlyThoseWhoDriveAllOfIt() {
        for (String restriction : List.of("no_u_turn", "only_right_turn")) {
            ImportedNetwork map = new OsmSketch()
                    .street(1, 11, 12)
                    .street(2, 12, 22)
                    .street(3, 22, 21)
                    .street(4, 22, 25)
                    .street(5, 12, 17)
                    .restriction("restriction=" + restriction, 1, "way 2", restriction.startsWith("no") ? 3 : 4)
                    .read();
            assertThat(said(map.report())).contains("Kept: 1 turn restriction").doesNotContain("Warning");
            assertThat(route(map, "11", "21", Access.DEFAULT))
                    .containsExactly("w1.0f", "w2.0f", "w4.0f", "w4.0r", "w3.0f");
            assertThat(route(map, "17", "21", Access.DEFAULT)).containsExactly("w5.0r", "w2.0f", "w3.0f");
            assertThat(route(map, "11", "22", Access.DEFAULT)).containsExactly("w1.0f", "w2.0f");
        }
    }

    @Test
    void brokenAndForeignRestrictionsAreCountedAndIgnored() {
        ImportedNetwork map = block().restriction("restriction=no_left_turn", 1, "node 12", 99)
                .restriction("restriction=no_left_turn", 1, "node 13", 3)
                .restriction("restriction:hgv=no_left_turn", 1, "node 12", 3)
                .raw("<relation id='5'><tag k='type' v='restriction'/><tag k='restriction' v='no_u_turn'/></relation>")
                .read();
        assertThat(map.network().bannedTurns()).isEmpty();
        assertThat(said(map.report())).contains("with missing or mismatched parts", "for other vehicles");
    }

    @Test
    void tracksPrivateRoadsAndFerriesAreUsedOnlyWhenAllowed() {
        List<String> tags = List.of("highway=track", "highway=service,access=private", "route=ferry,motorcar=yes");
        for (int kind = 0; kind < tags.size(); kind++) {
            ImportedNetwork map = new OsmSketch()
                    .street(1, 11, 12)
                    .way(2, tags.get(kind), 12, 13)
                    .read();
            assertThat(route(map, "11", "13", new Access(true, kind == 0, kind == 1, kind == 2)))
                    .hasSize(2);
            assertThatThrownBy(() -> route(map, "11", "13", Access.DEFAULT)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void aTripFromOnePieceToAnotherIsRefused() {
        ImportedNetwork map =
                new OsmSketch().street(1, 11, 12).street(2, 31, 32).read();
        assertRefused(() -> route(map, "11", "32", Access.DEFAULT), "11", "32");
    }

    @Test
    void mapsWithNothingToDriveOnSayWhy() {
        assertRefused(() -> new OsmSketch().way(1, "highway=footway", 11, 12).read(), "only 1 path for walking");
        assertRefused(() -> new OsmSketch().node(11, "").read(), "cut short");
        assertRefused(
                () -> new OsmSketch().street(1, 11, 12).without(11).without(12).read(), "not the points");
        assertRefused(() -> network("<html><body>Busy</body></html>"), "web page");
        assertRefused(() -> network(OsmSketch.town().xml().substring(0, 900)), "net, line", "cut short");
        assertRefused(() -> network(OsmSketch.town().xml().replace("lat='1.0010000'", "lat='1,001'")), "net, line 4");
        assertRefused(() -> network(""), "empty");
    }

    @Test
    void aPbfCutShortIsRefusedOrWarnedOfEvenAtABlockBoundary() throws IOException {
        byte[] whole;
        try (InputStream in = getClass().getResourceAsStream("/maps/gothenburg.osm.pbf")) {
            whole = in.readAllBytes();
        }
        assertThat(network(whole).report().warnings()).isEmpty();
        assertRefused(() -> network(Arrays.copyOf(whole, whole.length - 9)), "cut short");
        List<Integer> boundaries = new ArrayList<>();
        for (int at = 0; at < whole.length; ) {
            boundaries.add(at);
            int size = ByteBuffer.wrap(whole).getInt(at);
            at += 4
                    + size
                    + Fileformat.BlobHeader.parseFrom(ByteBuffer.wrap(whole, at + 4, size))
                            .getDatasize();
        }
        assertThat(boundaries).hasSizeGreaterThan(2);
        for (int end : boundaries.subList(1, boundaries.size())) {
            String outcome;
            try {
                outcome = network(Arrays.copyOf(whole, end)).report().warnings().toString();
            } catch (InputException e) {
                outcome = e.getMessage();
            }
            assertThat(outcome).as("cut at %d", end).contains("cut short");
        }
    }

    @Test
    void aPbfThatEndsOnAFullBlockIsSuspectEvenIfFewPointsAreLeftOver() {
        for (int ways : List.of(4000, 4001)) {
            OsmSketch map = new OsmSketch();
            for (int way = 1; way <= ways; way++) {
                map.street(way, way, way + 1L);
            }
            assertThat(said(network(PbfSample.of(map.xml())).report()).contains("cut short"))
                    .isEqualTo(ways == 4000);
        }
    }

    @Test
    void aCancelledImportStops() {
        ImportMonitor monitor = new ImportMonitor() {
            private boolean building;

            @Override
            public void onProgress(String stage, double fraction) {
                building = stage.startsWith("Building");
            }

            @Override
            public boolean isCancelled() {
                return building;
            }
        };
        assertThatThrownBy(() -> NetworkFiles.read(file("map", OsmSketch.town().xml()), ImportOptions.DEFAULT, monitor))
                .isInstanceOf(CancellationException.class);
    }
}
