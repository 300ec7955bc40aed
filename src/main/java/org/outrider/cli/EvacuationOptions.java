package org.outrider.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Objective;
import org.outrider.engine.Probing;
import org.outrider.engine.Question;
import org.outrider.network.InputException;
import org.outrider.study.Inputs;
import picocli.CommandLine.Option;

/** The options that say what to aim for, and how probes are sent. */
final class EvacuationOptions {
    @Option(
            names = "--objective",
            paramLabel = "NAME",
            description =
                    "total-cost (the default), clearance-time (until the last vehicle arrives, with the wait for probes), or cautious (the total cost on the worst days).")
    @Nullable
    String objective;

    @Option(
            names = "--worst-share",
            paramLabel = "SHARE",
            description = "The share of days that the cautious objective counts, from 0.01 to 1. Default: 0.1.")
    @Nullable
    Double worstShare;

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
        boolean sensors =
                study.question() instanceof Question.BestSensors || study.question() instanceof Question.GivenSensors;
        if (sensors && (release != null || doubleBack || maxDetour != null)) {
            throw new InputException("--release, --double-back and --max-detour are for probes, not sensors.");
        }
        Probing probing = study.probing();
        probing =
                release == null ? probing : probing.withRelease(named("--release", release, Probing.Release.values()));
        probing = doubleBack ? probing.withDoubleBack(true) : probing;
        probing = maxDetour == null ? probing : probing.withMaxDetour(maxDetour);
        return study.withProbing(probing).withObjective(objective(study.objective()));
    }

    private Objective objective(Objective saved) {
        Objective.Kind kind =
                objective == null ? saved.kind() : named("--objective", objective, Objective.Kind.values());
        if (worstShare == null) {
            return new Objective(kind, saved.worstShare());
        }
        if (kind != Objective.Kind.CAUTIOUS) {
            throw new InputException("--worst-share goes with --objective cautious.");
        }
        return Objective.cautious(worstShare);
    }

    private static <E extends Enum<E>> E named(String option, String name, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> word(choice).equalsIgnoreCase(name.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(() -> new InputException(option + " should be "
                        + Arrays.stream(choices).map(EvacuationOptions::word).collect(Collectors.joining(" or "))
                        + ", not '" + name + "'."));
    }

    private static String word(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
