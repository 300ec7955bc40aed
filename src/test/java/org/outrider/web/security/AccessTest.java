package org.outrider.web.security;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrider.network.InputException;
import org.outrider.study.fieldreports.FieldReports;
import org.outrider.study.live.Operations;
import org.outrider.study.live.Rehearsals;
import org.outrider.study.networks.Networks;
import org.outrider.study.runs.Run;
import org.outrider.study.runs.Runs;
import org.outrider.study.runs.SensitivityChecks;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Shares;
import org.outrider.study.studies.Studies;
import org.outrider.study.studies.Study;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Member;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;

/** One user has a network, a study and a finished run. Another knows all their ids. */
class AccessTest {
    private static final String CHANGE = "{\"version\": 1, \"inputs\": " + Samples.inputs("B", "A", 1, "auto") + "}";

    private final TestApp app = Member.team();
    private final Member owner = Member.create();
    private final Member other = Member.create();
    private final Client api = other.api();
    private Map<String, String> ids;
    private String study;
    private String run;
    private String geometry;

    @BeforeEach
    void makeTheOwnersWork() {
        JsonNode imported = owner.api().importFile("bridge.csv", Samples.BRIDGE);
        String networkId = imported.get("networkId").asText();
        String studyId = owner.api().createStudy(networkId, Samples.OVER_THE_BRIDGE);
        study = "/api/v1/studies/" + studyId;
        run = owner.api().startRun(studyId);
        geometry = "/networks/" + networkId + "/geometry";
        String runId = owner.api().awaitEnd(run).get("id").asText();
        ids = Map.of("imports", imported.get("id").asText(), "networks", networkId, "studies", studyId, "runs", runId);
    }

    /** The routes come from the OpenAPI description, so that a new one cannot be left out. */
    @Test
    void everyRouteWithAnIdAnswersAStrangerAsIfNothingWereThere() throws IOException {
        int tried = 0;
        for (var route : api.get("/v3/api-docs").json().get("paths").properties()) {
            if (!route.getKey().contains("{id}")) {
                continue;
            }
            String path = route.getKey().replace("{id}", ids.get(route.getKey().split("/", -1)[3]));
            for (var operation : route.getValue().properties()) {
                assertEquals(
                        call(api, operation, route.getKey().replace("{id}", "none"))
                                .problem(404),
                        call(api, operation, path).problem(404));
                call(Client.of(app, ""), operation, path).problem(401);
                tried++;
            }
        }
        assertTrue(tried >= 19, "Only " + tried + " routes were found");
        assertEquals("DONE", owner.api().status(run));
    }

    private static Client.Reply call(Client client, Map.Entry<String, JsonNode> operation, String template)
            throws IOException {
        String path = template.replaceAll("\\{\\w+}", "x");
        JsonNode body = operation.getValue().path("requestBody");
        return body.path("content").has("multipart/form-data")
                ? client.upload(path, Path.of("pom.xml"))
                : client.send(operation.getKey().toUpperCase(Locale.ROOT), path, body.isMissingNode() ? "" : "{}");
    }

    @Test
    void aStrangerFindsNothingInListsAndCannotBorrowTheNetwork() {
        assertEquals(0, api.get("/api/v1/studies").json().size());
        assertFalse(api.get("/api/v1/networks").body().contains(ids.get("networks")));
        api.send(
                        "POST",
                        "/api/v1/studies",
                        "{\"name\": \"Mine\", \"networkId\": \"" + ids.get("networks") + "\", \"inputs\": "
                                + Samples.OVER_THE_BRIDGE + "}")
                .problem(404);
        assertEquals(200, owner.browser().get(geometry).status());
        assertEquals(404, other.browser().get(geometry).status());
        assertEquals(404, Member.administrator(app).browser().get(geometry).status());
        assertEquals(404, Client.of(app, "").get(geometry).status());
    }

    @Test
    void theServicesRefuseEvenAPageThatStillHoldsTheStudy() {
        Studies studies = app.bean(Studies.class);
        Runs runs = app.bean(Runs.class);
        SensitivityChecks checks = app.bean(SensitivityChecks.class);
        Study held = owner.get(() -> studies.get(ids.get("studies")));
        Run heldRun = owner.get(() -> runs.get(ids.get("runs")));
        List<Runnable> changes = List.of(
                () -> studies.save(held, held.inputs().withSeed(1)),
                () -> studies.rename(held, "Mine"),
                () -> studies.delete(held.id()),
                () -> runs.start(held, "Mine"),
                () -> runs.rename(heldRun.id(), "Mine"),
                () -> runs.cancel(heldRun.id()),
                () -> runs.delete(heldRun.id()),
                () -> checks.start(heldRun),
                () -> checks.cancel(heldRun),
                () -> app.bean(FieldReports.class).reportClosure(held.id(), "road", 60, ""),
                () -> app.bean(Networks.class).delete(held.networkId()),
                () -> other.share(held.id(), Member.administrator(app), Permission.EDIT));
        changes.forEach(change -> assertThrows(InputException.class, () -> other.run(change)));
        assertThrows(InputException.class, () -> other.run(() -> studies.copy(held, held.inputs())));
        assertThrows(
                InputException.class,
                () -> other.run(() -> app.bean(Operations.class).now(held.id())));
        assertThrows(
                InputException.class,
                () -> other.run(() -> app.bean(Rehearsals.class).prepare(held)));
        assertTrue(other.get(() -> runs.list(held.id())).isEmpty());
        assertTrue(other.get(() -> runs.findResult(heldRun.id())).isEmpty());

        owner.share(held.id(), other, Permission.READ);
        changes.forEach(change -> assertThrows(InputException.class, () -> other.run(change)));
        assertEquals(held, owner.get(() -> studies.get(held.id())));
        assertEquals(List.of(heldRun), owner.get(() -> runs.list(held.id())));
    }

    @Test
    void aReaderSeesEverythingUntilTheShareEnds() {
        owner.share(ids.get("studies"), other, Permission.READ);
        Client browser = other.browser();
        List<String> reads = List.of(study, study + "/file", study + "/runs", run, run + "/result?format=csv");
        reads.forEach(path -> assertEquals(200, api.get(path).status(), path));
        assertEquals(200, browser.get(geometry).status());
        api.send("PUT", study, CHANGE).problem(403);
        api.send("POST", study + "/runs", "").problem(403);
        api.send("POST", study + "/reports", "{\"linkId\": \"road\", \"closed\": true}")
                .problem(403);

        owner.run(() -> app.bean(Shares.class).unshare(ids.get("studies"), other.account()));
        reads.forEach(path -> api.get(path).problem(404));
        assertEquals(404, browser.get(geometry).status());
    }

    @Test
    void anEditorChangesAndRunsButNeitherDeletesNorShares() {
        owner.share(ids.get("studies"), other, Permission.EDIT);
        assertEquals(2, api.send("PUT", study, CHANGE).json().get("version").asInt());
        owner.api().send("PUT", study, CHANGE).problem(409);
        assertEquals(
                "DONE",
                api.awaitEnd(api.startRun(ids.get("studies"))).get("status").asText());
        api.send("DELETE", study, "").problem(403);
        api.send("DELETE", "/api/v1/networks/" + ids.get("networks"), "").problem(403);
        assertThrows(
                InputException.class,
                () -> other.share(ids.get("studies"), Member.administrator(app), Permission.READ));
    }
}
