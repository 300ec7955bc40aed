package org.outrider.study;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Starts and cancels jobs. */
@Service
class JobQueue {
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Scheduler scheduler;

    JobQueue(JdbcClient database, TransactionTemplate transaction, Scheduler scheduler) {
        this.database = database;
        this.transaction = transaction;
        this.scheduler = scheduler;
    }

    /** Inserts a job's row under a new id and queues it, both or neither. Returns the id. */
    String submit(Job job, Consumer<String> insertRow) {
        String id = Rows.newId();
        transaction.executeWithoutResult(status -> {
            insertRow.accept(id);
            scheduler.scheduleIfNotExists(new TaskInstance<Void>(job.table(), id), Instant.now());
        });
        // Only now can the scheduler see the task, and it would otherwise wait for its next poll.
        scheduler.triggerCheckForDueExecutions();
        return id;
    }

    /** Ends a waiting job at once, and asks a running one to stop and keep what it has. */
    void cancel(Job job, String id) {
        database.sql("update " + job.table() + " set cancel_requested = true,"
                        + " status = case status when 'QUEUED' then 'CANCELLED' else status end where id = ?")
                .param(id)
                .update();
    }

    /** Deletes a job. If it is running, it stops and stores nothing. */
    void discard(Job job, String id) {
        transaction.executeWithoutResult(status -> {
            if (database.sql("delete from " + job.table() + " where id = ?")
                            .param(id)
                            .update()
                    > 0) {
                job.cleanUp(id);
            }
        });
    }
}
