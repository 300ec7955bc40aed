package org.outrider.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.network.InputException;
import org.outrider.study.Inputs;
import picocli.CommandLine.Option;

/** The options that say what to aim for, and how probes are sent. */
final class EvacuationOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description =
                    "total-cost (the default), clearance-time (until the last vehicle arrives, with the wait for probes), cautious (the total cost on the worst days), or on-time (the most vehicles there within a time).")
    @Nullable
    String objective;

    @Option(
            names = "--worst-share",
            paramLabel = "SHARE",
            description = "The share of days that the cautious objective counts, from 0.01 to 1. Default: 0.1.")
    @Nullable
    Double worstShare;

    @Option(names = "--within", paramLabel = "MINUTES", description = "The time that the on-time objective allows.")
    @Nullable
    Double withinMinutes;

    @Option(
            names = "--release",
            paramLabel = "NAME",
            description =
                    "For probes: together (the default), or one-by-one, each on a route chosen from the reports so far.")
    @Nullable
    String release;

    @Option(names = "--double-back", description = "Let a probe pass a junction twice, to look at a road and return.")
    boolean doubleBack;

    @Option(
            names = "--max-detour",
            paramLabel = "SHARE",
            description =
                    "Let no probe's route be longer than the usual one by more than this: 0.5 is half as long again.")
    @Nullable
    Double maxDetour;

    /** Changes only what the command line states. */
    Inputs applyTo(Inputs study) {
        if (!study.asksAboutProbes() && (release != null || doubleBack || maxDetour != null)) {
            throw new InputException("--release, --double-back and --max-detour are for probes, not sensors.");
        }
        Probing probing = study.probing();
        probing = release == null
                ? probing
                : probing.withRelease(Choices.named("--release", release, Probing.Release.values()));
        probing = doubleBack ? probing.withDoubleBack(true) : probing;
        probing = maxDetour == null ? probing : probing.withMaxDetour(maxDetour);
        return study.withProbing(probing).withObjective(objective(study.objective()));
    }

    private Objective objective(Objective saved) {
        Objective.Kind kind =
                objective == null ? saved.kind() : Choices.named("--objective", objective, Objective.Kind.values());
        if (worstShare != null && kind != Objective.Kind.CAUTIOUS) {
            throw new InputException("--worst-share goes with --objective cautious.");
        }
        if (withinMinutes != null && kind != Objective.Kind.ON_TIME) {
            throw new InputException("--within goes with --objective on-time.");
        }
        if (withinMinutes == null && kind == Objective.Kind.ON_TIME && saved.kind() != kind) {
            throw new InputException("--objective on-time needs --within MINUTES.");
        }
        return worstShare != null
                ? Objective.cautious(worstShare)
                : new Objective(
                        kind, saved.worstShare(), Objects.requireNonNullElse(withinMinutes, saved.withinMinutes()));
    }
}
