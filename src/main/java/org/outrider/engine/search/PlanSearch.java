package org.outrider.engine.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.outrider.engine.Method;
import org.outrider.engine.Objective;
import org.outrider.engine.Progress;
import org.outrider.engine.Settings;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Shortcut;
import org.outrider.engine.evaluation.Loss;
import org.outrider.engine.evaluation.PricedPlan;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.NamedPlan;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.plan.Proposer;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.proof.PolicyProof;
import org.outrider.engine.run.RunContext;

/**
 * The one search for a plan. A proposer finds one in the fast model. Unless that is the very question asked, the true
 * driving model and objective judge it and refine it.
 */
public final class PlanSearch {
    static final double PROPOSING_SHARE = 0.7;

    /** For refining a plan, and for a proven policy, in steps of about a nanosecond. */
    private static final long JUDGING_WORK = 1_000_000_000L;

    private static final long POLICY_WORK = 3_000_000_000L;
    private static final int EXACT_METHOD_FACTOR = 30;
    private static final int MAX_LISTED_DAYS = 4096;

    private final DrivingModel driving;
    private final Settings settings;
    private final RunContext run;
    private final Proposer proposer;
    private final ProbeLimits limits;

    public PlanSearch(DrivingModel driving, Settings settings, RunContext run, Proposer proposer) {
        this.driving = driving;
        this.settings = settings;
        this.run = run;
        this.proposer = proposer;
        limits = ProbeLimits.of(settings.probing());
    }

    public NamedPlan sensors(SensorSites sites, int count) {
        SensorBudget budget = sites.budget(count);
        Verdict<BitSet> found = proposer.sensors(
                budget, (plan, share) -> report(sites.plan(plan, proposer.likelyArcs(), false), share));
        if (!needsJudging(false)) {
            return sites.plan(found.plan(), proposer.likelyArcs(), found.proven());
        }
        BitSet likely = sites.links(proposer.likelyArcs());
        List<SensorSites.Site> pooled = sites.covering(found.plan(), likely);
        List<SensorSites.Site> proposed = InferringProposer.isNeededBy(driving) && !run.stopped()
                ? new InferringProposer(driving.fast(), run, sites, found.plan(), likely).sensors(count, pooled, 1)
                : pooled;
        report(sites.plan(proposed, false), 1);
        if (InferringProposer.isNeededBy(driving)
                && onFixedRoutes()
                && settings.objective().equals(Objective.TOTAL_COST)
                && settings.method() != Method.EXACT
                && driving.fast().graph().arcCount() > PlanJudge.SMALL_ARCS) {
            // That proposer has answered this very question, and no proof is within reach.
            return sites.plan(proposed, false);
        }
        Verdict<List<SensorSites.Site>> judged = judge(
                        sites.plan(proposed, false).deployment(),
                        false,
                        judge -> judge.sensors(sites, count, proposed, likely))
                .orElse(new Verdict<>(proposed, false));
        return sites.plan(judged.plan(), judged.proven());
    }

    /** Routes that depend on no report. */
    public NamedPlan probes(int count, boolean inTurn) {
        if (!onFixedRoutes()) {
            // The fast model knows nothing of waiting, so the plan to beat is to send none.
            report(NamedPlan.NOTHING, 0);
            return NamedPlan.ofProbes(
                    judge(Deployment.NOTHING, true, judge -> judge.probesWorthWaitingFor(count, limits, inTurn))
                            .orElse(List.of()),
                    inTurn,
                    false);
        }
        Verdict<List<Route>> found =
                proposer.probes(count, limits, (plan, share) -> report(NamedPlan.ofProbes(plan, inTurn, false), share));
        if (needsJudging(true)) {
            found = judge(Deployment.ofProbes(found.plan(), inTurn), true, judge -> judge.probes(limits))
                    .orElse(new Verdict<>(found.plan(), false));
        }
        return NamedPlan.ofProbes(found.plan(), inTurn, found.proven());
    }

    /** A user's own probes. Where they radio what they meet, it finds the reports that are worth waiting for. */
    public NamedPlan given(List<Route> routes, boolean inTurn) {
        boolean complete = onFixedRoutes() || routes.stream().allMatch(route -> route.checkpoints().length > 0);
        return NamedPlan.ofProbes(
                complete
                        ? routes
                        : judge(Deployment.ofProbes(routes, inTurn), true, PlanJudge::checkpoints)
                                .orElse(routes),
                inTurn,
                false);
    }

    private boolean onFixedRoutes() {
        return driving.assumptions().contains(Assumption.FIXED_ROUTES);
    }

    /** Orders for probes sent one by one, starting from routes that depend on no report. */
    public NamedPlan policy(NamedPlan fixed) {
        report(fixed, 1);
        Optional<ProbePolicy> proven = Shortcut.allHoldIn(driving)
                ? PolicyProof.find(
                        driving.fast(),
                        run,
                        settings.objective(),
                        fixed.probes().size(),
                        limits,
                        scaled(POLICY_WORK))
                : Optional.empty();
        return NamedPlan.ofPolicy(
                proven.or(() -> judge(fixed.deployment(), true, judge -> judge.policy(limits)))
                        .orElse(fixed.deployment().probes()),
                proven.isPresent());
    }

    /** Whether the proposer's question differs from the one asked. */
    public boolean needsJudging(boolean withProbes) {
        return !Shortcut.allHoldIn(driving) || !PricedPlan.ranksByTotalCost(driving, settings.objective(), withProbes);
    }

    /** Nothing if the run is stopped before it has an answer. Off fixed routes each trip is costly to play, so more trips get longer. */
    private <T> Optional<T> judge(Deployment start, boolean withProbes, Function<PlanJudge, T> task) {
        long work = scaled((long) (JUDGING_WORK
                * (onFixedRoutes()
                        ? 1
                        : Math.sqrt(driving.fast().journeys().size())
                                / (withProbes || InferringProposer.isNeededBy(driving) ? 1 : 3))));
        try {
            return run.stopped()
                    ? Optional.empty()
                    : Optional.of(task.apply(new PlanJudge(
                            driving, run, Loss.of(settings.objective()), start, withProbes, work, MAX_LISTED_DAYS)));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private long scaled(long work) {
        return settings.method() == Method.EXACT ? EXACT_METHOD_FACTOR * work : work;
    }

    private void report(NamedPlan best, double share) {
        run.report(Progress.Stage.SEARCHING, PROPOSING_SHARE * share, best.plan());
    }
}
