package org.outrider.benchmark;

import java.lang.management.ManagementFactory;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The most live heap that a task holds, its inputs included. Forced collections slow it, so time it separately. */
final class PeakHeap {
    private static final long PAUSE_MILLIS = 400;

    private PeakHeap() {}

    static long megabytes(Runnable task) {
        AtomicLong peak = new AtomicLong();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        var watching = watcher.scheduleWithFixedDelay(
                () -> {
                    System.gc();
                    peak.accumulateAndGet(
                            ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed(),
                            Math::max);
                },
                PAUSE_MILLIS / 4,
                PAUSE_MILLIS,
                TimeUnit.MILLISECONDS);
        try {
            task.run();
        } finally {
            watching.cancel(false);
            watcher.shutdown();
        }
        return peak.get() >> 20;
    }
}
