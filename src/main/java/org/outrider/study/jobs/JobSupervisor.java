package org.outrider.study.jobs;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.outrider.network.InputException;
import org.outrider.study.jobs.JobAttempt.Shortage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/**
 * Sees an attempt to its end, within the server's time and memory. Java cannot say which job holds the memory, so when
 * it runs short all are stopped and each is tried again alone. Only one that cannot fit by itself fails.
 */
@Service
class JobSupervisor {
    /** A job that keeps taking its server down must not be tried for ever. */
    private static final int MAX_ATTEMPTS = 3;

    private static final long SYNC_MILLIS = 200;
    private static final long HEAP_MILLIS = 25;
    private static final Logger LOG = LoggerFactory.getLogger(JobSupervisor.class);

    private final Duration timeLimit;
    private final Set<JobAttempt> working = ConcurrentHashMap.newKeySet();
    private final ReadWriteLock memory = new ReentrantReadWriteLock(true);
    private final MemoryWatch heap = new MemoryWatch();
    private final ScheduledThreadPoolExecutor timers = new ScheduledThreadPoolExecutor(3);

    JobSupervisor(JobLimits limits) {
        timeLimit = limits.timeLimit();
        timers.setRemoveOnCancelPolicy(true);
        timers.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        var unused = timers.scheduleWithFixedDelay(this::checkHeap, HEAP_MILLIS, HEAP_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Interrupting a thread that is writing would close H2's file. */
    @PreDestroy
    void stop() {
        timers.shutdown();
    }

    void carryOut(Job job, JobAttempt attempt) {
        var syncing =
                timers.scheduleWithFixedDelay(() -> sync(attempt), SYNC_MILLIS, SYNC_MILLIS, TimeUnit.MILLISECONDS);
        try {
            attempt.sync();
            if (attempt.number() > MAX_ATTEMPTS) {
                attempt.fail(
                        "The server stopped " + MAX_ATTEMPTS + " times while working on this. Please start it again.");
                return;
            }
            // After a crash this job may have been the cause, and must not use up the attempts of others.
            boolean alone = attempt.number() == MAX_ATTEMPTS;
            Shortage shortage = work(job, attempt, alone ? memory.writeLock() : memory.readLock());
            if (shortage == Shortage.MEMORY && !alone) {
                shortage = work(job, attempt, memory.writeLock());
            }
            if (shortage == Shortage.MEMORY) {
                attempt.fail("This needs more memory than the server has. Try a smaller network or fewer uncertain"
                        + " roads, or give Java more memory with -Xmx.");
            } else if (shortage == Shortage.TIME) {
                attempt.fail("This took longer than the " + words(timeLimit) + " that the server allows. For a run,"
                        + " set a shorter time limit in the study, and it will end with the best plan found by then.");
            }
        } finally {
            syncing.cancel(false);
        }
    }

    /** Ends the attempt, unless it ran short of something. */
    private Shortage work(Job job, JobAttempt attempt, Lock turn) {
        turn.lock();
        working.add(attempt);
        var deadline =
                timers.schedule(() -> attempt.stopFor(Shortage.TIME), timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        try {
            if (attempt.shouldStop()) {
                throw new CancellationException();
            }
            job.work(attempt);
        } catch (CancellationException e) {
            attempt.endCancelled();
        } catch (InputException e) {
            attempt.fail(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            attempt.stopFor(Shortage.MEMORY);
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
            LOG.error("Job {} in {} failed", attempt.id(), job.table(), e);
            attempt.fail("Outrider met an internal error. The server's log has the details.");
        } finally {
            deadline.cancel(false);
            working.remove(attempt);
            turn.unlock();
        }
        return attempt.takeShortage();
    }

    private void checkHeap() {
        try {
            if (working.isEmpty() || !heap.isNearlyFull()) {
                return;
            }
        } catch (OutOfMemoryError full) {
            // It would end the timer's repeats, and it answers the question.
        }
        working.forEach(attempt -> attempt.stopFor(Shortage.MEMORY));
    }

    /** An exception would end the timer's repeats, and the job could then never be cancelled. */
    private static void sync(JobAttempt attempt) {
        try {
            attempt.sync();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("Could not store the progress of job {}", attempt.id(), e);
        }
    }

    private static String words(Duration time) {
        return time.toMinutes() >= 2 ? time.toMinutes() + " minutes" : time.toSeconds() + " seconds";
    }
}
