package org.outrider.study;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.outrider.network.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Carries out the jobs that db-scheduler hands to this server. */
@Configuration(proxyBeanMethods = false)
class Worker {
    /** A job that keeps taking its server down must not be tried for ever. */
    static final int MAX_ATTEMPTS = 3;

    private static final long SYNC_MILLIS = 200;
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Worker(JdbcClient database, TransactionTemplate transaction) {
        this.database = database;
        this.transaction = transaction;
    }

    @Bean
    Task<Void> runTask(RunJob job) {
        return task(job);
    }

    @Bean
    Task<Void> sensitivityTask(SensitivityJob job) {
        return task(job);
    }

    @Bean
    Task<Void> importTask(ImportJob job) {
        return task(job);
    }

    /** Interrupting a thread that is writing would close H2's file. */
    @PreDestroy
    void stop() {
        timer.shutdown();
    }

    private Task<Void> task(Job job) {
        return Tasks.custom(job.table(), Void.class).execute((instance, context) -> {
            Optional<Attempt> attempt = Attempt.claim(
                    database, transaction, job, instance.getId(), context.getSchedulerState()::isShuttingDown);
            attempt.ifPresent(claimed -> carryOut(job, claimed));
            if (attempt.isPresent() && attempt.get().requeue()) {
                return (complete, operations) -> operations.reschedule(complete, Instant.now());
            }
            return new CompletionHandler.OnCompleteRemove<>();
        });
    }

    private void carryOut(Job job, Attempt attempt) {
        var syncing =
                timer.scheduleWithFixedDelay(() -> sync(attempt), SYNC_MILLIS, SYNC_MILLIS, TimeUnit.MILLISECONDS);
        try {
            attempt.sync();
            if (attempt.shouldStop()) {
                attempt.endCancelled();
            } else if (attempt.number() > MAX_ATTEMPTS) {
                attempt.fail(
                        "The server stopped " + MAX_ATTEMPTS + " times while working on this. Please start it again.");
            } else {
                job.work(attempt);
            }
        } catch (CancellationException e) {
            attempt.endCancelled();
        } catch (InputException e) {
            attempt.fail(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            attempt.fail("The server ran out of memory. Try a smaller network, or give Java more memory with -Xmx.");
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
            LOG.error("Job {} in {} failed", attempt.id(), job.table(), e);
            attempt.fail("Outrider met an internal error. The server's log has the details.");
        } finally {
            syncing.cancel(false);
        }
    }

    /** An exception would end the timer's repeats, and the job could then never be cancelled. */
    private static void sync(Attempt attempt) {
        try {
            attempt.sync();
        } catch (RuntimeException e) {
            LOG.warn("Could not store the progress of job {}", attempt.id(), e);
        }
    }
}
