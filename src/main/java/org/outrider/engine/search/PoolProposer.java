package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.outrider.engine.Progress;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.Proposer;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.search.pool.PoolSearch;

/** Proposes plans by a search on a pool of routes, and then tries to prove them best in the fast model. */
public final class PoolProposer implements Proposer {
    private final FastModel model;
    private final RunContext run;
    private final Prover prover;
    private final Prover.Effort effort;
    private final PoolSearch search;

    /** A number of probes, for a fleet that is {@code fleetScale} times the problem's. */
    public record Variant(int count, double fleetScale) {}

    public PoolProposer(FastModel model, RunContext run, Prover prover, Prover.Effort effort) {
        this.model = model;
        this.run = run;
        this.prover = prover;
        this.effort = effort;
        search = new PoolSearch(model, run);
    }

    @Override
    public Verdict<BitSet> sensors(SensorBudget budget, ObjDoubleConsumer<BitSet> progress) {
        return prove(budget, proving(search.findSensors(budget, progress), progress), effort);
    }

    @Override
    public Verdict<List<Route>> probes(int count, ProbeLimits limits, ObjDoubleConsumer<List<Route>> progress) {
        return prover.proveProbes(
                proving(search.findProbes(resized(List.of(), count), limits, progress), progress), limits, 1, effort);
    }

    private <P> P proving(P found, ObjDoubleConsumer<P> progress) {
        progress.accept(found, 1);
        run.report(Progress.Stage.PROVING, PlanSearch.PROPOSING_SHARE);
        return found;
    }

    @Override
    public BitSet likelyArcs() {
        return search.pooledArcs();
    }

    /** The best sensors for other counts, found more quickly by starting from a plan. */
    public List<Verdict<BitSet>> adaptSensors(SensorBudget budget, List<Integer> counts, BitSet start) {
        search.prepare(start);
        List<BitSet> found = run.map(counts.size(), at -> search.adaptSensors(budget.withCount(counts.get(at)), start));
        List<Verdict<BitSet>> verdicts = new ArrayList<>();
        for (int at = 0; at < counts.size(); at++) {
            boolean hopeful = at == 0 || verdicts.get(at - 1).proven() || prover.isSmall();
            verdicts.add(
                    hopeful
                            ? prove(budget.withCount(counts.get(at)), found.get(at), Prover.Effort.BRIEF)
                            : new Verdict<>(found.get(at), false));
        }
        return verdicts;
    }

    /** Likewise for probes. Proofs are tried on small networks only. */
    public List<Verdict<List<Route>>> adaptProbes(List<Variant> variants, ProbeLimits limits, List<Route> start) {
        search.prepare(Route.sightsOf(start));
        List<Route> allowed =
                start.stream().filter(probe -> limits.allows(model, probe)).toList();
        List<List<Route>> found = run.map(
                variants.size(),
                at -> search.adaptProbes(
                        resized(allowed, variants.get(at).count()),
                        limits,
                        variants.get(at).fleetScale()));
        List<Verdict<List<Route>>> verdicts = new ArrayList<>();
        for (int at = 0; at < variants.size(); at++) {
            boolean hopeful = at == 0 ? prover.isSmall() : verdicts.get(at - 1).proven();
            verdicts.add(
                    hopeful
                            ? prover.proveProbes(
                                    found.get(at), limits, variants.get(at).fleetScale(), Prover.Effort.BRIEF)
                            : new Verdict<>(found.get(at), false));
        }
        return verdicts;
    }

    private Verdict<BitSet> prove(SensorBudget budget, BitSet found, Prover.Effort howHard) {
        if (!model.graph().chances().independent()) {
            return new Verdict<>(found, false);
        }
        Verdict<BitSet> verdict = prover.proveSensors(budget, found, howHard);
        return new Verdict<>(prover.withoutIdleSensors(budget, verdict.plan()), verdict.proven());
    }

    private List<Route> resized(List<Route> probes, int count) {
        List<Route> resized = new ArrayList<>(probes.subList(0, Math.min(count, probes.size())));
        resized.addAll(Collections.nCopies(count - resized.size(), model.cheapestProbe()));
        return resized;
    }
}
