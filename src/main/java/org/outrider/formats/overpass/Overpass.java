package org.outrider.formats.overpass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportedNetwork;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.formats.networks.NetworkFormats;
import org.outrider.network.InputException;
import org.outrider.network.LatLon;

/** Downloads the roads of an area from an Overpass server. Every failure is an {@link InputException}. */
public final class Overpass {
    /** A large city with its suburbs. */
    public static final int MAX_SQUARE_KILOMETERS = 2500;

    private static final String USER_AGENT = "Outrider/0.2 (road sensor planning)";
    private static final int QUERY_SECONDS = 180;
    private static final int POLL_MILLIS = 100;

    /** The server does not say how much is coming, so the bar is half full at about the size of a town. */
    private static final double TYPICAL_BYTES = 2 << 20;

    /** An area to download. Making one checks its size, so a screen can refuse before any job starts. */
    public record Area(LatLon southWest, LatLon northEast) {
        public Area {
            double middle = (southWest.lat() + northEast.lat()) / 2;
            double north = (northEast.lat() - southWest.lat()) * LatLon.METERS_PER_DEGREE / 1000;
            double east = (northEast.lon() - southWest.lon())
                    * LatLon.METERS_PER_DEGREE
                    / 1000
                    * Math.cos(Math.toRadians(middle));
            if (north <= 0 || east <= 0) {
                throw new InputException("The area is empty, or crosses the 180th meridian.");
            }
            if (north * east > MAX_SQUARE_KILOMETERS) {
                throw new InputException(String.format(
                        Locale.ROOT,
                        "The area is %,.0f km², and the limit is %,d km². Zoom in, or import a map file.",
                        north * east,
                        MAX_SQUARE_KILOMETERS));
            }
        }
    }

    private final URI server;
    private final long maxBytes;
    private final Duration patience;

    /** Takes the address of the server's interpreter. */
    public Overpass(URI server) {
        this(server, Limits.FILE_BYTES, Duration.ofSeconds(QUERY_SECONDS + 30));
    }

    /** The patience is how long the server may stay silent. */
    Overpass(URI server, long maxBytes, Duration patience) {
        if (!String.valueOf(server.getScheme()).matches("https?") || server.getHost() == null) {
            throw new InputException("The address of the Overpass server must start with http:// or https://.");
        }
        this.server = server;
        this.maxBytes = maxBytes;
        this.patience = patience;
    }

    /** Downloads and imports the area, and leaves no file behind. */
    public ImportedNetwork read(Area area, ImportMonitor monitor) throws IOException {
        Path file = Files.createTempFile("outrider-", ".osm");
        try {
            download(area, file, monitor.part(0, 0.5));
            return NetworkFormats.read(
                    Source.of(file, "The downloaded map"), ImportOptions.DEFAULT, monitor.part(0.5, 1));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    /**
     * Saves the reply for {@link NetworkFormats} to read, which is when an error that the server reports within a
     * successful reply comes to light. A failed download leaves no file.
     */
    public void download(Area area, Path file, ImportMonitor monitor) throws IOException {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(20))
                .build();
        // The reply may not create the file, or one that came late would leave it behind.
        Files.write(file, new byte[0]);
        try {
            var reply =
                    client.sendAsync(request(area), HttpResponse.BodyHandlers.ofFile(file, StandardOpenOption.WRITE));
            try {
                checkStatus(await(reply, file, monitor));
            } finally {
                reply.cancel(true);
            }
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private HttpRequest request(Area area) {
        String box = String.format(
                Locale.ROOT,
                "(%.6f,%.6f,%.6f,%.6f)",
                area.southWest().lat(),
                area.southWest().lon(),
                area.northEast().lat(),
                area.northEast().lon());
        String query = "[out:xml][timeout:" + QUERY_SECONDS + "];"
                + "(way[\"highway\"~\"^((motorway|trunk|primary|secondary|tertiary)(_link)?"
                + "|unclassified|residential|living_street|service|road|track)$\"]" + box + ";"
                + "way[\"route\"=\"ferry\"]" + box + ";)->.roads;"
                + "(.roads;node(w.roads);rel(bw.roads)[\"type\"=\"restriction\"];);out body;";
        return HttpRequest.newBuilder(server)
                .header("User-Agent", USER_AGENT)
                .header("Accept-Encoding", "gzip")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("data=" + URLEncoder.encode(query, UTF_8)))
                .build();
    }

    /** Returns the status. */
    private int await(CompletableFuture<HttpResponse<Path>> reply, Path file, ImportMonitor monitor)
            throws IOException {
        long lastBytes = -1;
        long lastChange = System.nanoTime();
        while (true) {
            boolean done = isDone(reply);
            long bytes = Files.size(file);
            if (monitor.isCancelled()) {
                throw new CancellationException("The download was cancelled.");
            }
            if (bytes > maxBytes) {
                throw new InputException(
                        "The download is larger than the limit of " + (maxBytes >> 20) + " MB. Zoom in.");
            }
            if (done) {
                return reply.join().statusCode();
            }
            if (bytes > lastBytes) {
                lastBytes = bytes;
                lastChange = System.nanoTime();
                monitor.onProgress(
                        bytes == 0
                                ? "Waiting for the map server"
                                : String.format(Locale.ROOT, "Downloading: %.1f MB", bytes / 1e6),
                        bytes / (bytes + TYPICAL_BYTES));
            } else if (System.nanoTime() - lastChange > patience.toNanos()) {
                throw new InputException(
                        "The map server stopped answering. Try again later, or choose a smaller area.");
            }
        }
    }

    private boolean isDone(CompletableFuture<?> reply) {
        try {
            reply.get(POLL_MILLIS, MILLISECONDS);
            return true;
        } catch (TimeoutException stillComing) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The download was interrupted.");
        } catch (ExecutionException e) {
            throw new InputException(
                    "The map server at " + server.getHost() + " cannot be reached, or broke off its reply."
                            + " Check the internet connection and try again, or import a map file.",
                    e);
        }
    }

    private static void checkStatus(int status) {
        if (status != 200) {
            throw new InputException(
                    switch (status) {
                        case 429 -> "The map server has had too many requests from here. Wait a minute and try again.";
                        case 504 ->
                            "The map server is busy, or the area is too large for it. Zoom in, or try again later.";
                        default ->
                            "The map server refused the request (HTTP " + status
                                    + "). Try again later, or import a map file.";
                    });
        }
    }
}
