package org.outrider.cli;

import org.jspecify.annotations.Nullable;
import org.outrider.engine.Method;
import org.outrider.engine.Settings;
import picocli.CommandLine.Option;

/** The options that say how to solve. */
final class RunOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "auto (the default) searches, and proves its plan best where that is quick. exact tries much longer for a proof. dissertation is Ruiz Juri's tabu search.")
    Method method = Method.AUTO;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same answer. Default: ${DEFAULT-VALUE}.")
    long seed = Settings.DEFAULT_SEED;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop then, with the best plan so far.")
    @Nullable
    Double timeLimitSeconds;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The answer does not depend on it.")
    int threads = Settings.defaults().threads();

    @Option(
            names = "--no-analysis",
            description = "Give only the plan and its playbook, without comparing it with other plans.")
    boolean noAnalysis;

    Settings settings() {
        return new Settings(method, seed, timeLimitSeconds, threads, !noAnalysis);
    }
}
