package org.outrider.formats.overpass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.outrider.formats.FileTest;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.OsmSketch;
import org.outrider.network.LatLon;

class OverpassTest extends FileTest {
    private static final Overpass.Area AREA = new Overpass.Area(new LatLon(1, 30), new LatLon(1.01, 30.02));

    private final List<String> seen = new CopyOnWriteArrayList<>();
    private HttpServer stub;
    private URI address;
    private volatile HttpHandler reply;

    @BeforeEach
    void startStub() throws IOException {
        stub = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        stub.createContext("/", exchange -> {
            seen.add(exchange.getRequestHeaders().getFirst("User-Agent"));
            seen.add(URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8));
            reply.handle(exchange);
        });
        stub.start();
        address = URI.create("http://localhost:" + stub.getAddress().getPort() + "/api/interpreter");
    }

    @AfterEach
    void stopStub() {
        stub.stop(0);
    }

    private ImportedNetwork download(int status, Object body) throws IOException {
        reply = exchange -> {
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(bytes(body));
            exchange.close();
        };
        return new Overpass(address).read(AREA, ImportMonitor.NONE);
    }

    /** The stub sends this much and then neither sends more nor hangs up. */
    private void stallAfter(int bytes) {
        reply = exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(new byte[bytes]);
            exchange.getResponseBody().flush();
        };
    }

    @Test
    void asksForTheAreasRoadsAndImportsThem() throws IOException {
        assertThat(describe(download(200, gzip(OsmSketch.town().xml())).risks()))
                .isEqualTo(describe(OsmSketch.town().read().risks()));
        assertThat(seen.get(0)).startsWith("Outrider/");
        assertThat(seen.get(1)).contains("(1.000000,30.000000,1.010000,30.020000)", "restriction");
    }

    @Test
    void eachKindOfFailureIsExplained() {
        String remark = OsmSketch.town()
                .raw("<remark> runtime error: Query timed out </remark>")
                .xml();
        assertRefused(() -> download(429, "<html/>"), "Wait a minute");
        assertRefused(() -> download(504, "<html/>"), "busy, or the area is too large");
        assertRefused(() -> download(400, "<html/>"), "HTTP 400");
        assertRefused(() -> download(200, remark), "incomplete", "Query timed out");
        assertRefused(() -> download(200, "<html><p>Log in</p></html>"), "web page");
        assertRefused(() -> download(200, remark.substring(0, 700)), "cut short");
        assertRefused(() -> download(200, new OsmSketch().xml()), "no roads");
        reply = exchange -> {
            exchange.sendResponseHeaders(200, 5000);
            throw new IOException("The stub hangs up.");
        };
        assertRefused(() -> new Overpass(address).read(AREA, ImportMonitor.NONE), "broke off");
    }

    @Test
    void anAreaOrAReplyOverTheLimitIsRefused() {
        assertRefused(() -> new Overpass.Area(new LatLon(1, 30), new LatLon(2, 31)), "Zoom in");
        stallAfter(3 << 20);
        Path file = folder.resolve("map");
        assertRefused(
                () -> new Overpass(address, 1 << 20, Duration.ofMinutes(1)).download(AREA, file, ImportMonitor.NONE),
                "limit of 1 MB");
        assertThat(file).doesNotExist();
    }

    @Test
    void aSilentServerIsGivenUpOn() {
        stallAfter(10);
        assertRefused(
                () -> new Overpass(address, 1 << 20, Duration.ofMillis(200)).read(AREA, ImportMonitor.NONE),
                "stopped answering");
    }

    @Test
    void showsProgressAndCanBeCancelled() {
        stallAfter(200_000);
        ImportMonitor monitor = new ImportMonitor() {
            @Override
            public void onProgress(String stage, double fraction) {
                seen.add(stage);
            }

            @Override
            public boolean isCancelled() {
                return seen.contains("Downloading: 0.2 MB");
            }
        };
        Path file = folder.resolve("map");
        assertThatThrownBy(() -> new Overpass(address).download(AREA, file, monitor))
                .isInstanceOf(CancellationException.class);
        assertThat(file).doesNotExist();
    }
}
