package org.outrider.study;

import java.util.function.BiConsumer;
import org.outrider.study.account.CurrentUser;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Starts and cancels jobs. */
@Service
class JobQueue {
    private final JdbcClient database;
    private final Turns turns;
    private final CurrentUser user;

    JobQueue(JdbcClient database, Turns turns, CurrentUser user) {
        this.database = database;
        this.turns = turns;
        this.user = user;
    }

    /** Has a job's row inserted, given its new id and its owner's, and queues it: both or neither. Returns the id. */
    String submit(BiConsumer<String, String> insertRow) {
        return submit(Rows.newId(), insertRow);
    }

    /** Likewise, under an id that the caller has made. */
    String submit(String id, BiConsumer<String, String> insertRow) {
        String ownerId = user.get().id();
        turns.join(ownerId, () -> insertRow.accept(id, ownerId));
        return id;
    }

    /** Ends a waiting job at once, and asks a running one to stop and keep what it has. */
    void cancel(Job job, String id) {
        database.sql("update " + job.table() + " set cancel_requested = true,"
                        + " status = case status when 'QUEUED' then 'CANCELLED' else status end"
                        + " where id = ? and status in ('QUEUED', 'RUNNING')")
                .param(id)
                .update();
    }

    /** Deletes a job. If it is running, it stops and stores nothing. */
    void discard(Job job, String id) {
        if (database.sql("delete from " + job.table() + " where id = ?")
                        .param(id)
                        .update()
                > 0) {
            job.cleanUp(id);
        }
    }
}
