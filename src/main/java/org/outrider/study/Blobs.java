package org.outrider.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Large values, stored in parts. Write them inside a transaction, so that none is ever left half written. */
@Repository
class Blobs {
    private static final int PART_BYTES = 1 << 20;

    private final JdbcClient database;

    Blobs(JdbcClient database) {
        this.database = database;
    }

    /** Returns false, having stopped early, if there are more than {@code maxBytes}. */
    boolean write(String id, InputStream in, long maxBytes) throws IOException {
        long total = 0;
        for (int part = 0; ; part++) {
            byte[] bytes = in.readNBytes(PART_BYTES);
            total += bytes.length;
            if (bytes.length == 0 || total > maxBytes) {
                return total <= maxBytes;
            }
            database.sql("insert into blob_parts (blob_id, part, bytes) values (?, ?, ?)")
                    .params(id, part, bytes)
                    .update();
        }
    }

    void read(String id, OutputStream out) throws IOException {
        for (int part = 0; ; part++) {
            Optional<byte[]> bytes = database.sql("select bytes from blob_parts where blob_id = ? and part = ?")
                    .params(id, part)
                    .query((row, number) -> row.getBytes(1))
                    .optional();
            if (bytes.isEmpty()) {
                return;
            }
            out.write(bytes.get());
        }
    }

    void delete(String id) {
        database.sql("delete from blob_parts where blob_id = ?").param(id).update();
    }
}
