package org.outrider.study.jobs;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerStarter;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.outrider.study.accounts.Account;
import org.outrider.study.accounts.CurrentUser;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes the jobs that db-scheduler hands to this server, and does each as the user who started it. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobLimits.class)
public class JobWorker {
    /** A task itself fails only when the database cannot be reached. */
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final JobSupervisor supervisor;
    private final JobQueue queue;
    private final CurrentUser user;

    JobWorker(
            JdbcClient database,
            TransactionTemplate transaction,
            JobSupervisor supervisor,
            JobQueue queue,
            CurrentUser user) {
        this.database = database;
        this.transaction = transaction;
        this.supervisor = supervisor;
        this.queue = queue;
        this.user = user;
    }

    /** Takes the place of what would start the scheduler. This server then queues jobs, and leaves them to others. */
    @Bean
    @ConditionalOnBooleanProperty(name = "outrider.jobs.work", havingValue = false)
    DbSchedulerStarter idleScheduler() {
        return () -> {};
    }

    /** The db-scheduler task of one kind of job, which that job declares as a bean. */
    public Task<Void> task(Job job) {
        return Tasks.custom(job.table(), Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> {
                    JobQueue.Ticket ticket = JobQueue.Ticket.parse(instance.getId());
                    Optional<JobAttempt> attempt = JobAttempt.claim(
                            database, transaction, job, ticket.jobId(), context.getSchedulerState()::isShuttingDown);
                    try (CurrentUser.Scope scope = user.actAs(new Account(ticket.ownerId(), "", false))) {
                        attempt.ifPresent(claimed -> supervisor.carryOut(job, claimed));
                    }
                    if (attempt.isPresent() && attempt.get().requeue()) {
                        return (complete, operations) -> operations.reschedule(complete, Instant.now());
                    }
                    queue.next(ticket.ownerId());
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }
}
