package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;

/**
 * Kills the server while edits are being saved, a file is being imported and a run is under way, and starts it again on
 * the same H2 database. The build does it once, and scripts/crash-test twenty times.
 */
class CrashIT {
    private static final int ROUNDS = Integer.getInteger("crash.rounds", 1);
    private static final int LINKS = 30_000;
    private static final int MAX_EDITS = 20_000;

    private final Random random = new Random(9);

    @TempDir
    private Path data;

    @Test
    void whatWasAcknowledgedSurvivesAndTheJobsResume() throws Exception {
        Server server = start();
        try {
            Client api = server.client();
            String study = "/api/v1/studies/" + api.createStudy(Samples.NETWORK_2, withSeed(1));
            String slow = api.createStudy(Samples.NETWORK_2, Samples.slow(3));
            for (int round = 1; round <= ROUNDS; round++) {
                Client doomed = api;
                long first = api.get(study).json().get("version").asLong();
                var saved = new AtomicLong(first);
                CompletableFuture<Void> editing = CompletableFuture.runAsync(() -> edit(doomed, study, saved));
                Await.until(saved::get, version -> version > first);
                String run = api.startRun(slow);
                String upload = "/api/v1/imports/"
                        + api.upload("ring.csv", Tables.ring(LINKS)).id();
                Thread.sleep(round == 1 ? 100 : random.nextInt(2500));
                String seen = "run " + api.status(run) + ", import " + api.status(upload);
                server.kill();
                editing.join();

                server = start();
                api = server.client();
                checkEdits(api.get(study).json(), saved.get());
                checkJobs(api, run, upload, round);
                assertEquals(
                        round,
                        api.get("/api/v1/studies/" + slow + "/runs").json().size());
                assertFalse(server.log().contains("ERROR"), server.log());
                System.out.printf(
                        "Kill %d: %s, %d edits acknowledged. Nothing lost.%n", round, seen, saved.get() - first);
            }
        } finally {
            server.kill();
        }
    }

    private Server start() throws IOException {
        return ROUNDS == 1
                ? new Server(data, Server.QUICK_START, Server.QUICK_HEARTBEAT)
                : new Server(data, Server.QUICK_START);
    }

    /** Each version has its own number as its seed, so a version with another's inputs would show. */
    private static void edit(Client api, String study, AtomicLong saved) {
        try {
            for (int edit = 0; edit < MAX_EDITS; edit++) {
                String change = "{\"version\": " + saved + ", \"inputs\": " + withSeed(saved.get() + 1) + "}";
                saved.set(api.send("PUT", study, change).json().get("version").asLong());
            }
        } catch (UncheckedIOException killed) {
            // The edit that was in flight may or may not have been stored.
        }
    }

    private static void checkEdits(JsonNode study, long acknowledged) {
        long version = study.get("version").asLong();
        assertTrue(version == acknowledged || version == acknowledged + 1, version + " after " + acknowledged);
        assertEquals(version, study.at("/inputs/seed").asLong());
    }

    private static void checkJobs(Client api, String run, String upload, int round) {
        assertEquals("DONE", api.awaitEnd(run).get("status").asText());
        assertTrue(api.get(run + "/result").json().get("expectedCost").asDouble() > 0);
        JsonNode imported = api.awaitEnd(upload);
        assertEquals("DONE", imported.get("status").asText(), imported.toString());
        JsonNode network = api.get(
                        "/api/v1/networks/" + imported.get("networkId").asText())
                .json();
        assertEquals(LINKS, network.get("links").asInt());
        assertEquals(
                round,
                api.get("/api/v1/networks").json().findValuesAsText("name").stream()
                        .filter("ring.csv"::equals)
                        .count());
    }

    private static String withSeed(long seed) {
        return "{\"seed\": " + seed + ", " + Samples.QUICK.substring(1);
    }
}
