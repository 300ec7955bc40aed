package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outrider.formats.examples.Examples;
import org.outrider.formats.hazard.HazardChoices;
import org.outrider.formats.hazard.HazardLayer;
import org.outrider.formats.hazard.StateTables;
import org.outrider.formats.io.ImportedRules;
import org.outrider.network.Network;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.State;

class HazardLayerTest extends FileTest {
    private static final Network TOWN = OsmSketch.town().network();

    /** Over the middle of each bridge, and over the dead end of way 7. */
    static final double[] WEST = box(2, 0.5, 3, 1.5);

    private static final double[] EAST = box(3.3, 4.5, 3.7, 5.5);
    private static final double[] SOUTH = box(-0.5, 1.5, 0.5, 2.5);

    static final String WEB_MERCATOR = """
            PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",\
            SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
            PROJECTION["Mercator_Auxiliary_Sphere"],PARAMETER["Central_Meridian",0.0],UNIT["Meter",1.0]]""";

    /** A closed clockwise ring on the sketch's grid. */
    private static double[] box(double south, double west, double north, double east) {
        return ring(south, west, north, west, north, east, south, east, south, west);
    }

    private static double[] ring(double... rowsAndColumns) {
        return IntStream.range(0, rowsAndColumns.length)
                .mapToDouble(at -> at % 2 == 0
                        ? OsmSketch.at(0, rowsAndColumns[at + 1]).lon()
                        : OsmSketch.at(rowsAndColumns[at - 1], 0).lat())
                .toArray();
    }

    static double[] mercator(double[] ring) {
        return IntStream.range(0, ring.length)
                .mapToDouble(at -> 6378137
                        * (at % 2 == 0
                                ? Math.toRadians(ring[at])
                                : Math.log(Math.tan(Math.toRadians(45 + ring[at] / 2)))))
                .toArray();
    }

    private static String positions(double[] ring, String before, String after, String between) {
        return IntStream.range(0, ring.length / 2)
                .mapToObj(at -> before + ring[2 * at] + "," + ring[2 * at + 1] + ",12.5" + after)
                .collect(Collectors.joining(between));
    }

    static String feature(String properties, double[]... rings) {
        String coordinates = Arrays.stream(rings)
                .map(ring -> "[" + positions(ring, "[", "]", ",") + "]")
                .collect(Collectors.joining(","));
        return "{'geometry':{'coordinates':[" + coordinates + "],'type':'Polygon'},'type':'Feature','properties':{"
                + properties + "}}";
    }

    static String collection(String... features) {
        return ("{'type':'FeatureCollection','features':[\n" + String.join(",\n", features) + "]}").replace('\'', '"');
    }

    static String kml(double[] ring) {
        return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document><Folder><name>Deep</name><Placemark>"
                + "<name><![CDATA[Å]]></name><ExtendedData><Data name='zone'><value>A</value></Data></ExtendedData>"
                + "<MultiGeometry><Polygon><outerBoundaryIs><LinearRing><coordinates>\n" + positions(ring, "", "", "\n")
                + "</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark></Folder></Document></kml>";
    }

    private HazardLayer layer(Object content) {
        return HazardLayer.read(file("layer", content), "flood.x", ImportOptions.DEFAULT);
    }

    private List<String> causes(Object content) {
        return causes(layer(content).toRules(TOWN, HazardChoices.DEFAULT).rules());
    }

    /** Each cause with the ways that follow it. */
    private static List<String> causes(List<Rule> rules) {
        Risks risks = new Resolution(Risks.none(TOWN), rules).risks();
        return IntStream.range(0, risks.causes().size())
                .mapToObj(cause -> risks.cause(cause).name() + " "
                        + Arrays.stream(risks.linksOf(cause))
                                .mapToObj(link -> TOWN.link(link).wayId())
                                .distinct()
                                .toList())
                .toList();
    }

    @Test
    void eachPolygonIsACauseOfItsOwn() {
        assertThat(causes(collection(feature("'id':1", WEST), feature("'id':1", EAST))))
                .containsExactly("Area 1 (West Bridge) [4]", "Area 2 (East Bridge) [6]");
    }

    @Test
    void everyFormatGivesTheSame() {
        String feature = feature("'NAME':'Å'", WEST).replace('\'', '"');
        byte[] shapes = Binaries.shp(List.of(List.of(mercator(EAST)), List.of(mercator(WEST))));
        byte[] names = Binaries.dbf("NAME", Charset.forName("cp850"), "*deleted", "Å");
        for (Object content : List.of(
                feature,
                "[" + feature + "]",
                ("\uFEFF" + collection(feature)).getBytes(UTF_16LE),
                gzip(collection(feature, "{'type':'Feature','geometry':null}")),
                collection(feature("'name':'Å'", mercator(WEST)))
                        .replaceFirst(
                                "}$",
                                ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::3857\"}}}"),
                kml(WEST),
                zip("doc.kml", kml(WEST), "files/icon.png", "x"),
                zip(
                        "a/F.SHP",
                        shapes,
                        "a/F.DBF",
                        names,
                        "a/F.prj",
                        WEB_MERCATOR,
                        "a/F.cpg",
                        "850",
                        "a/F.shp.xml",
                        "<a/>"))) {
            assertThat(causes(content)).containsExactly("Å [4]");
        }
        assertThat(layer(kml(WEST)).attributes()).containsExactly("folder", "name", "zone");
    }

    @Test
    void aKmzMayKeepItsLayersInFilesOfTheirOwn() {
        String link = "<kml><NetworkLink><Link><href>layers/West.kml</href></Link></NetworkLink></kml>";
        assertThat(causes(zip("doc.kml", link, "layers/West.kml", kml(WEST)))).containsExactly("Å [4]");
        assertThat(warnings(zip("doc.kml", link, "layers/West.kml", kml(WEST)))).isEmpty();
        assertThat(warnings(zip("doc.kml", link, "other.kml", kml(WEST))))
                .singleElement()
                .asString()
                .contains("links");
    }

    private List<String> warnings(Object content) {
        return layer(content).toRules(TOWN, HazardChoices.DEFAULT).report().warnings();
    }

    @Test
    void aHoleStaysDryAndAnIslandInItDoesNot() {
        double[] all = box(-2, -1, 7, 7);
        double[] hole = ring(-1, 0, -1, 6, 6, 6, 6, 0, -1, 0);
        byte[] shapes = Binaries.shp(List.of(List.of(hole, WEST, all)));
        assertThat(causes(zip("f.shp", shapes, "f.dbf", Binaries.dbf("A", UTF_8, "x"))))
                .containsExactly("Area 1 (West Bridge) [4]");
        assertThat(said(layer(collection(feature("", all, hole)))
                        .toRules(TOWN, HazardChoices.DEFAULT)
                        .report()))
                .contains("Warning: No road touches");
    }

    @Test
    void aRingThatCrossesItselfKeepsBothLoopsAndOverlappingPartsLeaveNoHole() {
        ImportedRules bowTie = layer(collection(feature("", ring(3.2, 0, 3.8, 6, 3.2, 6, 3.8, 0))))
                .toRules(TOWN, HazardChoices.DEFAULT);
        assertThat(causes(bowTie.rules())).containsExactly("Area 1 (West Bridge) [4, 6]");
        assertThat(said(bowTie.report())).contains("Repaired 1 polygon");
        byte[] twice = Binaries.shp(List.of(List.of(box(-2, -1, 7, 7), box(-1, 0, 6, 6))));
        assertThat(causes(zip("f.shp", twice))).containsExactly("Area 1 (West Bridge) [1, 2, 3, 4, 5, 6, 7, 8]");
    }

    @Test
    void bridgesStayDryOnlyIfTheUserWishes() {
        // The quay is one road with the south street, as far as the junction at 12.
        HazardLayer layer = layer(collection(feature("", box(2.2, 0, 3.5, 6))));
        assertThat(causes(layer.toRules(TOWN, HazardChoices.DEFAULT).rules()))
                .containsExactly("Area 1 (West Bridge) [1, 2, 4, 5, 6]");
        assertThat(causes(layer.toRules(TOWN, HazardChoices.DEFAULT.withBridgesStayDry(true))
                        .rules()))
                .containsExactly("Area 1 (Quay) [1, 2, 5]");
    }

    @Test
    void anAttributeGroupsPolygonsAndGivesThemTheirStates() {
        HazardLayer layer = layer(collection(
                feature("'ZONE':'ae'", WEST), feature("'zone':'AE'", EAST), feature("'zone':-9999.0", SOUTH)));
        assertThat(layer.values("Zone")).containsExactly(entry("", 1), entry("ae", 2));
        List<State> shut = List.of(new State("closed", 1, new Effect.Closed(60)));
        HazardChoices choices =
                HazardChoices.DEFAULT.withAttribute("zone").withStatesByValue(Map.of("AE", shut, "V", shut));
        ImportedRules grouped = layer.toRules(TOWN, choices.withTogether(true));
        assertThat(causes(grouped.rules())).containsExactly("No ZONE [7]", "ZONE ae [4, 6]");
        assertThat(grouped.rules()).map(Rule::states).containsExactly(HazardChoices.DEFAULT.states(), shut);
        assertThat(grouped.report().warnings()).singleElement().asString().contains("\"V\"");
        assertThat(causes(layer.toRules(TOWN, choices).rules())).hasSize(3);
    }

    @Test
    void aTableGivesTheStatesAndARoadInTwoValuesHasBoth() {
        String table = """
                value;state;probability;speed_factor;depth_mm;minutes_lost
                ;dry;100%;;;
                X;slow;1;0,5;;
                A;dry;0,33;;;
                A;wet;0,33;;100;
                A;closed;0,33;;;45
                """;
        StateTables.Imported states = StateTables.read(
                file("states", table), "states", HazardChoices.DEFAULT.withAttribute("z"), ImportOptions.DEFAULT);
        assertThat(states.choices().states()).containsExactly(new State("dry", 1, Effect.NONE));
        assertThat(states.choices().statesByValue().get("A"))
                .map(State::effect)
                .containsExactly(Effect.NONE, new Effect.WaterDepth(100, 0), new Effect.Closed(45));
        assertThat(states.report().warnings()).hasSize(1);
        HazardLayer layer = layer(collection(feature("'z':'A'", WEST), feature("'z':'X'", WEST)));
        assertThat(causes(layer.toRules(TOWN, states.choices()).rules()))
                .containsExactly("Area 2 (West Bridge) [4]", "Area 1 (West Bridge) [4]");
        assertRefused(
                () -> StateTables.read(
                        file("states", table.replace("100;", "400;")),
                        "states",
                        HazardChoices.DEFAULT,
                        ImportOptions.DEFAULT),
                "states, line 5",
                "needs minutes_lost");
    }

    @Test
    void aStatedSystemOverridesTheFile() {
        String projected = collection(feature("", mercator(WEST)));
        assertRefused(() -> layer(projected), "flood.x: Feature 1", "State the coordinate system");
        HazardLayer layer = HazardLayer.read(file("layer", projected), "x", ImportOptions.DEFAULT.withCrs("epsg:3857"));
        assertThat(causes(layer.toRules(TOWN, HazardChoices.DEFAULT).rules()))
                .containsExactly("Area 1 (West Bridge) [4]");
    }

    @Test
    void faultsAreNamed() {
        double[] swapped =
                IntStream.range(0, WEST.length).mapToDouble(at -> WEST[at ^ 1]).toArray();
        String good = collection(feature("'zone':1", WEST));
        assertRefused(() -> causes(collection(feature("", swapped))), "seem to be swapped");
        assertRefused(() -> layer("{\"type\":\"LineString\",\"coordinates\":[[1,2],[3,4]]}"), "no polygons");
        assertRefused(() -> layer(good.substring(0, 100)), "flood.x, line 2", "cut short");
        assertRefused(() -> layer(good.replaceFirst(",1.002,", ",null,")), "line 2", "needs two numbers");
        assertRefused(() -> layer(good).values("depth"), "The attributes are zone");
        assertRefused(() -> layer(Binaries.shp(List.of(List.of(WEST)))), "into one zip");
        assertRefused(() -> layer(OsmSketch.town().xml()), "not a map layer");
        assertRefused(
                () -> layer(good).toRules(Examples.NETWORK_1.read().network(), HazardChoices.DEFAULT),
                "no coordinates");
    }

    @Test
    void aScribbleIsRefusedRatherThanRepairedForEver() {
        List<Double> corners = new ArrayList<>();
        for (int at = 0; at < 5000; at++) {
            corners.addAll(List.of(3 + 2 * Math.sin(at * 2.9), 3 + 2 * Math.cos(at * 2.9)));
        }
        double[] scribble =
                ring(corners.stream().mapToDouble(Double::doubleValue).toArray());
        assertRefused(() -> causes(collection(feature("", scribble))), "crosses itself too often");
    }
}
