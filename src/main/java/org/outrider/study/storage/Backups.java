package org.outrider.study.storage;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.jdbc.DataSourceProperties;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Copies the H2 database at intervals. No other program can do so safely while the server has the file open. */
@Service
@EnableConfigurationProperties(Backups.Plan.class)
class Backups {
    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);
    private static final DateTimeFormatter NAME = DateTimeFormatter.ofPattern("'outrider-'yyyyMMdd-HHmmss'.zip'");
    private static final Duration LOOK_EVERY = Duration.ofMinutes(1);

    private final JdbcClient database;
    private final Plan plan;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    /** The settings. With no folder there are no backups. */
    @ConfigurationProperties("outrider.backup")
    record Plan(String dir, Duration every, int keep) {
        Plan {
            if (every.toSeconds() < 1 || keep < 1) {
                throw new IllegalArgumentException("outrider.backup needs every to be 1s or more, and keep 1 or more.");
            }
        }
    }

    Backups(JdbcClient database, Plan plan, DataSourceProperties source) {
        this.database = database;
        this.plan = plan;
        if (!plan.dir().isBlank() && !source.determineUrl().startsWith("jdbc:h2:")) {
            throw new IllegalArgumentException("outrider.backup.dir is for H2. Back PostgreSQL up with pg_dump.");
        }
    }

    @PostConstruct
    void start() throws IOException {
        if (!plan.dir().isBlank()) {
            Path folder = Files.createDirectories(Path.of(plan.dir()).toAbsolutePath());
            long millis = Math.min(plan.every().toMillis(), LOOK_EVERY.toMillis());
            var unused = timer.scheduleWithFixedDelay(() -> writeIfDue(folder), millis, millis, TimeUnit.MILLISECONDS);
        }
    }

    /** Interrupting a thread that is reading would close H2's file. */
    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    /** Goes by the age of the last backup, so that restarts neither put one off nor crowd out the older ones. */
    private void writeIfDue(Path folder) {
        try {
            List<Path> before = list(folder);
            if (!before.isEmpty()
                    && Files.getLastModifiedTime(before.get(0))
                            .toInstant()
                            .isAfter(Instant.now().minus(plan.every()))) {
                return;
            }
            Path whole = folder.resolve(NAME.format(IdsAndTimes.now()));
            Path part = folder.resolve("unfinished.part");
            database.sql("backup to ?").param(part.toString()).update();
            Files.move(part, whole, StandardCopyOption.ATOMIC_MOVE);
            for (Path old : list(folder).stream().skip(plan.keep()).toList()) {
                Files.delete(old);
            }
        } catch (IOException | RuntimeException e) {
            LOG.error("Could not write a backup to {}", folder, e);
        }
    }

    /** The newest first. */
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("outrider-\\d{8}-\\d{6}\\.zip"))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }
}
