package org.outrider.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Clearance;
import org.outrider.engine.CutOff;
import org.outrider.engine.Estimate;
import org.outrider.engine.Objective;
import org.outrider.engine.OnTime;
import org.outrider.engine.Outlook;
import org.outrider.engine.WorstDays;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.driving.fixedroutes.FixedRoutes;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.playbook.Price;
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
        } else if (analysis || priced.probes().count() > 0 || !onFixedRoutes()) {
            clearance = clearanceIfInTime();
        }
        return new Outlook(
                objective,
                clearance,
                objective.kind() == Objective.Kind.CAUTIOUS ? PlanPlayer.evenIfStopped(this::worstDays) : null,
                priced.hasOrders() ? priced.probes().laterProbes() : null,
                onFixedRoutes()
                        ? (analysis && !run.stopped() ? CutOffRisk.of(driving.fast(), run) : List.of())
                        : cutOffsWithWarnings(),
                objective.kind() == Objective.Kind.ON_TIME ? PlanPlayer.evenIfStopped(this::onTime) : null,
                priced.costOfErrors());
    }

    private boolean onFixedRoutes() {
        return driving.assumptions().contains(Assumption.FIXED_ROUTES);
    }

    /** Times leave out the days with no way, so their chance is given even after a stop, from the baseline's days. */
    private List<CutOff> cutOffsWithWarnings() {
        List<CutOff> risks = CutOffRisk.of(driving.fast(), run);
        Outcomes drives = driving.baseline(run).drives();
        if (risks.isEmpty() && run.stopped() && drives != null) {
            risks = drives.journeys().stream()
                    .map(journey -> new CutOff(
                            drives.days().asChance(drives.days().share(day -> !journey.hasWay(day))), List.of()))
                    .toList();
        }
        List<CutOff> warned = new ArrayList<>();
        for (CutOff risk : risks) {
            Price.Detail detail = priced.price().journeys().get(warned.size()).detail();
            warned.add(new CutOff(risk.chance(), risk.deciders(), detail == null ? null : detail.shareWarned()));
        }
        return warned;
    }

    private OnTime onTime() {
        Loss late = Loss.of(objective);
        double[] before = late.byDay(play().without());
        double[] after = late.byDay(play().with());
        Days days = play().with().days();
        return new OnTime(
                objective.withinMinutes(),
                days.mean(day -> 1 - before[day]),
                days.mean(day -> 1 - after[day]),
                days.mean(day -> before[day] - after[day]));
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
        Estimate without = driving.baseline(run).total().times(1.0 / model.vehicles());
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
        if (!onFixedRoutes()) {
            Price.Probes probes = priced.price().probes();
            return new Clearance(without, with, probes == null ? Estimate.exactly(0) : probes.waiting(), change);
        }
        Estimate waiting = plan.inTurn()
                ? Estimate.exactly(priced.probes().totalCost())
                : FixedRoutes.expectedWait(model, plan.probes().routes(), run);
        return new Clearance(without, waiting.plus(with), waiting, waiting.plus(change));
    }

    private WorstDays worstDays() {
        Loss loss = Loss.of(objective);
        Outcomes without = onFixedRoutes() ? play().without().withProbesFollowing(plan) : play().without();
        return new WorstDays(objective.worstShare(), loss.mean(without), loss.mean(play().with()));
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
