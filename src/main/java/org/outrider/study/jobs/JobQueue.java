package org.outrider.study.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.outrider.study.accounts.CurrentUser;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Starts and cancels jobs, and makes users take turns. db-scheduler serves its tasks in order of arrival, and is given
 * only a few of each user's jobs at a time. The next joins the back of the line when one ends, so nobody's backlog holds
 * up anyone else.
 */
@Service
public class JobQueue {
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final ObjectProvider<Scheduler> scheduler;
    private final CurrentUser user;
    private final int queuedPerUser;
    private final int runningPerUser;
    private final String activeJobs;

    /** Names a db-scheduler task. It holds the owner, whose next job must start even if this one has been deleted. */
    record Ticket(String ownerId, String jobId) {
        static Ticket parse(String instance) {
            int colon = instance.indexOf(':');
            return new Ticket(instance.substring(0, colon), instance.substring(colon + 1));
        }

        String instance() {
            return ownerId + ":" + jobId;
        }
    }

    private record Active(String table, String id, boolean scheduled) {}

    JobQueue(
            JdbcClient database,
            TransactionTemplate transaction,
            ObjectProvider<Scheduler> scheduler,
            List<Job> jobs,
            JobLimits limits,
            CurrentUser user) {
        this.database = database;
        this.transaction = transaction;
        this.scheduler = scheduler;
        this.user = user;
        queuedPerUser = limits.queuedPerUser();
        runningPerUser = user.isTeamMode() ? limits.runningPerUser() : queuedPerUser;
        activeJobs = jobs.stream()
                .map(job -> "select '" + job.table() + "', j.id, exists (select 1 from scheduled_tasks t"
                        + " where t.task_name = '" + job.table() + "' and t.task_instance = j.owner_id || ':' || j.id),"
                        + " j.created_at from " + job.table() + " j"
                        + " where j.owner_id = :owner and j.status in ('QUEUED', 'RUNNING')")
                .collect(Collectors.joining(" union all ", "", " order by 4"));
    }

    /** Has a job's row inserted, given its new id and its owner's, and queues it: both or neither. Returns the id. */
    public String submit(BiConsumer<String, String> insertRow) {
        return submit(IdsAndTimes.newId(), insertRow);
    }

    /** Likewise, under an id that the caller has made. */
    public String submit(String id, BiConsumer<String, String> insertRow) {
        String ownerId = user.get().id();
        transaction.executeWithoutResult(status -> {
            insertRow.accept(id, ownerId);
            if (schedule(ownerId) > queuedPerUser) {
                throw new QueueFullException(queuedPerUser);
            }
        });
        wakeScheduler();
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

    /** Call this before an ended job's task is removed, so that a crash in between leads to another call. */
    void next(String ownerId) {
        transaction.executeWithoutResult(status -> schedule(ownerId));
        wakeScheduler();
    }

    /** Returns how many jobs the user has under way. */
    private int schedule(String ownerId) {
        // Locks the account on every server. "For update" would deadlock with the lock that a foreign key takes.
        database.sql("update accounts set disabled = disabled where id = ?")
                .param(ownerId)
                .update();
        List<Active> active = database.sql(activeJobs)
                .param("owner", ownerId)
                .query((row, number) -> new Active(row.getString(1), row.getString(2), row.getBoolean(3)))
                .list();
        long room = Math.max(
                0, runningPerUser - active.stream().filter(Active::scheduled).count());
        active.stream().filter(job -> !job.scheduled()).limit(room).forEach(job -> {
            var task = new TaskInstance<Void>(job.table(), new Ticket(ownerId, job.id()).instance());
            scheduler.getObject().scheduleIfNotExists(task, Instant.now());
        });
        return active.size();
    }

    /** Only after the commit can the scheduler see a task, and it would otherwise wait for its next poll. */
    private void wakeScheduler() {
        scheduler.getObject().triggerCheckForDueExecutions();
    }
}
