package org.outrider.engine.evaluation;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Clearance;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.WorstDays;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;

/** Adds what needs whole days to a priced plan: its clearance time, its worst days, and who may be cut off. */
public final class OutlookPricing {
    private static final long WORK = 1_500_000;

    private final DrivingModel driving;
    private final RunContext run;
    private final PricedPlan priced;
    private final Deployment plan;
    private final Objective objective;
    private @Nullable Played played;

    private record Played(Outcomes with, Outcomes without) {}

    public OutlookPricing(DrivingModel driving, RunContext run, PricedPlan priced, Objective objective) {
        this.driving = driving;
        this.run = run;
        this.priced = priced;
        this.objective = objective;
        plan = priced.named().deployment();
    }

    /** Sensors make nobody wait, so their clearance time is left to the analysis unless it is the objective. */
    public Outlook outlook(boolean analysis) {
        Clearance clearance = null;
        if (!objective.equals(Objective.TOTAL_COST)) {
            clearance = PlanPlayer.evenIfStopped(this::clearance);
        } else if (analysis || priced.probes().count() > 0) {
            clearance = clearanceIfInTime();
        }
        return new Outlook(
                objective,
                clearance,
                objective.kind() == Objective.Kind.CAUTIOUS ? PlanPlayer.evenIfStopped(this::worstDays) : null,
                priced.hasOrders() ? priced.probes().laterProbes() : null,
                analysis && !run.stopped() ? CutOffRisk.of(driving.fast(), run) : List.of());
    }

    private @Nullable Clearance clearanceIfInTime() {
        try {
            return run.overdue() && driving.fast().journeys().size() > 1 ? null : clearance();
        } catch (CancellationException stopped) {
            return null;
        }
    }

    private Clearance clearance() {
        FastModel model = driving.fast();
        Estimate waiting = plan.inTurn()
                ? Estimate.exactly(priced.probes().totalCost())
                : driving.expectedWait(plan.probes().routes(), run);
        Estimate without = Estimate.exactly(model.usualTotal() / model.vehicles());
        Estimate change = priced.saving().times(-1.0 / model.vehicles());
        Estimate with = without.plus(change);
        if (model.journeys().size() > 1) {
            Days days = play().with().days();
            double[] before = play().without().slowest();
            double[] after = play().with().slowest();
            without = days.mean(before);
            with = days.mean(after);
            change = days.mean(day -> after[day] - before[day]);
        }
        return new Clearance(without, waiting.plus(with), waiting, waiting.plus(change));
    }

    private WorstDays worstDays() {
        Loss loss = Loss.of(objective);
        return new WorstDays(
                objective.worstShare(),
                loss.mean(play().without().withProbesFollowing(plan)),
                loss.mean(play().with()));
    }

    private Played play() {
        if (played == null) {
            long work = objective.equals(Objective.TOTAL_COST) ? WORK : 6 * WORK;
            PlanPlayer player = driving.player(
                    List.of(plan), new DayRequest(DayRequest.Need.WHOLE_DAYS, run.seed("outlook"), work), run);
            played = new Played(player.play(plan), player.play(Deployment.NOTHING));
        }
        return played;
    }
}
