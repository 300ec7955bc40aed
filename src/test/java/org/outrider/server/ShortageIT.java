package org.outrider.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outrider.web.testing.BrowserTest;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;

class ShortageIT extends BrowserTest {
    @Test
    void aJobThatExhaustsMemoryFailsAlone(@TempDir Path data) throws IOException {
        try (Server server = new Server(data, Server.QUICK_START, "-Xmx200m")) {
            Client api = server.client();
            String bystander = api.startRun(api.createStudy(Samples.NETWORK_2, Samples.slow(4)));
            String id = api.upload("ring.csv", Tables.ring(450_000)).id();

            page.navigate("http://127.0.0.1:" + server.port() + "/imports/" + id);
            assertThat(page.getByText("This needs more memory than the server has"))
                    .isVisible();
            assertEquals("DONE", api.awaitEnd(bystander).get("status").asText());
            assertEquals(
                    "TIME_LIMIT",
                    api.get(bystander + "/result").json().get("ending").asText());
            assertEquals(
                    "DONE",
                    api.importFile("b.csv", Samples.BRIDGE).get("status").asText());
            assertFalse(server.log().contains("OutOfMemoryError"), server.log());
        }
    }

    @Test
    void aRunThatExhaustsItsTimeFailsAlone() {
        try (TestApp limited = TestApp.start("--outrider.jobs.time-limit=4s")) {
            Client api = Client.of(limited, "");
            JsonNode endless = api.get(api.startRun(api.createStudy(Samples.NETWORK_2, Samples.ENDLESS)))
                    .json();

            page.navigate(limited.url("/studies/" + endless.get("studyId").asText() + "/runs/"
                    + endless.get("id").asText()));
            assertThat(page.locator(".run-panel")).containsText("longer than the 4 seconds that the server allows");
            screenshot("run-out-of-time");
            assertEquals(
                    "DONE",
                    api.importFile("b.csv", Samples.BRIDGE).get("status").asText());
            page.close();
        }
    }
}
