package org.outrider.engine.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.outrider.engine.pricing.SingleSensors;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.routing.Sets;

/** Proves plans best, or finds better ones, where that is within reach. For one thread at a time. */
public final class Prover {
    /** How hard to try, in steps of about a nanosecond: where routes can be listed, and where they cannot. */
    public enum Resolve {
        /** For the side questions of an analysis. */
        BRIEF(500_000_000L, 40_000_000L),
        USUAL(6_000_000_000L, 250_000_000L),
        DOGGED(60_000_000_000L, 20_000_000_000L);

        private final long listed;
        private final long unlisted;

        Resolve(long listed, long unlisted) {
            this.listed = listed;
            this.unlisted = unlisted;
        }
    }

    /** Pricing every cause alone can take a search for each, which is too much for a side question on a large city. */
    private static final long BRIEF_SINGLE_WORK = 20_000_000;

    private final Model model;
    private final Run run;
    private final ExactSavings savings;
    private final Optional<Double> perfectSaving;

    public Prover(Model model, Run run) {
        this.model = model;
        this.run = run;
        savings = new ExactSavings(model, run);
        perfectSaving = savings.listed()
                ? attempt(3_000_000_000L, allowance -> savings.saving(savings.relevant(), allowance))
                : Optional.empty();
    }

    /** Whether the network is small enough for its routes to be listed. */
    public boolean isSmall() {
        return savings.listed();
    }

    /** No other cause changes any saving. Not a copy. */
    public BitSet relevantCauses() {
        return savings.relevant();
    }

    /** Known only on small networks. */
    public Optional<Double> findPerfectSaving() {
        return perfectSaving;
    }

    public Optional<Double> findSaving(BitSet revealed) {
        return attempt(work(Resolve.BRIEF), allowance -> savings.saving(revealed, allowance));
    }

    public Optional<Integer> findFewestForPerfectInformation(double exactPerfectSaving) {
        return attempt(
                4 * work(Resolve.BRIEF),
                allowance -> new Essentials(model, savings, exactPerfectSaving, allowance).fewest());
    }

    public Verdict<BitSet> proveSensors(SensorBudget budget, BitSet start, Resolve resolve) {
        if (run.stopped()) {
            return new Verdict<>(start, false);
        }
        BitSet candidates = SensorProof.candidates(savings, budget);
        BitSet everything = Sets.union(budget.existing(), candidates);
        if (budget.allows(everything)) {
            return new Verdict<>(everything, true);
        }
        if (budget.count() == 1 && budget.existing().isEmpty() && !isSmall()) {
            return SingleSensors.findSavings(model, run, resolve == Resolve.BRIEF ? BRIEF_SINGLE_WORK : Long.MAX_VALUE)
                    .map(alone -> new Verdict<>(
                            Sets.of(
                                    candidates.stream()
                                            .reduce((one, other) -> alone[other] > alone[one] ? other : one)
                                            .stream()
                                            .toArray()),
                            true))
                    .orElse(new Verdict<>(start, false));
        }
        // Without a list of routes only δ_max prunes, which is known to leave a good part of the sets.
        boolean hopeless =
                !isSmall() && SensorProof.setCount(candidates.cardinality(), budget.count()) > work(resolve) / 2000.0;
        return hopeless
                ? new Verdict<>(start, false)
                : new SensorProof(model, savings, budget, start, new Allowance(run, work(resolve))).run();
    }

    public Verdict<List<ProbeRoute>> proveProbes(
            List<ProbeRoute> start, ProbeLimits limits, double fleetScale, Resolve resolve) {
        Allowance listing = new Allowance(run, work(resolve) / 10);
        return new ProbeProof(
                        model,
                        savings,
                        start,
                        fleetScale,
                        perfectSaving.orElse(savings.ceiling()),
                        new Allowance(run, work(resolve)))
                .run(limits, listing);
    }

    /** The plan without the new sensors that can be shown to add nothing, the dearest going first. */
    public BitSet withoutIdleSensors(SensorBudget budget, BitSet plan) {
        BitSet kept = Sets.union(budget.existing(), Sets.common(plan, savings.relevant()));
        if (run.stopped()) {
            return kept;
        }
        ExactSavings narrowed = isSmall() ? savings : new ExactSavings(model.limitedTo((BitSet) kept.clone()), run);
        kept.and(Sets.union(budget.existing(), narrowed.relevant()));
        attempt(work(Resolve.BRIEF), allowance -> {
            double saving = narrowed.saving(kept, allowance);
            Arrays.stream(budget.added(kept))
                    .boxed()
                    .sorted((one, other) -> Double.compare(budget.prices()[other], budget.prices()[one]))
                    .forEachOrdered(cause -> {
                        BitSet fewer = Sets.without(kept, cause);
                        double needed = saving - 1e-2 * model.negligible();
                        if (narrowed.mayExceed(fewer, needed, 100_000, allowance)
                                && narrowed.saving(fewer, allowance) >= needed) {
                            kept.clear(cause);
                        }
                    });
            return kept;
        });
        return kept;
    }

    private long work(Resolve resolve) {
        return isSmall() ? resolve.listed : resolve.unlisted;
    }

    private <T> Optional<T> attempt(long work, Function<Allowance, T> task) {
        try {
            return Optional.of(task.apply(new Allowance(run, work)));
        } catch (Allowance.Exhausted e) {
            return Optional.empty();
        }
    }
}
