package org.outrider.engine;

import org.jspecify.annotations.Nullable;
import org.outrider.network.InputException;

/**
 * What to aim for, and how to run. The answer does not depend on {@code threads}, unless the time limit cuts the run short.
 *
 * @param timeLimitSeconds null for none
 * @param analysis whether to go on from the plan to its {@link Analysis}
 * @param probing unused for sensors
 */
public record Settings(
        Method method,
        long seed,
        @Nullable Double timeLimitSeconds,
        int threads,
        boolean analysis,
        Objective objective,
        Probing probing) {
    public static final long DEFAULT_SEED = 2009;

    public Settings {
        if (timeLimitSeconds != null && !(timeLimitSeconds > 0)) {
            throw new InputException("The time limit must be more than 0 seconds, not " + timeLimitSeconds + ".");
        }
        if (threads < 1) {
            throw new InputException("A run needs at least 1 thread, not " + threads + ".");
        }
    }

    public static Settings defaults() {
        return new Settings(
                Method.AUTO,
                DEFAULT_SEED,
                null,
                Runtime.getRuntime().availableProcessors(),
                true,
                Objective.TOTAL_COST,
                Probing.DEFAULT);
    }

    public Settings withMethod(Method value) {
        return new Settings(value, seed, timeLimitSeconds, threads, analysis, objective, probing);
    }

    public Settings withSeed(long value) {
        return new Settings(method, value, timeLimitSeconds, threads, analysis, objective, probing);
    }

    public Settings withTimeLimitSeconds(@Nullable Double value) {
        return new Settings(method, seed, value, threads, analysis, objective, probing);
    }

    public Settings withThreads(int value) {
        return new Settings(method, seed, timeLimitSeconds, value, analysis, objective, probing);
    }

    public Settings withAnalysis(boolean value) {
        return new Settings(method, seed, timeLimitSeconds, threads, value, objective, probing);
    }

    public Settings withObjective(Objective value) {
        return new Settings(method, seed, timeLimitSeconds, threads, analysis, value, probing);
    }

    public Settings withProbing(Probing value) {
        return new Settings(method, seed, timeLimitSeconds, threads, analysis, objective, value);
    }
}
