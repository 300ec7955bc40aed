package org.outrider.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Probing;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Trip;
import org.outrider.formats.export.ResultFormat;
import org.outrider.network.Access;
import org.outrider.network.Place;
import org.outrider.risk.Effect;
import org.outrider.risk.Resolution;
import org.outrider.risk.Rule;
import org.outrider.risk.Selector;
import org.outrider.risk.State;
import org.w3c.dom.Document;

class ResultFormatTest extends FileTest {
    private static final String NAME = "=HYPERLINK(\"x\") <b>Å&B</b>]]>\1";
    private static final Problem PROBLEM = problem();

    private static Problem problem() {
        List<State> states =
                List.of(new State("open", 0.75, Effect.NONE), new State("closed", 0.25, new Effect.Closed(20)));
        Rule rule = new Rule("r", NAME, new Selector.Street("West Bridge"), Rule.Grouping.TOGETHER, true, states);
        Trip trip = new Trip("@trip", new Place.AtNode("2"), List.of(new Place.AtNode("52")), 100);
        return new Problem(
                new Resolution(OsmSketch.town().read().risks(), List.of(rule)).risks(), List.of(trip), Access.DEFAULT);
    }

    private static Result solve(Problem problem, Question question) {
        return Engine.solve(problem, question, Settings.defaults().withAnalysis(false), Monitor.NONE);
    }

    private static byte[] export(ResultFormat format, Question question) {
        return written(out -> format.write(PROBLEM, solve(PROBLEM, question), out));
    }

    @Test
    void geoJsonHasTheSensorsAndRoutesWithLongitudeFirst() throws IOException {
        JsonNode features = new ObjectMapper()
                .readTree(export(ResultFormat.GEOJSON, new Question.BestSensors(1)))
                .get("features");
        assertThat(features.findValuesAsText("kind"))
                .containsExactly("sensor", "origin", "destination", "usual_route", "route", "route");
        assertThat(features.at("/0/properties/name").asText()).isEqualTo(NAME + ", on West Bridge");
        assertThat(features.at("/0/geometry/coordinates").toString()).isEqualTo("[30.001,1.002]");
        assertThat(features.at("/4/properties/chance").asDouble()).isEqualTo(0.75);
        assertThat(features.at("/4/properties/name").asText()).isEqualTo("Via South Street, West Bridge, North Street");
        assertThat(features.at("/4/geometry/coordinates")).hasSize(7);
    }

    @Test
    void csvHasTheFiguresAndThePlaybookAndNoFormulas() throws IOException {
        String csv = new String(export(ResultFormat.CSV, new Question.BestSensors(1)), UTF_8);
        assertThat(csv).startsWith("\uFEFFkind,");
        List<CSVRecord> rows = CSVParser.parse(
                        csv.substring(1),
                        CSVFormat.DEFAULT.builder().setHeader().get())
                .getRecords();
        assertThat(Double.parseDouble(rows.get(1).get("minutes")))
                .isEqualTo(solve(PROBLEM, new Question.BestSensors(1))
                        .expectedCost()
                        .value());
        assertThat(rows)
                .flatMap(CSVRecord::toList)
                .noneMatch(cell -> cell.matches("(?s)\\s*[=+@-].*"))
                .contains("'@trip");
        assertThat(rows).map(row -> row.get("name")).contains("If " + NAME + " is closed, take route 2.");
    }

    @Test
    void gpxHasATrackForEachProbeAndKeepsMarkupAsText() throws Exception {
        Document gpx = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export(ResultFormat.GPX, new Question.BestProbes(1))));
        assertThat(gpx.getDocumentElement().getNamespaceURI()).isEqualTo("http://www.topografix.com/GPX/1/1");
        assertThat(gpx.getElementsByTagName("trk").getLength()).isEqualTo(1);
        assertThat(gpx.getElementsByTagName("trkpt").getLength()).isEqualTo(7);
        assertThat(gpx.getElementsByTagName("b").getLength()).isZero();
        assertThat(gpx.getElementsByTagName("name").item(0).getTextContent())
                .startsWith("Probe 1 reports on " + NAME.replace('\1', ' '));
    }

    @Test
    void probesSentOneByOneExportTheirLaterRoutesAndOrders() {
        Settings oneByOne = Settings.defaults().withProbing(Probing.DEFAULT.withRelease(Probing.Release.ONE_BY_ONE));
        Result result = Engine.solve(PROBLEM, new Question.BestProbes(2), oneByOne, Monitor.NONE);
        assertThat(new String(written(out -> ResultFormat.CSV.write(PROBLEM, result, out)), UTF_8))
                .contains("is open, send probe 2 on probe route 1.", "is closed, send probe 2 on probe route 2.");
        assertThat(new String(written(out -> ResultFormat.GPX.write(PROBLEM, result, out)), UTF_8))
                .contains("<name>Probe 1: Via", "<name>Probe route 1: Via", "<name>Probe route 2: Via");
    }

    @Test
    void aNetworkWithoutCoordinatesExportsOnlyAsCsv() {
        Trip trip = Trip.of(new Place.AtNode("A"), new Place.AtNode("C"), 1);
        Problem problem = new Problem(network(LinkTableTest.CLEAN).risks(), List.of(trip), Access.DEFAULT);
        Result result = solve(problem, new Question.GivenSensors(List.of("1")));
        assertThat(new String(written(out -> ResultFormat.CSV.write(problem, result, out)), UTF_8))
                .contains("sensor,1,,\"Göta, on Link 1 (A → B)\"");
        assertRefused(() -> written(out -> ResultFormat.GPX.write(problem, result, out)), "only as CSV");
    }
}
