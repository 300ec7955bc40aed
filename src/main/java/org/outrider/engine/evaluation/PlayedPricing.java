package org.outrider.engine.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Day;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.playbook.Decision;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.playbook.RouteTally;
import org.outrider.engine.run.RunContext;

/** Prices a plan by playing it, which suits any driving model. */
final class PlayedPricing {
    private static final long WORK = 8_000_000;
    private static final int MAX_LINES = 500;

    private PlayedPricing() {}

    /** Exactly if its reports can be listed, and otherwise as a difference from a plan with a price, on the same draws. */
    static Price price(DrivingModel model, RunContext run, Deployment plan, Deployment control, Price ofControl) {
        PlanPlayer player = model.player(
                List.of(plan), new DayRequest(DayRequest.Need.MEANS, run.seed("played pricing"), WORK), run);
        boolean exact = player.days().exact();
        if (!exact) {
            player = model.player(
                    List.of(plan, control),
                    new DayRequest(DayRequest.Need.DRAWS, run.seed("played pricing"), WORK),
                    run);
        }
        Outcomes with = player.play(plan);
        Outcomes base = player.play(exact ? Deployment.NOTHING : control);
        List<Price.OfJourney> journeys = new ArrayList<>();
        for (int journey = 0; journey < with.journeys().size(); journey++) {
            double[] ours = with.journeys().get(journey).expected();
            double[] theirs = base.journeys().get(journey).expected();
            Estimate gain = with.days().mean(day -> theirs[day] - ours[day]);
            journeys.add(new Price.OfJourney(
                    exact ? gain : gain.plus(ofControl.journeys().get(journey).saving()),
                    detail(model.fast(), with, journey)));
        }
        return new Price(exact ? with.savingOver(base) : with.savingOver(base).plus(ofControl.saving()), journeys);
    }

    private static Price.Detail detail(FastModel model, Outcomes outcomes, int journey) {
        Days days = outcomes.days();
        Outcomes.OfJourney driven = outcomes.journeys().get(journey);
        double usual = model.journey(journey).usualCost();
        RouteTally tally = new RouteTally(model.roads(), usual, UnaryOperator.identity());
        List<Price.Line> lines = new ArrayList<>();
        for (int day = 0; day < days.size(); day++) {
            BitSet heard = outcomes.reports().causesOn(day);
            Day reported = outcomes.reports().on(day);
            Decision.Take take =
                    tally.add(driven.routes()[day].arcs(), days.weight(day), driven.expected()[day], heard, reported);
            tally.compare(days.weight(day), driven.expected()[day] - usual);
            if (days.exact() && days.size() <= MAX_LINES) {
                Map<Integer, BitSet> conditions = new LinkedHashMap<>();
                heard.stream()
                        .filter(cause -> reported.state(cause) != Day.UNKNOWN)
                        .forEach(cause -> conditions.put(cause, Sets.of(reported.state(cause))));
                lines.add(new Price.Line(conditions, take));
            }
        }
        return tally.detail(lines, days.exact() ? 0 : days.size());
    }
}
