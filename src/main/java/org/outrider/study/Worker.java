package org.outrider.study;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerStarter;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.outrider.study.account.Account;
import org.outrider.study.account.CurrentUser;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes the jobs that db-scheduler hands to this server, and does each as the user who started it. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(JobLimits.class)
class Worker {
    /** A task itself fails only when the database cannot be reached. */
    private static final Duration RETRY = Duration.ofSeconds(5);

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Supervisor supervisor;
    private final Turns turns;
    private final CurrentUser user;

    Worker(JdbcClient database, TransactionTemplate transaction, Supervisor supervisor, Turns turns, CurrentUser user) {
        this.database = database;
        this.transaction = transaction;
        this.supervisor = supervisor;
        this.turns = turns;
        this.user = user;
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

    /** Takes the place of what would start the scheduler. This server then queues jobs, and leaves them to others. */
    @Bean
    @ConditionalOnBooleanProperty(name = "outrider.jobs.work", havingValue = false)
    DbSchedulerStarter idleScheduler() {
        return () -> {};
    }

    private Task<Void> task(Job job) {
        return Tasks.custom(job.table(), Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .execute((instance, context) -> {
                    Turns.Ticket ticket = Turns.Ticket.parse(instance.getId());
                    Optional<Attempt> attempt = Attempt.claim(
                            database, transaction, job, ticket.jobId(), context.getSchedulerState()::isShuttingDown);
                    try (CurrentUser.Scope scope = user.actAs(new Account(ticket.ownerId(), "", false))) {
                        attempt.ifPresent(claimed -> supervisor.carryOut(job, claimed));
                    }
                    if (attempt.isPresent() && attempt.get().requeue()) {
                        return (complete, operations) -> operations.reschedule(complete, Instant.now());
                    }
                    turns.next(ticket.ownerId());
                    return new CompletionHandler.OnCompleteRemove<>();
                });
    }
}
