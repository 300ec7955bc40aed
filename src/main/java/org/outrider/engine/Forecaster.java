package org.outrider.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.evacuation.Closures;
import org.outrider.engine.evacuation.Days;
import org.outrider.engine.evacuation.Deployment;
import org.outrider.engine.evacuation.Ledger;
import org.outrider.engine.evacuation.Replay;
import org.outrider.engine.evacuation.Waiting;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.risk.Cause;

/** Adds what an evacuation needs to know to a priced plan: its clearance time, its worst days, and who may be cut off. */
final class Forecaster {
    private static final long WORK = 1_500_000;
    private static final long CLOSURE_WORK = 20_000_000;
    private static final int MAX_DECIDERS = 8;

    private final Model model;
    private final Model narrowed;
    private final Run run;
    private final Deployment deployment;
    private final Objective objective;
    private @Nullable Played played;

    private record Played(Days days, Ledger with, Ledger without) {}

    Forecaster(Model model, Run run, Deployment deployment, Objective objective) {
        this.model = model;
        this.run = run;
        this.deployment = deployment;
        this.objective = objective;
        narrowed = model.limitedTo(deployment.sights());
    }

    /** Sensors make nobody wait, so their clearance time is left to the analysis unless it is the objective. */
    Outlook of(Result result, boolean analysis) {
        boolean wanted = analysis || !result.plan().probes().isEmpty();
        boolean timed = !objective.equals(Objective.TOTAL_COST) || (wanted && narrowInTime());
        return new Outlook(
                objective,
                timed ? clearance(result) : null,
                objective.kind() == Objective.Kind.CAUTIOUS ? worstDays() : null,
                result.outlook().laterProbes(),
                analysis && !run.stopped() ? cutOffs(model, run) : List.of());
    }

    /** Finds each trip's corridor, which is the slow part of playing many, unless a stop has left no time for it. */
    private boolean narrowInTime() {
        int journeys = model.journeys().size();
        return journeys == 1
                || run
                        .map(
                                journeys,
                                journey ->
                                        run.overdue() ? Optional.empty() : Optional.of(narrowed.wideCorridor(journey)))
                        .stream()
                        .allMatch(Optional::isPresent);
    }

    private Clearance clearance(Result result) {
        Figure waiting = deployment.inTurn()
                ? new Figure(result.probeCost(), 0)
                : Waiting.forSlowest(model, run, deployment.probes().routes());
        Figure without = new Figure(result.costWithoutInformation(), 0);
        Figure driving = result.expectedCost().figure();
        Figure change = driving.plus(without.times(-1));
        if (model.journeys().size() > 1) {
            Played days = play();
            without = days.days().mean(days.without().fleet().slowest());
            driving = days.days().mean(days.with().fleet().slowest());
            change = days.days()
                    .meanDifference(
                            days.with().fleet().slowest(),
                            days.without().fleet().slowest());
        }
        return new Clearance(
                Estimate.of(without),
                Estimate.of(waiting.plus(driving)),
                Estimate.of(waiting),
                Estimate.of(waiting.plus(change)));
    }

    private WorstDays worstDays() {
        Played days = play();
        return new WorstDays(
                objective.worstShare(),
                Estimate.of(objective.aim().value(days.days(), days.without())),
                Estimate.of(objective.aim().value(days.days(), days.with())));
    }

    private Played play() {
        if (played == null) {
            long work = objective.equals(Objective.TOTAL_COST) ? WORK : 6 * WORK;
            played = Replay.evenIfStopped(() -> {
                Days days = Replay.daysFor(narrowed, run, deployment, run.seed("outlook"), work);
                return new Played(
                        days,
                        new Replay(narrowed, run, deployment, days).ledger(),
                        Replay.withoutInformation(narrowed, run, deployment, days));
            });
        }
        return played;
    }

    /** Empty if no road can close. */
    static List<CutOff> cutOffs(Model model, Run run) {
        Closures closures = new Closures(model.roads());
        if (!closures.anyRoadMayClose()) {
            return List.of();
        }
        int journeys = model.journeys().size();
        List<Optional<CutOff>> found = run.map(
                journeys,
                journey -> run.stopped()
                        ? Optional.empty()
                        : Optional.of(cutOff(
                                model,
                                closures.of(model.journey(journey), run.seed("closures"), CLOSURE_WORK / journeys))));
        return found.stream().allMatch(Optional::isPresent)
                ? found.stream().map(Optional::orElseThrow).toList()
                : List.of();
    }

    private static CutOff cutOff(Model model, Closures.Risk risk) {
        return new CutOff(
                Estimate.of(risk.chance()),
                risk.deciders().entrySet().stream()
                        .map(entry -> {
                            Cause cause = model.roads().risks().cause(entry.getKey());
                            return new CutOff.Decider(cause.id(), cause.name(), Estimate.of(entry.getValue()));
                        })
                        .sorted(Comparator.comparingDouble(
                                decider -> -decider.share().value()))
                        .limit(MAX_DECIDERS)
                        .toList());
    }
}
