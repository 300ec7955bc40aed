package org.outrider.web.security;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.Samples;
import org.outrider.web.testing.TestApp;

class LocalModeTest {
    private final TestApp app = TestApp.shared();
    private final Client client = Client.of(app, "");

    @ParameterizedTest
    @CsvSource({
        "localhost:9000, 200",
        "127.0.0.1, 200",
        "[::1]:8080, 200",
        "elsewhere.invalid, 403",
        "localhost.elsewhere.invalid, 403",
        "127.0.0.1.elsewhere.invalid:8080, 403"
    })
    void onlyLoopbackNamesAreAnswered(String host, int status) throws IOException {
        for (String path : new String[] {"/api/v1/studies", "/assets/logo.svg", "/actuator/health"}) {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), URI.create(app.url("/")).getPort())) {
                socket.getOutputStream()
                        .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                                .getBytes(StandardCharsets.UTF_8));
                String reply = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertTrue(reply.startsWith("HTTP/1.1 " + status), path + " " + reply);
            }
        }
    }

    @Test
    void aProxyIsRefusedSinceItWouldLetEveryoneIn() {
        assertTrue(client.get("/studies", "X-Forwarded-For", "127.0.0.2")
                .problem(403)
                .contains("--outrider.team=true"));
    }

    @ParameterizedTest
    @CsvSource({
        "Origin, http://elsewhere.invalid",
        "Origin, http://127.0.0.1:1",
        "Origin, null",
        "Sec-Fetch-Site, cross-site",
        "Sec-Fetch-Site, same-site"
    })
    void aWriteFromAnotherSiteChangesNothing(String header, String value) {
        String study = "/api/v1/studies/" + client.createStudy(Samples.NETWORK_2, Samples.QUICK);
        client.send("POST", study + "/runs", "", header, value).problem(403);
        client.send("DELETE", study, "", header, value).problem(403);
        client.send("POST", "/?v-r=uidl", "{}", header, value).problem(403);
        assertEquals(0, client.get(study + "/runs", header, value).json().size());
        assertEquals(
                204, client.send("DELETE", study, "", "Origin", app.url("")).status());
    }

    @Test
    void pagesCannotBeFramed() {
        assertEquals("DENY", client.get("/assets/logo.svg").header("X-Frame-Options"));
    }
}
