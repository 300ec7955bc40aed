package org.outrider.study.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Large values, stored in parts. H2 holds what a statement changes in memory, and much of what a transaction does. So an
 * upload is written and deleted outside any transaction, and {@link #deleteAbandoned} removes what a crash leaves.
 */
@Repository
public class Blobs {
    private static final int PART_BYTES = 256 << 10;

    private final JdbcClient database;

    Blobs(JdbcClient database) {
        this.database = database;
    }

    /** Returns false, having stopped early, if there are more than {@code maxBytes}. */
    public boolean write(String id, InputStream in, long maxBytes) throws IOException {
        long total = 0;
        for (int part = 0; ; part++) {
            byte[] bytes = in.readNBytes(PART_BYTES);
            total += bytes.length;
            if (bytes.length == 0 || total > maxBytes) {
                return total <= maxBytes;
            }
            database.sql("insert into blob_parts (blob_id, part, bytes, created_at) values (?, ?, ?, ?)")
                    .params(id, part, bytes, IdsAndTimes.now())
                    .update();
        }
    }

    public void read(String id, OutputStream out) throws IOException {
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

    public void delete(String id) {
        int last = database.sql("select coalesce(max(part), -1) from blob_parts where blob_id = ?")
                .param(id)
                .query(Integer.class)
                .single();
        // From the end, so that the first part still marks an interrupted deletion.
        for (int part = last; part >= 0; part--) {
            database.sql("delete from blob_parts where blob_id = ? and part = ?")
                    .params(id, part)
                    .update();
        }
    }

    /** Those that no network and no waiting import needs. A day is longer than any upload takes to arrive. */
    public void deleteAbandoned() {
        database.sql("select blob_id from blob_parts b where part = 0 and created_at < ?"
                        + " and blob_id not in (select id from networks) and not exists (select 1 from imports i"
                        + " where b.blob_id like i.id || '%' and i.status in ('QUEUED', 'RUNNING'))")
                .param(IdsAndTimes.now().minusDays(1))
                .query(String.class)
                .list()
                .forEach(this::delete);
    }
}
