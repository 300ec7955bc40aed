package org.outrider.web.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.outrider.Outrider;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;

/** The real app on a free loopback port, with its own database, no base tiles and a stub for Overpass. */
public final class TestApp implements AutoCloseable {
    private static TestApp shared;

    private final Path dataFolder;
    private final String[] settings;
    private final OverpassStub overpass = new OverpassStub();
    private ConfigurableApplicationContext context;
    private int port;

    private TestApp(Path dataFolder, String... settings) {
        this.dataFolder = dataFolder;
        this.settings = settings;
        boot();
    }

    /** Started on first use and kept until the JVM ends. Tests make their own studies, and expect to find others'. */
    public static synchronized TestApp shared() {
        if (shared == null) {
            shared = start();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
        }
        return shared;
    }

    /** A separate app, for a test that needs other settings, each given as {@code --name=value}. */
    public static TestApp start(String... settings) {
        try {
            return new TestApp(Files.createTempDirectory("outrider-test"), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Likewise, on a data folder that may already hold a database. Closing the app deletes it. */
    public static TestApp startOn(Path dataFolder, String... settings) {
        return new TestApp(dataFolder, settings);
    }

    /** The address of a path that starts with a slash. */
    public String url(String path) {
        return "http://127.0.0.1:" + port + path;
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    public OverpassStub overpass() {
        return overpass;
    }

    /** Stops the app, and starts it again on the same port and database. Beans got earlier are then of no use. */
    public void restart() {
        context.close();
        boot();
    }

    @Override
    public void close() {
        context.close();
        overpass.close();
        FileSystemUtils.deleteRecursively(dataFolder.toFile());
    }

    private void boot() {
        SpringApplication application = new SpringApplication(Outrider.class);
        application.setRegisterShutdownHook(false);
        Stream<String> fixed = Stream.of(
                "--server.port=" + port,
                "--outrider.data-dir=" + dataFolder,
                "--outrider.tiles.url=",
                "--outrider.overpass.url=" + overpass.url());
        context = application.run(Stream.concat(fixed, Stream.of(settings)).toArray(String[]::new));
        port = Objects.requireNonNull(context.getEnvironment().getProperty("local.server.port", Integer.class));
    }
}
