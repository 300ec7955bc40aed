package org.outrider.engine.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.conditioning.SingleSensors;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.run.RunContext;

/** Proves plans best, or finds better ones, where that is within reach. For one thread at a time. */
public final class Prover {
    /** How hard to try, in steps of about a nanosecond: where routes can be listed, and where they cannot. */
    public enum Effort {
        /** For the side questions of an analysis. */
        BRIEF(500_000_000L, 40_000_000L),
        USUAL(6_000_000_000L, 250_000_000L),
        DOGGED(60_000_000_000L, 20_000_000_000L);

        private final long listed;
        private final long unlisted;

        Effort(long listed, long unlisted) {
            this.listed = listed;
            this.unlisted = unlisted;
        }
    }

    /** Pricing every cause alone can take a search for each, which is too much for a side question on a large city. */
    private static final long BRIEF_SINGLE_WORK = 20_000_000;

    private final FastModel model;
    private final RunContext run;
    private @Nullable ExactSavings surveyed;
    private Optional<Double> perfectSaving = Optional.empty();

    public Prover(FastModel model, RunContext run) {
        this.model = model;
        this.run = run;
    }

    /** Not until it is needed, since a first plan should not wait for it. */
    private ExactSavings savings() {
        if (surveyed == null) {
            ExactSavings made = new ExactSavings(model, run);
            surveyed = made;
            if (made.listed()) {
                perfectSaving = attempt(3_000_000_000L, allowance -> made.saving(made.relevant(), allowance));
            }
        }
        return surveyed;
    }

    /** Whether the network is small enough for its routes to be listed. */
    public boolean isSmall() {
        return savings().listed();
    }

    /** No other cause changes any saving. Not a copy. */
    public BitSet relevantCauses() {
        return savings().relevant();
    }

    /** Known only on small networks. */
    public Optional<Double> findPerfectSaving() {
        return isSmall() ? perfectSaving : Optional.empty();
    }

    public Optional<Double> findSaving(BitSet revealed) {
        return attempt(work(Effort.BRIEF), allowance -> savings().saving(revealed, allowance));
    }

    public Optional<Integer> findFewestForPerfectInformation(double exactPerfectSaving) {
        return attempt(
                4 * work(Effort.BRIEF),
                allowance -> new EssentialCauses(model, savings(), exactPerfectSaving, allowance).fewest());
    }

    public Verdict<BitSet> proveSensors(SensorBudget budget, BitSet start, Effort effort) {
        if (run.stopped()) {
            return new Verdict<>(start, false);
        }
        BitSet candidates = SensorProof.candidates(savings(), budget);
        BitSet everything = Sets.union(budget.existing(), candidates);
        if (budget.allows(everything)) {
            return new Verdict<>(everything, true);
        }
        if (budget.count() == 1 && budget.existing().isEmpty() && !isSmall()) {
            return SingleSensors.findSavings(model, run, effort == Effort.BRIEF ? BRIEF_SINGLE_WORK : Long.MAX_VALUE)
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
                !isSmall() && SensorProof.setCount(candidates.cardinality(), budget.count()) > work(effort) / 2000.0;
        return hopeless
                ? new Verdict<>(start, false)
                : new SensorProof(model, savings(), budget, start, new WorkAllowance(run, work(effort))).run();
    }

    public Verdict<List<Route>> proveProbes(List<Route> start, ProbeLimits limits, double fleetScale, Effort effort) {
        WorkAllowance listing = new WorkAllowance(run, work(effort) / 10);
        return new ProbeProof(
                        model,
                        savings(),
                        start,
                        fleetScale,
                        findPerfectSaving().orElse(savings().ceiling()),
                        new WorkAllowance(run, work(effort)))
                .run(limits, listing);
    }

    /** The plan without the new sensors that can be shown to add nothing, the dearest going first. */
    public BitSet withoutIdleSensors(SensorBudget budget, BitSet plan) {
        BitSet kept = Sets.union(budget.existing(), Sets.common(plan, savings().relevant()));
        if (run.stopped()) {
            return kept;
        }
        ExactSavings narrowed = isSmall() ? savings() : new ExactSavings(model.limitedTo((BitSet) kept.clone()), run);
        kept.and(Sets.union(budget.existing(), narrowed.relevant()));
        attempt(work(Effort.BRIEF), allowance -> {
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

    private long work(Effort effort) {
        return isSmall() ? effort.listed : effort.unlisted;
    }

    private <T> Optional<T> attempt(long work, Function<WorkAllowance, T> task) {
        try {
            return Optional.of(task.apply(new WorkAllowance(run, work)));
        } catch (WorkAllowance.Exhausted e) {
            return Optional.empty();
        }
    }
}
