package org.outrider.rest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;

class ApiTest {
    private static final String STUDIES = "/api/v1/studies";

    private final Client api = Client.of(TestApp.shared(), "");

    @Test
    void aDownloadedStudyUploadsAgainAndGivesTheSameAnswer() {
        String network =
                api.importFile("b.csv", Samples.BRIDGE).get("networkId").asText();
        String file = api.get(STUDIES + "/" + api.createStudy(network, Samples.OVER_THE_BRIDGE) + "/file")
                .body();
        String run = api.startRun(api.importFile("b.json", file).get("studyId").asText());
        api.awaitEnd(run);
        JsonNode result = api.get(run + "/result").json();
        assertEquals(3.5, result.get("expectedCost").asDouble(), 1e-9);
        assertEquals("[\"bridge\"]", result.get("sensors").toString());
        assertTrue(api.get(run + "/result?format=gpx").problem(400).contains("no coordinates"));
        assertTrue(api.get(run + "/result?format=pdf").problem(400).contains("geojson"));
    }

    @Test
    void reportsChangeTheRouteUntilTheyAreWithdrawn() {
        String network =
                api.importFile("b.csv", Samples.BRIDGE).get("networkId").asText();
        String study = STUDIES + "/" + api.createStudy(network, Samples.OVER_THE_BRIDGE);
        Supplier<String> minutes = () -> api.get(study + "/situation")
                .json()
                .at("/trips/0/way/expectedCost")
                .asText();
        assertEquals("5.0", minutes.get());

        String closure = api.send("POST", study + "/reports", "{\"linkId\": \"road\", \"closed\": true}")
                .id();
        assertEquals("6.0", minutes.get());
        api.send("DELETE", study + "/reports/" + closure, "").json();
        assertEquals("5.0", minutes.get());

        api.send("POST", study + "/reports", "{\"linkId\": \"road\", \"minutesLost\": 0.5}")
                .json();
        assertEquals("5.5", minutes.get());

        JsonNode cause = api.get(study + "/causes").json().get(0);
        api.send(
                        "POST",
                        study + "/reports",
                        "{\"causeId\": " + cause.get("id") + ", \"state\": " + cause.at("/states/0") + "}")
                .json();
        assertEquals("2.0", minutes.get());
        api.send("POST", study + "/reports", "{\"linkId\": \"road\"}").problem(400);
        assertEquals(3, api.get(study + "/reports").json().size());
    }

    @Test
    void aRunHasNoResultUntilItEnds() {
        String run = api.startRun(api.createStudy(Samples.NETWORK_2, Samples.ENDLESS));
        api.get(run + "/result").problem(409);
        assertEquals(202, api.send("POST", run + "/cancel", "").status());
        assertTrue(api.awaitEnd(run).get("error").isNull());
        assertEquals(204, api.send("DELETE", run, "").status());
        api.get(run).problem(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            400 | JSON object    | ``
            400 | object         | null
            400 | object         | []
            400 | cut short      | {"name": "A"
            400 | "name"         | {}
            400 | nmae           | {"nmae": "A"}
            400 | "inputs"       | {"name": "A", "networkId": "example-network-2"}
            404 | network        | {"name": "A", "networkId": "\\u0000", "inputs": QUICK}
            400 | 200 characters | {"name": " ", "networkId": "example-network-2", "inputs": QUICK}
            400 | 15             | {"name": "A", "networkId": "example-network-1", "inputs": QUICK}
            400 | question       | {"name": "A", "networkId": "example-network-2", "inputs": {}}
            400 | trip           | {"name": "A", "networkId": "example-network-2", "inputs": {"question": {"type": "bestSensors", "count": 1}}}
            400 | from 1 to      | {"name": "A", "networkId": "example-network-2", "inputs": {"question": {"type": "bestProbes", "count": 0}}}
            """)
    void aBadStudyIsRefusedWithItsCause(int status, String cause, String body) {
        int before = api.get(STUDIES).json().size();
        String detail = api.send(
                        "POST", STUDIES, body.replace("QUICK", Samples.QUICK), "Content-Type", "application/json")
                .problem(status);
        assertTrue(detail.contains(cause), detail);
        assertEquals(before, api.get(STUDIES).json().size());
    }

    @Test
    void mistakesInTheRequestItselfAreProblemsToo() {
        api.get("/api/v1/nothing", "Accept", "text/html,application/xml;q=0.9,*/*;q=0.8")
                .problem(404);
        api.get("/api/v1//studies").problem(400);
        api.send("PATCH", STUDIES, "{}").problem(405);
        api.send("POST", STUDIES, "name=A", "Content-Type", "text/plain").problem(415);
        api.send("POST", STUDIES, " ".repeat((32 << 20) + 1)).problem(413);
        api.send("POST", "/api/v1/networks", "x", "Content-Type", "multipart/form-data; boundary=b")
                .problem(400);
        assertTrue(
                api.get(STUDIES, "Accept", "application/xml,*/*;q=0.8").json().isArray());
    }

    @Test
    void aBadFileFailsItsImportAndNamesTheLine() {
        JsonNode failed = api.importFile("bad.csv", Samples.BRIDGE.replace("road,A,B,5", "road,A,B,slow"));
        assertEquals("FAILED", failed.get("status").asText());
        assertTrue(failed.get("error").asText().contains("line 4"), failed.toString());
    }

    @Test
    void aStudyFileMakesTheServerOpenNoFileAndNoAddress(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("private.csv"), Samples.BRIDGE);
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .configureBlocking(false);
            String url = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/private.csv";
            for (String place : List.of(file.toString(), file.toUri().toString(), url)) {
                for (String field : List.of("file", "example")) {
                    JsonNode failed = api.importFile(
                            "study.json",
                            "{\"format\": \"outrider-study\", \"version\": 1, \"inputs\": " + Samples.OVER_THE_BRIDGE
                                    + ", \"network\": {\"" + field + "\": \"" + place + "\"}}");
                    assertTrue(
                            failed.get("error").asText().matches(".*(another file|no example).*"), failed.toString());
                    assertTrue(failed.get("networkId").isNull());
                }
            }
            assertNull(listener.accept());
        }
    }

    @Test
    void theDescriptionHasNoDanglingReferenceAndNoPageRoute() {
        JsonNode description = api.get("/v3/api-docs").json();
        assertTrue(
                description.at("/paths/~1api~1v1~1studies/post/responses/201").isObject());
        assertFalse(description.get("paths").has("/networks/{id}/geometry"));
        for (String reference : description.findValuesAsText("$ref")) {
            assertTrue(description.at(reference.substring(1)).isObject(), reference);
        }
    }
}
