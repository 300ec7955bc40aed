package org.outrider.study.jobs;

import java.util.function.BiConsumer;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Starts and cancels jobs. */
@Service
public class JobQueue {
    private final JdbcClient database;
    private final FairScheduler turns;
    private final CurrentUser user;

    JobQueue(JdbcClient database, FairScheduler turns, CurrentUser user) {
        this.database = database;
        this.turns = turns;
        this.user = user;
    }

    /** Has a job's row inserted, given its new id and its owner's, and queues it: both or neither. Returns the id. */
    public String submit(BiConsumer<String, String> insertRow) {
        return submit(IdsAndTimes.newId(), insertRow);
    }

    /** Likewise, under an id that the caller has made. */
    public String submit(String id, BiConsumer<String, String> insertRow) {
        String ownerId = user.get().id();
        turns.join(ownerId, () -> insertRow.accept(id, ownerId));
        return id;
    }

    /** Ends a waiting job at once, and asks a running one to stop and keep what it has. */
    public void cancel(Job job, String id) {
        database.sql("update " + job.table() + " set cancel_requested = true,"
                        + " status = case status when 'QUEUED' then 'CANCELLED' else status end"
                        + " where id = ? and status in ('QUEUED', 'RUNNING')")
                .param(id)
                .update();
    }

    /** Deletes a job. If it is running, it stops and stores nothing. */
    public void discard(Job job, String id) {
        if (database.sql("delete from " + job.table() + " where id = ?")
                        .param(id)
                        .update()
                > 0) {
            job.cleanUp(id);
        }
    }
}
