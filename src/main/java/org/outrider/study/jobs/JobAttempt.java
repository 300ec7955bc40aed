package org.outrider.study.jobs;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.json.Json;
import org.outrider.study.StoredNames;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * One try at a job. Every write names the attempt's number, so a worker that was given up for dead can change nothing
 * once another has taken over.
 */
public final class JobAttempt {
    private static final String STILL_MINE = " where id = ? and attempt = ? and status = 'RUNNING'";

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Job job;
    private final String id;
    private final int number;
    private final BooleanSupplier shuttingDown;
    private final AtomicReference<@Nullable Object> unsavedProgress = new AtomicReference<>();
    private final AtomicReference<Shortage> shortage = new AtomicReference<>(Shortage.NONE);
    private volatile boolean cancelled;

    /** What the server ran short of. */
    enum Shortage {
        NONE,
        MEMORY,
        TIME
    }

    private JobAttempt(
            JdbcClient database,
            TransactionTemplate transaction,
            Job job,
            String id,
            int number,
            BooleanSupplier shuttingDown) {
        this.database = database;
        this.transaction = transaction;
        this.job = job;
        this.id = id;
        this.number = number;
        this.shuttingDown = shuttingDown;
    }

    /** Takes the job over. Empty if it has ended or been deleted. */
    static Optional<JobAttempt> claim(
            JdbcClient database, TransactionTemplate transaction, Job job, String id, BooleanSupplier shuttingDown) {
        return Objects.requireNonNull(transaction.execute(status -> {
            int claimed = database.sql("update " + job.table() + " set status = 'RUNNING', attempt = attempt + 1"
                            + " where id = ? and status in ('QUEUED', 'RUNNING')")
                    .param(id)
                    .update();
            return database.sql("select attempt from " + job.table() + " where id = ?")
                    .param(id)
                    .query(Integer.class)
                    .optional()
                    .filter(number -> claimed > 0)
                    .map(number -> new JobAttempt(database, transaction, job, id, number, shuttingDown));
        }));
    }

    public String id() {
        return id;
    }

    int number() {
        return number;
    }

    /** Quick and thread-safe: the next {@link #sync} stores it. */
    public void report(Object progress) {
        unsavedProgress.set(progress);
    }

    /** Quick and thread-safe. */
    public boolean shouldStop() {
        return cancelled || isCutShort();
    }

    /** Stops the work, and keeps it from ending the job until {@link #takeShortage} is called. */
    void stopFor(Shortage lacking) {
        shortage.compareAndSet(Shortage.NONE, lacking);
    }

    Shortage takeShortage() {
        return shortage.getAndSet(Shortage.NONE);
    }

    private boolean isCutShort() {
        return shuttingDown.getAsBoolean() || shortage.get() != Shortage.NONE;
    }

    /** Stores the latest progress, and learns whether the job was cancelled, deleted or taken over. */
    void sync() {
        Object progress = unsavedProgress.getAndSet(null);
        if (progress != null) {
            update("progress = ?", Json.writeVersioned(progress));
        }
        cancelled = database.sql("select cancel_requested from " + job.table() + STILL_MINE)
                .params(id, number)
                .query(Boolean.class)
                .optional()
                .orElse(true);
    }

    /** Marks the job done and stores its result, in one transaction. */
    public void finish(Runnable storeResult) {
        end(JobStatus.DONE, null, storeResult);
    }

    void fail(String message) {
        end(JobStatus.FAILED, StoredNames.storable(message), () -> {});
    }

    void endCancelled() {
        end(JobStatus.CANCELLED, null, () -> {});
    }

    /** Hands the job back, without counting this try against it. Returns false if it has ended. */
    boolean requeue() {
        return update("status = 'QUEUED', attempt = attempt - 1, progress = null");
    }

    private void end(JobStatus outcome, @Nullable String error, Runnable store) {
        // Work cut short by the server must not be passed off as the answer.
        if (isCutShort()) {
            return;
        }
        Boolean ended = transaction.execute(status -> {
            boolean changed = update("status = ?, error = ?, progress = null", outcome.name(), error);
            if (changed) {
                store.run();
            }
            return changed;
        });
        if (Boolean.TRUE.equals(ended)) {
            job.cleanUp(id);
        }
    }

    /** Returns false, and changes nothing, if the job is no longer this attempt's. */
    private boolean update(String assignments, @Nullable Object... values) {
        String sql = "update " + job.table() + " set " + assignments + STILL_MINE;
        return database.sql(sql).params(values).params(id, number).update() > 0;
    }
}
