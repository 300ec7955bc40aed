package org.outrider.web.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One user of a server on loopback, over HTTP, with their own cookies and token. It follows no redirect. */
public final class Client {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final int port;
    private final String token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .cookieHandler(new CookieManager())
            .build();

    public record Reply(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String body() {
            return response.body();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The JSON of a request that must have succeeded. */
        public JsonNode json() {
            assertEquals(2, status() / 100, () -> response + " " + body());
            return parse(body());
        }

        public String id() {
            return json().required("id").asText();
        }

        /** The detail of a request that must have been refused with this status, as RFC 9457 has it. */
        public String problem(int expected) {
            assertEquals(expected, status(), () -> response + " " + body());
            assertTrue(header("Content-Type").startsWith("application/problem+json"), header("Content-Type"));
            assertEquals(expected, parse(body()).required("status").asInt());
            return parse(body()).required("detail").asText();
        }
    }

    /** An empty token is not sent. */
    public Client(int port, String token) {
        this.port = port;
        this.token = token;
    }

    public static Client of(TestApp app, String token) {
        return new Client(URI.create(app.url("/")).getPort(), token);
    }

    public static JsonNode parse(String json) {
        try {
            return MAPPER.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    /** Headers are given as name, value, name, value. */
    public Reply get(String path, String... headers) {
        return send("GET", path, "", headers);
    }

    /** A body that is not empty is sent as JSON, unless the headers say otherwise. */
    public Reply send(String method, String path, String body, String... headers) {
        return exchange(method, path, BodyPublishers.ofString(body), headers);
    }

    public Reply signIn(String name, String password) {
        return send(
                "POST",
                "/login",
                "username=" + URLEncoder.encode(name, StandardCharsets.UTF_8) + "&password="
                        + URLEncoder.encode(password, StandardCharsets.UTF_8),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    /** Starts an import. */
    public Reply upload(String fileName, byte[] content) {
        return postFiles("/api/v1/networks", Map.of(fileName, content));
    }

    /** Posts files in order, each as a part named "file". */
    public Reply upload(String path, Path... files) throws IOException {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (Path file : files) {
            contents.put(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        }
        return postFiles(path, contents);
    }

    private Reply postFiles(String path, Map<String, byte[]> files) {
        String boundary = "5f0c2a9d7e41b386";
        List<byte[]> body = new ArrayList<>();
        files.forEach((name, content) -> body.addAll(List.of(
                bytes("--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                        + "\"\r\n\r\n"),
                content,
                bytes("\r\n"))));
        body.add(bytes("--" + boundary + "--\r\n"));
        return exchange(
                "POST",
                path,
                BodyPublishers.ofByteArrays(body),
                "Content-Type",
                "multipart/form-data; boundary=" + boundary);
    }

    /** Uploads a file, and returns its import once that has ended. */
    public JsonNode importFile(String fileName, String content) {
        return awaitEnd("/api/v1/imports/" + upload(fileName, bytes(content)).id());
    }

    public String createStudy(String networkId, String inputs) {
        return send(
                        "POST",
                        "/api/v1/studies",
                        "{\"name\": \"Test\", \"networkId\": \"" + networkId + "\", \"inputs\": " + inputs + "}")
                .id();
    }

    /** Returns the path of the new run. */
    public String startRun(String studyId) {
        return "/api/v1/runs/"
                + send("POST", "/api/v1/studies/" + studyId + "/runs", "").id();
    }

    /** Of the run or import at this path. */
    public String status(String path) {
        return get(path).json().required("status").asText();
    }

    public JsonNode awaitEnd(String path) {
        Await.until(() -> status(path), status -> !Set.of("QUEUED", "RUNNING").contains(status));
        return get(path).json();
    }

    private Reply exchange(String method, String path, BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofMinutes(2))
                .method(method, body);
        if (body.contentLength() != 0) {
            request.setHeader("Content-Type", "application/json");
        }
        if (!token.isEmpty()) {
            request.setHeader("Authorization", "Bearer " + token);
        }
        for (int at = 0; at < headers.length; at += 2) {
            request.setHeader(headers[at], headers[at + 1]);
        }
        try {
            return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
