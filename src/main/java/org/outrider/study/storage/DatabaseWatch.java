package org.outrider.study.storage;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * Ends the server if H2 has closed its file, as it does for good when the disk or the memory fails it in mid-write. What
 * was saved is safe, but only a restart reaches it, and a service manager restarts only what has ended.
 */
@Service
class DatabaseWatch {
    private static final int H2_IS_CLOSED = 90098;
    private static final int EXIT_STATUS = 3;
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);

    private final JdbcClient database;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    DatabaseWatch(JdbcClient database) {
        this.database = database;
    }

    @PostConstruct
    void start() {
        var unused = timer.scheduleWithFixedDelay(this::check, 5, 5, TimeUnit.SECONDS);
    }

    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    boolean isClosed() {
        try {
            database.sql("select 1").query().singleValue();
            return false;
        } catch (DataAccessException e) {
            return e.getCause() instanceof SQLException cause && cause.getErrorCode() == H2_IS_CLOSED;
        }
    }

    private void check() {
        if (isClosed() && !timer.isShutdown()) {
            LOG.error("The database has closed, probably for lack of disk space or memory. Start Outrider again.");
            System.exit(EXIT_STATUS);
        }
    }
}
