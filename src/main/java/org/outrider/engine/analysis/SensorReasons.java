package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.engine.Analysis;
import org.outrider.engine.Estimate;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.evaluation.PricedPlan;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.run.RunContext;
import org.outrider.network.Link;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;

/** Says why each sensor is in a plan, by playing the same days with it and without it. */
final class SensorReasons {
    /** Past this many sensors, pricing the plan without each takes too long to be worth trying. */
    private static final int MAX_PRICED_APART = 20;

    private static final double WORK = 1.5e6;

    private final FastModel model;
    private final Risks risks;
    private final PlanPlayer player;
    private final Outcomes with;

    /** In some state of a cause, vehicles change from one route to another. */
    private record Switch(int state, Route from, Route to) {}

    private SensorReasons(DrivingModel driving, RunContext run, Deployment plan) {
        model = driving.fast();
        risks = model.roads().risks();
        long work = (long) (WORK
                * Math.sqrt(model.journeys().size() / (1.0 + plan.sensors().cardinality())));
        player = driving.player(List.of(plan), new DayRequest(DayRequest.Need.MEANS, run.seed("effects"), work), run);
        with = player.play(plan);
    }

    static List<Analysis.SensorValue> of(DrivingModel driving, RunContext run, PlanPricing pricing, PricedPlan priced) {
        Deployment plan = priced.named().deployment();
        SensorReasons reasons = new SensorReasons(driving, run, plan);
        Risks risks = reasons.risks;
        List<String> links = priced.named().plan().sensors();
        // A cause is credited to the first sensor that reports it.
        BitSet credited = new BitSet();
        List<BitSet> own = new ArrayList<>();
        for (String link : links) {
            own.add(Sets.minus(SensorSites.revealedBy(risks, List.of(link)), credited));
            credited.or(own.get(own.size() - 1));
        }
        List<Deployment> fewer = own.stream()
                .map(causes -> Deployment.ofSensors(Sets.minus(plan.sensors(), causes)))
                .toList();
        boolean refine = priced.saving().exact()
                && links.size() <= MAX_PRICED_APART
                && !reasons.player.days().exact();
        List<Estimate> without = refine ? pricing.savings(fewer) : List.of();
        double[] gains = risks.anyLinkHasSeveralCauses()
                ? reasons.model.gainBounds()
                : new double[risks.causes().size()];
        List<Analysis.SensorValue> values = new ArrayList<>();
        for (int at = 0; at < links.size(); at++) {
            int link = risks.network().getLink(links.get(at));
            int first = risks.causeOf(link);
            if (own.get(at).isEmpty()) {
                values.add(
                        first == Risks.NO_CAUSE
                                ? idle(
                                        links.get(at),
                                        "",
                                        risks.network().link(link).label())
                                : idle(
                                        links.get(at),
                                        risks.cause(first).id(),
                                        risks.cause(first).name()));
            } else {
                Outcomes blind = reasons.player.play(fewer.get(at));
                Estimate loss = refine && without.get(at).exact()
                        ? priced.saving().plus(-without.get(at).value())
                        : reasons.with.savingOver(blind);
                int chief = own.get(at).stream()
                        .boxed()
                        .max(Comparator.comparingDouble(cause -> gains[cause]))
                        .orElseThrow();
                values.add(reasons.value(
                        links.get(at), chief, new Estimate(Math.max(0, loss.value()), loss.marginOfError()), blind));
            }
        }
        return values;
    }

    private static Analysis.SensorValue idle(String link, String causeId, String name) {
        return new Analysis.SensorValue(link, causeId, name, Estimate.exactly(0), Estimate.exactly(0), null);
    }

    private Analysis.SensorValue value(String link, int index, Estimate loss, Outcomes blind) {
        Days days = with.days();
        double[] moved = new double[days.size()];
        Map<Switch, Double> switches = new LinkedHashMap<>();
        byte[] heard =
                days.states(model.graph().chances().readings(Sets.of(index)).nextSetBit(0));
        for (int journey = 0; journey < with.journeys().size(); journey++) {
            Route[] informed = with.journeys().get(journey).routes();
            Route[] otherwise = blind.journeys().get(journey).routes();
            double share = (double) model.journey(journey).vehicles() / model.vehicles();
            for (int day = 0; day < moved.length; day++) {
                if (!informed[day].equals(otherwise[day])) {
                    moved[day] += share;
                    switches.merge(
                            new Switch(heard[day], otherwise[day], informed[day]),
                            share * days.weight(day),
                            Double::sum);
                }
            }
        }
        Cause cause = risks.cause(index);
        return new Analysis.SensorValue(
                link,
                cause.id(),
                cause.name(),
                loss.times(1.0 / model.vehicles()),
                days.mean(moved),
                switches.entrySet().stream()
                        .filter(entry -> entry.getKey().from().arcs().length > 0
                                && entry.getKey().to().arcs().length > 0)
                        .max(Map.Entry.comparingByValue())
                        .map(entry -> awayFromTheUsual(entry.getKey(), heard, blind))
                        .map(change -> new Analysis.Decision(
                                cause.stateNames().get(change.state()),
                                name(change.from(), change.to(), index),
                                name(change.to(), change.from(), index)))
                        .orElse(null));
    }

    /** A switch to the route that the fleet takes on most days anyway is said the other way round: on which report it leaves it. */
    private Switch awayFromTheUsual(Switch change, byte[] heard, Outcomes blind) {
        Map<Integer, Double> leaving = new LinkedHashMap<>();
        for (int journey = 0; journey < with.journeys().size(); journey++) {
            Route[] informed = with.journeys().get(journey).routes();
            Route[] otherwise = blind.journeys().get(journey).routes();
            if (with.journeys().get(journey).events() != null
                    && with.days().share(day -> informed[day].equals(change.to())) > 0.5) {
                for (int day = 0; day < heard.length; day++) {
                    if (heard[day] != change.state()
                            && otherwise[day].equals(change.from())
                            && informed[day].equals(change.from())) {
                        leaving.merge((int) heard[day], with.days().weight(day), Double::sum);
                    }
                }
            }
        }
        return leaving.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(entry -> new Switch(entry.getKey(), change.to(), change.from()))
                .orElse(change);
    }

    /** What tells a route from another: the watched cause if it is on it, and otherwise its longest road, by choice one with a name that the other lacks. */
    private String name(Route route, Route other, int cause) {
        BitSet shared = Sets.of(other.arcs());
        Set<String> otherNames =
                shared.stream().mapToObj(arc -> linkOf(arc).name()).collect(Collectors.toSet());
        Map<String, Double> minutesByName = new LinkedHashMap<>();
        for (int arc : route.arcs()) {
            if (model.roads().revealedBy(arc) == cause && !other.sights().get(cause)) {
                return risks.cause(cause).name();
            }
            Link link = linkOf(arc);
            double weight = (shared.get(arc) ? 0 : 1e-9 + model.graph().mean(arc))
                    * (link.name().isEmpty() ? 1e-4 : otherNames.contains(link.name()) ? 1e-2 : 1);
            minutesByName.merge(link.label(), weight, Double::sum);
        }
        return minutesByName.entrySet().stream()
                .max(Comparator.comparingDouble(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
    }

    private Link linkOf(int arc) {
        return risks.network().link(model.roads().link(arc));
    }
}
