package org.outrider.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Monitor;
import org.outrider.engine.Plan;
import org.outrider.engine.Progress;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;

/**
 * The seed, threads and clock of one run.
 *
 * <p>Answers do not depend on the number of threads because work is cut into numbered tasks, each with its own seed,
 * and their results are combined in order. For the same reason effort is budgeted in steps, never in seconds.
 */
public final class RunContext implements AutoCloseable {
    /** After a stop, this long is left for pricing the best plan, so that the run still ends within a second. */
    private static final long GRACE_NANOS = 450_000_000;

    private final long seed;
    private final int threads;
    private final Monitor monitor;
    private final long started = System.nanoTime();
    private final double limitSeconds;
    private final ExecutorService pool;
    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile boolean stopSeen;
    private volatile long stoppedAt;
    private volatile @Nullable Plan best;

    public RunContext(Settings settings, Monitor monitor) {
        this.monitor = monitor;
        seed = settings.seed();
        threads = settings.threads();
        limitSeconds = Objects.requireNonNullElse(settings.timeLimitSeconds(), Double.POSITIVE_INFINITY);
        pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "outrider-engine");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** A seed for one purpose. Different purposes get unrelated draws, so pricing never meets the search's. */
    public long seed(String purpose, long... numbers) {
        long mixed = mix(mix(seed) + purpose.hashCode());
        for (long number : numbers) {
            mixed = mix(mixed + number);
        }
        return mixed;
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public void report(Progress.Stage stage, double fraction, Plan bestSoFar) {
        best = bestSoFar;
        report(stage, fraction);
    }

    public void report(Progress.Stage stage, double fraction) {
        monitor.onProgress(new Progress(stage, fraction, best));
    }

    public Result.Ending ending() {
        return !stopSeen
                ? Result.Ending.FINISHED
                : monitor.isCancelled() ? Result.Ending.CANCELLED : Result.Ending.TIME_LIMIT;
    }

    public double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    /** Whether searching should end now. */
    public boolean stopped() {
        if (!stopSeen && (monitor.isCancelled() || seconds() >= limitSeconds)) {
            stoppedAt = System.nanoTime();
            stopSeen = true;
        }
        return stopSeen;
    }

    /** Whether any step has been told to stop, and so may have been cut short. */
    public boolean wasCutShort() {
        return stopSeen;
    }

    /** Whether even the time for pricing a stopped run's plan is over. */
    public boolean overdue() {
        return stopped() && System.nanoTime() - stoppedAt > GRACE_NANOS;
    }

    /** Runs numbered tasks and returns their results in order. Calls made from inside a task use its thread alone. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        @SuppressWarnings("unchecked")
        T[] results = (T[]) new Object[count];
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    results[index] = task.apply(index);
                }
            } finally {
                next.set(count);
            }
        };
        if (count > 1 && threads > 1 && busy.compareAndSet(false, true)) {
            try {
                share(worker, Math.min(threads, count));
            } finally {
                busy.set(false);
            }
        } else {
            worker.run();
        }
        return Arrays.asList(results);
    }

    private void share(Runnable worker, int among) {
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int thread = 1; thread < among; thread++) {
            others.add(CompletableFuture.runAsync(worker, pool));
        }
        worker.run();
        try {
            others.forEach(CompletableFuture::join);
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (failure.getCause() instanceof Error cause) {
                throw cause;
            }
            throw failure;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
