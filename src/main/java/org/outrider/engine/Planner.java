package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.proof.Verdict;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.SensorBudget;
import org.outrider.engine.search.Search;

/** Chooses plans: a search for a good one, then an attempt to prove it best. */
final class Planner {
    private static final double SEARCH_SHARE = 0.7;

    private final Model model;
    private final Run run;
    private final Monitor monitor;
    private final Search search;
    private @Nullable Prover prover;

    Planner(Model model, Run run, Monitor monitor) {
        this.model = model;
        this.run = run;
        this.monitor = monitor;
        search = new Search(model, run);
    }

    Prover prover() {
        if (prover == null) {
            prover = new Prover(model, run);
        }
        return prover;
    }

    Choice bestSensors(SensorSites sites, int count, Prover.Resolve resolve) {
        SensorBudget budget = sites.budget(count);
        BitSet found = search.findSensors(
                budget,
                (plan, share) -> report(Progress.Stage.SEARCHING, SEARCH_SHARE * share, sensors(sites, plan, false)));
        report(Progress.Stage.PROVING, SEARCH_SHARE, sensors(sites, found, false));
        return settle(sites, budget, found, resolve);
    }

    Choice bestProbes(int count, ProbeLimits limits, Prover.Resolve resolve) {
        List<ProbeRoute> found = search.findProbes(
                resized(List.of(), count),
                limits,
                (plan, share) ->
                        report(Progress.Stage.SEARCHING, SEARCH_SHARE * share, Choice.ofProbes(model, plan, false)));
        report(Progress.Stage.PROVING, SEARCH_SHARE, Choice.ofProbes(model, found, false));
        return settle(found, limits, 1, resolve);
    }

    /** The best sensors for other counts, found more quickly by starting from a plan. */
    List<Choice> adaptSensors(SensorSites sites, List<Integer> counts, Choice start) {
        search.prepare(start.revealed());
        SensorBudget budget = sites.budget(0);
        List<BitSet> found =
                run.map(counts.size(), at -> search.adaptSensors(budget.withCount(counts.get(at)), start.revealed()));
        List<Choice> choices = new ArrayList<>();
        boolean hopeful = true;
        for (int at = 0; at < counts.size(); at++) {
            SensorBudget sized = budget.withCount(counts.get(at));
            Choice choice = hopeful
                    ? settle(sites, sized, found.get(at), Prover.Resolve.BRIEF)
                    : sensors(sites, found.get(at), false);
            hopeful = choice.proven() || prover().isSmall();
            choices.add(choice);
        }
        return choices;
    }

    /** A number of probes, for a fleet that is {@code fleetScale} times the problem's. */
    record Variant(int count, double fleetScale) {}

    /** Likewise for probes. Proofs are tried on small networks only. */
    List<Choice> adaptProbes(List<Variant> variants, ProbeLimits limits, Choice start) {
        search.prepare(start.revealed());
        List<ProbeRoute> allowed = start.probes().stream()
                .filter(probe -> limits.allows(model, probe))
                .toList();
        List<List<ProbeRoute>> found = run.map(
                variants.size(),
                at -> search.adaptProbes(
                        resized(allowed, variants.get(at).count()),
                        limits,
                        variants.get(at).fleetScale()));
        List<Choice> choices = new ArrayList<>();
        boolean hopeful = prover().isSmall();
        for (int at = 0; at < variants.size(); at++) {
            Choice choice = hopeful
                    ? settle(found.get(at), limits, variants.get(at).fleetScale(), Prover.Resolve.BRIEF)
                    : Choice.ofProbes(model, found.get(at), false);
            hopeful = choice.proven();
            choices.add(choice);
        }
        return choices;
    }

    Choice sensors(SensorSites sites, BitSet causes, boolean proven) {
        return Choice.ofSensors(sites.links(causes, search.pooledArcs()), causes, proven);
    }

    void report(Progress.Stage stage, double fraction, Choice best) {
        monitor.onProgress(new Progress(stage, fraction, best.plan()));
    }

    private Choice settle(SensorSites sites, SensorBudget budget, BitSet found, Prover.Resolve resolve) {
        Verdict<BitSet> verdict = prover().proveSensors(budget, found, resolve);
        return sensors(sites, prover().withoutIdleSensors(budget, verdict.plan()), verdict.proven());
    }

    private Choice settle(List<ProbeRoute> found, ProbeLimits limits, double fleetScale, Prover.Resolve resolve) {
        Verdict<List<ProbeRoute>> verdict = prover().proveProbes(found, limits, fleetScale, resolve);
        return Choice.ofProbes(model, verdict.plan(), verdict.proven());
    }

    private List<ProbeRoute> resized(List<ProbeRoute> probes, int count) {
        List<ProbeRoute> resized = new ArrayList<>(probes.subList(0, Math.min(count, probes.size())));
        resized.addAll(Collections.nCopies(count - resized.size(), model.cheapestProbe()));
        return resized;
    }
}
