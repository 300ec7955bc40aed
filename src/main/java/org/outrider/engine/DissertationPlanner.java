package org.outrider.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.dissertation.Baseline;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.ProbeRoute;
import org.outrider.engine.routing.Run;

/** Chooses one plan by {@link Method#DISSERTATION}, and keeps the effort that it took. */
final class DissertationPlanner {
    private static final double SEARCH_SHARE = 0.75;

    private final Model model;
    private final Monitor monitor;
    private final Baseline baseline;
    private Result.@Nullable Effort effort;

    DissertationPlanner(Model model, Run run, Monitor monitor) {
        this.model = model;
        this.monitor = monitor;
        baseline = new Baseline(model, run);
    }

    Choice bestSensors(SensorSites sites, int count) {
        BitSet usualArcs = new BitSet();
        model.journeys().forEach(journey -> Arrays.stream(journey.usualRoute()).forEach(usualArcs::set));
        Baseline.Outcome<BitSet> outcome = baseline.findSensors(
                sites.budget(count),
                (plan, share) -> report(Choice.ofSensors(sites.links(plan, usualArcs), plan, false), share));
        effort = effortOf(outcome);
        return Choice.ofSensors(sites.links(outcome.plan(), usualArcs), outcome.plan(), outcome.proven());
    }

    Choice bestProbes(int count, ProbeLimits limits) {
        Baseline.Outcome<List<ProbeRoute>> outcome =
                baseline.findProbes(count, limits, (plan, share) -> report(Choice.ofProbes(model, plan, false), share));
        effort = effortOf(outcome);
        return Choice.ofProbes(model, outcome.plan(), outcome.proven());
    }

    /** The effort of the search, or for a plan that was given, of partitioning its states. */
    Result.Effort effort(Choice choice) {
        return effort != null ? effort : effortOf(baseline.evaluate(choice.revealed()));
    }

    private void report(Choice best, double share) {
        monitor.onProgress(new Progress(Progress.Stage.SEARCHING, SEARCH_SHARE * share, best.plan()));
    }

    private static Result.Effort effortOf(Baseline.Outcome<?> outcome) {
        return new Result.Effort(outcome.plansEvaluated(), outcome.shortestPaths(), outcome.statesCovered());
    }
}
