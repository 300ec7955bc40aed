package org.outrider.study.jobs;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.List;

/**
 * Notices that memory is about to run out. An OutOfMemoryError strikes whichever thread asks next, and in H2 it closes
 * the database, so a job has to be stopped before there is one.
 */
final class MemoryWatch {
    private static final double SUSPECT_SHARE = 0.9;
    private static final double FULL_SHARE = 0.85;
    private static final long REST_NANOS = 500_000_000;

    /** Only the pools of long-lived objects support a threshold. */
    private final List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .toList();

    private long lastCollection = System.nanoTime() - REST_NANOS;

    /** Cheap unless the heap looks full. Then it collects the garbage, to see whether that is all it was. */
    boolean isNearlyFull() {
        if (usedShare() < SUSPECT_SHARE || System.nanoTime() - lastCollection < REST_NANOS) {
            return false;
        }
        System.gc();
        lastCollection = System.nanoTime();
        return usedShare() > FULL_SHARE;
    }

    private double usedShare() {
        double share = 0;
        for (MemoryPoolMXBean pool : pools) {
            MemoryUsage usage = pool.getUsage();
            share = Math.max(share, (double) usage.getUsed() / usage.getMax());
        }
        return share;
    }
}
