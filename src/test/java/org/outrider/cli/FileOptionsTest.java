package org.outrider.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.formats.FileTest;
import org.outrider.formats.OsmSketch;

class FileOptionsTest extends FileTest {
    private static final String TOWN = " --network @town.osm --json";
    private static final String TRIP = " --from 2 --to 52";

    @BeforeEach
    void writeFiles() {
        file("town.osm", OsmSketch.town().xml());
        // A box over each bridge.
        file("flood.json", """
                {"type": "FeatureCollection", "features": [
                 {"type": "Feature", "properties": {"zone": "A"}, "geometry": {"type": "Polygon", "coordinates":
                  [[[30.0005, 1.002], [30.0015, 1.002], [30.0015, 1.003], [30.0005, 1.003]]]}},
                 {"type": "Feature", "properties": {"zone": "B"}, "geometry": {"type": "Polygon", "coordinates":
                  [[[30.0045, 1.0033], [30.0055, 1.0033], [30.0055, 1.0037], [30.0045, 1.0037]]]}}]}
                """);
        file("links.csv", "link_id,from_node_id,to_node_id,cost\n1,A,B,90\n");
    }

    /** A word that starts with @ is a file in the test's folder. */
    private Console run(String line) {
        return Console.run(Arrays.stream(line.split(" ", -1))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new));
    }

    private double usualCost(String options) {
        return run("sensors --count 1" + options)
                .json()
                .get("costWithoutInformation")
                .asDouble();
    }

    private static JsonNode untimed(Console console) {
        ObjectNode answer = (ObjectNode) console.json();
        answer.findParents("seconds").forEach(parent -> ((ObjectNode) parent).remove("seconds"));
        return answer.without("analysis");
    }

    @Test
    void aHazardAddsOneCausePerPolygonUnlessToldOtherwise() {
        String inspect = "inspect --hazard @flood.json" + TOWN;
        assertThat(run(inspect).json().get("causes").asInt()).isEqualTo(2);
        assertThat(run(inspect + " --hazard @flood.json").json().get("causes").asInt())
                .isEqualTo(2);
        assertThat(run(inspect + " --hazard-together").json().get("causes").asInt())
                .isEqualTo(1);
        assertThat(run(inspect + " --bridges-stay-dry").json().get("warnings").toString())
                .contains("flood.json: No road touches");
    }

    @Test
    void aTableGivesEachValueOfAnAttributeItsStates() {
        file("states.csv", "value,state,probability,delay\nA,dry,0.5,\nA,wet,0.5,0.4\nB,shut,1,99\n");
        assertThat(usualCost(TOWN + TRIP + " --hazard @flood.json --hazard-by ZONE --hazard-states @states.csv"))
                .isCloseTo(usualCost(TOWN + TRIP) + 0.2, within(1e-9));
    }

    @Test
    void observedTimesReplaceTheUsualOnes() {
        file("seen.csv", "link_id,travel_time\n1,60\n1,180\n");
        assertThat(usualCost(" --network @links.csv --from A --to B --json --observed @seen.csv --observed-unit s"))
                .isEqualTo(2);
    }

    @Test
    void theUnitTheNodesTheirSystemAndTheCodePageCanBeStated() {
        file("mosty.csv", "id,from,to,cost\nŘ,A,B,90\n".getBytes(Charset.forName("windows-1250")));
        file("nodes.csv", "node_id,x,y\nA,500000,0\nB,500000,1000\n");
        JsonNode answer =
                run("probes --count 1 --network @mosty.csv --encoding windows-1250 --time-unit seconds --nodes @nodes.csv --crs EPSG:32631 --from 0,3 --to 0.0091,3 --json")
                        .json();
        assertThat(answer.get("costWithoutInformation").asDouble()).isEqualTo(1.5);
        assertThat(answer.get("probes").toString()).contains("Ř");
    }

    @Test
    void tripsComeFromAFile() {
        file("trips.csv", "name,origin,destination,vehicles\nSouth,2,52|45,30\nNorth,52,2,12\n");
        String sensors = "sensors --count 1 --preset bridges" + TOWN;
        assertThat(untimed(run(sensors + " --trips @trips.csv")))
                .isEqualTo(untimed(run(sensors + " --trip 2:52|45:30 --trip 52:2:12")));
    }

    @Test
    void eachChoiceOfAccessOpensAShorterWay() {
        file(
                "town.osm",
                OsmSketch.town()
                        .way(20, "highway=track,maxspeed=50", 12, 42)
                        .way(21, "highway=primary,access=private", 12, 42)
                        .way(22, "route=ferry,motorcar=yes,duration=00:01", 2, 52)
                        .restriction("restriction=no_left_turn", 7, "node 12", 20)
                        .xml());
        double usual = usualCost(TOWN + TRIP);
        assertThat(usualCost(TOWN + TRIP + " --private-roads")).isLessThan(usual);
        assertThat(usualCost(TOWN + TRIP + " --tracks --ignore-turn-restrictions"))
                .isLessThan(usualCost(TOWN + TRIP + " --tracks"));
        assertThat(usualCost(TOWN + TRIP + " --ferries --preset earthquake"))
                .isLessThan(usualCost(TOWN + TRIP + " --preset earthquake"));
    }

    @Test
    void aSavedStudyAndAnExportedTableGiveTheSameAnswer() {
        String probes = "probes --count 2 --vehicles 50 --seed 7" + TRIP;
        JsonNode answer = untimed(
                run(
                        probes + TOWN
                                + " --preset incidents --hazard @flood.json --save-study @study.json --export-links @out.csv --export @plan.geojson --export @plan.GPX --export @plan.csv"));
        assertThat(untimed(run("run @study.json --json"))).isEqualTo(answer);
        assertThat(untimed(run("run @study.json" + TOWN))).isEqualTo(answer);
        assertThat(run(probes + " --network @out.csv --json")
                        .json()
                        .get("systemCost")
                        .asDouble())
                .isCloseTo(answer.get("systemCost").asDouble(), within(1e-9));
        assertThat(folder.resolve("plan.geojson")).content().contains("FeatureCollection");
        assertThat(folder.resolve("plan.GPX")).content().contains("<trk>");
        assertThat(folder.resolve("plan.csv")).content().contains("probe,2,");
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void theImportReportGoesToStandardError() {
        String sensors = "sensors --count 1 --hazard @flood.json --bridges-stay-dry" + TOWN + TRIP;
        assertThat(run(sensors).err())
                .contains("town.osm (OpenStreetMap)", "Kept: ", "flood.json (GeoJSON)", "Assumed: Bridges stay dry");
        assertThat(run(sensors + " --quiet").err().lines())
                .singleElement()
                .asString()
                .startsWith("Warning: ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --export @plan.pdf;       should end in .geojson
            --export @none/plan.csv;  folder does not exist
            --export @plan.gpx;       only as CSV
            --export @links.csv;      one of the inputs
            --export @a.csv --export-links @a.csv; Two options
            --vehicles 2.5;           not a whole number
            --hazard @flood.json;     has no coordinates
            --hazard @none.json;      none.json: There is no such file
            --hazard-by zone;         need --hazard
            --time-unit weeks;        no time unit
            --encoding klingon;       no encoding
            --crs EPSG:1;             is not known
            --trips @links.csv;       either --from and --to
            """)
    void badInputIsRefusedBeforeTheRun(String options, String cause) {
        assertThat(run("sensors --count 1 --network @links.csv --from A --to B " + options)
                        .refusal())
                .contains(cause);
    }

    @Test
    void aRuleOrAWholePresetThatMatchesNoRoadIsReported() {
        assertThat(run("inspect --preset flood" + TOWN).json().get("warnings")).isEmpty();
        assertThat(run("inspect --preset flood --network @links.csv").out()).contains("matches the preset flood.");
        file("study.json", """
                {"format": "outrider-study", "version": 1, "network": {"file": "town.osm"}, "inputs": {
                 "rules": [{"id": "a", "name": "Key", "roads": {"type": "street", "name": "Key"},
                            "states": [{"name": "open", "chance": 1}]}],
                 "trips": [{"origin": {"type": "node", "id": "2"}, "destinations": [{"type": "node", "id": "52"}]}],
                 "question": {"type": "bestSensors", "count": 1}}}
                """);
        assertThat(run("run @study.json --quiet").err()).contains("Warning: No road on this network matches the rule");
    }

    @Test
    void aNameFromAFileCannotSteerTheTerminal() {
        file("links.csv", "link_id,from_node_id,to_node_id,cost,name\n1,A,B,90,Main\033[2JStreet\n");
        assertThat(run("sensors --count 1 --network @links.csv --from A --to B").out())
                .contains("Main [2JStreet");
    }

    @Test
    void runRefusesWhatIsNotAStudy() {
        assertThat(run("run @flood.json").refusal()).contains("flood.json: This is not a study file");
    }
}
