package org.outrider.study.storage;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

class DatabaseWatchTest {
    @Test
    void aFailedWriteIsSeenToHaveClosedTheDatabase(@TempDir Path folder) throws SQLException {
        try (var source = new SingleConnectionDataSource("jdbc:h2:file:" + folder.resolve("db"), true)) {
            DatabaseWatch watch = new DatabaseWatch(JdbcClient.create(source));
            assertFalse(watch.isClosed());

            var session = (SessionLocal)
                    source.getConnection().unwrap(JdbcConnection.class).getSession();
            MVStore store = session.getDatabase().getStore().getMvStore();
            assertThrows(
                    MVStoreException.class,
                    () -> store.panic(new MVStoreException(DataUtils.ERROR_WRITING_FAILED, "No space left")));
            store.closeImmediately();
            assertTrue(watch.isClosed());
        }
    }
}
