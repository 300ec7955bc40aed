package org.outrider.engine.evaluation;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.Baseline;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.graph.RoadGraph;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.run.RunContext;

/** Prices plans by playing them, which suits any driving model. */
final class PlayedPricing {
    private static final long WORK = 8_000_000;

    private PlayedPricing() {}

    /** Exactly if its days can be listed, and otherwise as a difference from a plan with a price, on the same draws. */
    static Price price(DrivingModel model, RunContext run, Deployment plan, Deployment control, Price ofControl) {
        // What is left of a saving after the wait for probes is small, so it takes more days to tell.
        boolean waits =
                !plan.probes().firstRoutes().isEmpty() && !model.assumptions().contains(Assumption.FIXED_ROUTES);
        PlanPlayer player = model.player(
                List.of(plan),
                new DayRequest(DayRequest.Need.MEANS, run.seed("played pricing"), waits ? 2 * WORK : WORK),
                run);
        boolean direct = player.days().exact() || control.equals(Deployment.NOTHING);
        if (!direct) {
            player = model.player(
                    List.of(plan, control),
                    new DayRequest(DayRequest.Need.DRAWS, run.seed("played pricing"), WORK),
                    run);
        }
        Outcomes with = player.play(plan);
        Outcomes base = player.play(direct ? Deployment.NOTHING : control);
        Baseline baseline = model.baseline(run);
        RoadGraph roads = model.fast().roads();
        List<Price.OfJourney> journeys = run.map(with.journeys().size(), journey -> {
            double[] ours = with.journeys().get(journey).expected();
            double[] theirs = base.journeys().get(journey).expected();
            Estimate gain = with.days().mean(day -> theirs[day] - ours[day]);
            return new Price.OfJourney(
                    direct ? gain : gain.plus(ofControl.journeys().get(journey).saving()),
                    PlayedDetail.of(roads, with, journey, baseline.cost(journey)));
        });
        return new Price(
                direct ? with.savingOver(base) : with.savingOver(base).plus(ofControl.saving()),
                journeys,
                probes(with));
    }

    /** What each saves the followers, all on the same days. */
    static List<Estimate> savings(DrivingModel model, RunContext run, List<Deployment> plans, long work) {
        PlanPlayer player =
                model.player(plans, new DayRequest(DayRequest.Need.MEANS, run.seed("played savings"), work), run);
        if (!player.days().exact() && plans.size() > 1 && model.assumptions().contains(Assumption.FIXED_ROUTES)) {
            // Each plan's own reports may still be few enough to list.
            return plans.stream()
                    .map(plan -> savings(model, run, List.of(plan), work).get(0))
                    .toList();
        }
        Outcomes base = player.play(Deployment.NOTHING);
        return plans.stream().map(plan -> player.play(plan).savingOver(base)).toList();
    }

    private static Price.@Nullable Probes probes(Outcomes outcomes) {
        if (outcomes.detours().isEmpty()) {
            return null;
        }
        Days days = outcomes.days();
        double vehicles = outcomes.journeys().stream()
                .mapToDouble(Outcomes.OfJourney::vehicles)
                .sum();
        double[] waits = outcomes.plusFleet(
                new double[days.size()],
                journey -> days.given(
                        journey::hasWay,
                        IntStream.range(0, days.size())
                                .mapToDouble(Objects.requireNonNull(journey.events())::waited)
                                .toArray()));
        return new Price.Probes(
                days.mean(waits).times(1 / vehicles),
                outcomes.detours().stream().map(days::mean).toList(),
                days.mean(outcomes.probeCost()),
                outcomes.reports());
    }
}
