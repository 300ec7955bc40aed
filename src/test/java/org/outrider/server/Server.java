package org.outrider.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outrider.web.testing.Await;
import org.outrider.web.testing.Client;
import org.outrider.web.testing.OverpassStub;

/** target/outrider.jar on a free loopback port, with no base tiles and a stub for Overpass. */
final class Server implements AutoCloseable {
    /** Gives a dead server up after 4 seconds in place of 15. */
    static final String QUICK_HEARTBEAT = "--db-scheduler.heartbeat-interval=800ms";

    /** Halves the time that a start takes, at the cost of slower runs. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final Pattern READY = Pattern.compile("is ready at http://127\\.0\\.0\\.1:(\\d+)/");

    private final OverpassStub overpass = new OverpassStub();
    private final Process process;
    private final Path log;

    /** Options that start with two dashes are settings, and the others are Java's. It returns before the jar is ready. */
    Server(Path dataFolder, String... options) throws IOException {
        log = Files.createTempFile(Files.createDirectories(Path.of("target", "server-logs")), "server", ".log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Djava.io.tmpdir=" + Files.createDirectories(dataFolder),
                "-jar",
                "target/outrider.jar",
                "--server.port=0",
                "--outrider.data-dir=" + dataFolder,
                "--outrider.tiles.url=",
                "--outrider.overpass.url=" + overpass.url()));
        for (String option : options) {
            command.add(option.startsWith("--") ? command.size() : command.indexOf("-jar"), option);
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    }

    /** Waits until it is ready. */
    int port() {
        Matcher ready =
                READY.matcher(Await.until(this::log, text -> READY.matcher(text).find() || !process.isAlive()));
        assertTrue(ready.find(), this::log);
        return Integer.parseInt(ready.group(1));
    }

    Client client() {
        return new Client(port(), "");
    }

    String log() {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As kill -9 does. */
    void kill() {
        process.destroyForcibly().onExit().join();
        overpass.close();
    }

    @Override
    public void close() {
        kill();
    }
}
