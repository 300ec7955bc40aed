package org.outrider.cli;

import org.jspecify.annotations.Nullable;
import org.outrider.engine.Method;
import org.outrider.engine.Settings;
import org.outrider.study.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to solve. */
final class RunOptions {
    @Mixin
    DrivingOptions driving = new DrivingOptions();

    @Mixin
    EvacuationOptions evacuation = new EvacuationOptions();

    @Option(
            names = "--accuracy",
            paramLabel = "CHANCE",
            description = "How often a sensor tells the true state. Default: 1.")
    @Nullable
    Double accuracy;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "auto (the default) searches, and proves its plan best where that is quick. exact tries much longer for a proof. dissertation is Ruiz Juri's tabu search.")
    @Nullable
    Method method;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same answer. Default: " + Settings.DEFAULT_SEED + ".")
    @Nullable
    Long seed;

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

    /** Changes only what the command line states. */
    Inputs applyTo(Inputs study) {
        Inputs inputs = evacuation.applyTo(driving.applyTo(method == null ? study : study.withMethod(method)));
        inputs = accuracy == null ? inputs : inputs.withAccuracy(accuracy);
        inputs = seed == null ? inputs : inputs.withSeed(seed);
        return timeLimitSeconds == null ? inputs : inputs.withTimeLimitSeconds(timeLimitSeconds);
    }

    Settings settings(Inputs inputs) {
        return inputs.settings().withThreads(threads).withAnalysis(!noAnalysis);
    }
}
