package org.outrider.web;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.outrider.engine.Trip;
import org.outrider.network.LatLon;
import org.outrider.network.Place;
import org.outrider.risk.Preset;
import org.outrider.study.imports.Imports;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.TestApp;

/**
 * A town for tests, as OpenStreetMap XML. Its streets are about 440 m apart.
 *
 * <pre>
 *   A---+---+---+---+   row 0
 *   +---+---+---+---+   row 1
 *       W       E       the two bridges
 *   +---+---+---+---+   row 2
 *   B---+---+---+---+   row 3
 * </pre>
 */
final class Town {
    /** A name that would do harm if it were ever taken for markup. */
    static final String EAST_BRIDGE = "<img src=x onerror=alert(1)> Bridge";

    private static final int ROWS = 4;
    private static final int COLUMNS = 5;

    private Town() {}

    static double lat(double row) {
        return 10.012 - 0.004 * row;
    }

    static double lon(double column) {
        return 20 + 0.004 * column;
    }

    static String osm() {
        StringBuilder xml = new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                xml.append(String.format(
                        Locale.ROOT,
                        "<node id='%d' lat='%.5f' lon='%.5f'/>%n",
                        node(row, column),
                        lat(row),
                        lon(column)));
            }
        }
        for (int row = 0; row < ROWS; row++) {
            int along = row;
            xml.append(way(
                    10 + row, "Street " + row, "no", IntStream.range(0, COLUMNS).map(column -> node(along, column))));
        }
        for (int column = 0; column < COLUMNS; column++) {
            xml.append(way(20 + column, "North Lane " + column, "no", IntStream.of(node(0, column), node(1, column))));
            xml.append(way(30 + column, "South Lane " + column, "no", IntStream.of(node(2, column), node(3, column))));
        }
        xml.append(way(41, "West Bridge", "yes", IntStream.of(node(1, 1), node(2, 1))));
        xml.append(way(42, EAST_BRIDGE.replace("<", "&lt;"), "yes", IntStream.of(node(1, 3), node(2, 3))));
        return xml.append("</osm>\n").toString();
    }

    /** Imports the town, and makes a study of 40 vehicles from A to B with the bridges at risk. */
    static Study newStudy(TestApp app) {
        Imports imports = app.bean(Imports.class);
        String id = imports.start("town.osm", new ByteArrayInputStream(osm().getBytes(StandardCharsets.UTF_8)));
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> !imports.find(id).orElseThrow().status().active());
        Studies studies = app.bean(Studies.class);
        Study study = studies.get(imports.find(id).orElseThrow().studyId());
        Trip trip = Trip.of(
                new Place.AtPoint(new LatLon(lat(0), lon(0))), new Place.AtPoint(new LatLon(lat(3), lon(0))), 40);
        return studies.save(study, study.inputs().withPreset(Preset.BRIDGES).withTrips(List.of(trip)));
    }

    private static int node(int row, int column) {
        return 1 + row * COLUMNS + column;
    }

    private static String way(int id, String name, String bridge, IntStream nodes) {
        return "<way id='" + id + "'>"
                + nodes.mapToObj(node -> "<nd ref='" + node + "'/>").collect(Collectors.joining())
                + "<tag k='highway' v='secondary'/><tag k='name' v='" + name + "'/><tag k='bridge' v='" + bridge
                + "'/></way>\n";
    }
}
