package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outrider.engine.Estimate;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.driving.DayRequest;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.driving.Outcomes;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.evaluation.Loss;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.plan.Verdict;
import org.outrider.engine.run.RunContext;
import org.outrider.risk.Risks;

/**
 * Refines a proposed plan by local moves, scoring each in the true model on the same days. Where those are all the days
 * that there are, trying every plan proves the best. For one thread.
 */
public final class PlanJudge {
    private static final long CHECKING_WORK = 3_000_000;
    private static final int MAX_FIRST_ROUTES = 3;
    static final int SMALL_ARCS = 300;
    private static final long OWN_REPORTS_WORK = 100_000;
    private static final int SHORTLIST = 100;
    private static final double SIDE_SHARE = 0.025;

    private final DrivingModel driving;
    private final RunContext run;
    private final Loss loss;
    private final Deployment start;
    private final long maxWork;
    private final Candidates candidates;
    private final PlanPlayer trial;
    /** Whether each plan is scored on its own reports, which can be listed where whole days are too many. */
    private boolean listsReports;

    private long work;

    /**
     * @param maxWork for each search, in steps of about a nanosecond
     * @param maxListedDays past this many, days are drawn
     */
    public PlanJudge(
            DrivingModel driving,
            RunContext run,
            Loss loss,
            Deployment start,
            boolean withProbes,
            long maxWork,
            long maxListedDays) {
        this.driving = driving;
        this.run = run;
        this.loss = loss;
        this.start = start;
        this.maxWork = maxWork;
        candidates = new Candidates(driving, run, start.sights());
        trial = driving.trialPlayer(candidates.likelyRoutes(), withProbes, maxListedDays, run);
        listsReports = maxListedDays > 0
                && !trial.proves()
                && loss.equals(Loss.TOTAL_COST)
                && driving.assumptions().contains(Assumption.FIXED_ROUTES)
                && driving.fast().graph().arcCount() <= SMALL_ARCS;
    }

    /** The best new sensors, at most {@code count} of them. */
    public Verdict<List<SensorSites.Site>> sensors(
            SensorSites sites, int count, List<SensorSites.Site> proposed, BitSet likelyLinks) {
        Function<List<SensorSites.Site>, Deployment> deploy = added -> Deployment.ofSensors(sites.revealedWith(added));
        SubsetSearch<SensorSites.Site> search = amongSites(sites, count, likelyLinks, Integer.MAX_VALUE, 1);
        search.improve(proposed);
        search.improveFromPairs();
        boolean proven = proves() && search.tryAll() && proves();
        List<SensorSites.Site> best =
                proven || !check(List.of(deploy.apply(search.best()))).equals(start) ? search.best() : proposed;
        boolean spare = best.size() < count && !driving.assumptions().contains(Assumption.FIXED_ROUTES);
        return new Verdict<>(spare ? withWarnings(sites, count, best, likelyLinks) : best, proven);
    }

    /** A search with no proof and no check, for a judge that only proposes. */
    List<SensorSites.Site> buildSensors(
            SensorSites sites, int count, List<SensorSites.Site> given, BitSet likelyLinks, double share) {
        SubsetSearch<SensorSites.Site> search =
                amongSites(sites, count, likelyLinks, (int) (share * SHORTLIST) + count, share);
        search.offer(given.subList(0, Math.min(count, given.size())));
        search.build();
        search.improve(search.best());
        return search.best();
    }

    private SubsetSearch<SensorSites.Site> amongSites(
            SensorSites sites, int count, BitSet likelyLinks, int mostCauses, double share) {
        BitSet existing = sites.revealedWith(List.of());
        return new SubsetSearch<>(
                candidates.causes(proves()).stream()
                        .filter(cause -> !existing.get(cause))
                        .limit(mostCauses)
                        .flatMap(cause -> sites.watching(cause, likelyLinks).stream())
                        .distinct()
                        .toList(),
                count,
                false,
                added -> sites.affords(added)
                        ? score(Deployment.ofSensors(sites.revealedWith(added)))
                        : Double.POSITIVE_INFINITY,
                allowance(share));
    }

    /** Whether every score so far has been exact. */
    private boolean proves() {
        return trial.proves() || listsReports;
    }

    /** Sensors that would save no time go where they can say that a trip is cut off, so that it is not sent. */
    private List<SensorSites.Site> withWarnings(
            SensorSites sites, int count, List<SensorSites.Site> chosen, BitSet likelyLinks) {
        Risks risks = driving.fast().roads().risks();
        List<SensorSites.Site> all = new ArrayList<>(chosen);
        CutOffRisk.of(driving.fast(), run).stream()
                .flatMap(risk -> risk.deciders().stream()
                        .map(decider -> Map.entry(
                                decider.causeId(),
                                risk.chance().value() * decider.share().value())))
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .mapToInt(decider -> risks.findCause(decider.getKey()).orElseThrow())
                .forEachOrdered(cause -> sites.watching(cause, likelyLinks).stream()
                        .limit(all.size() < count && !sites.revealedWith(all).get(cause) ? 1 : 0)
                        .filter(site -> sites.affords(
                                Stream.concat(all.stream(), Stream.of(site)).toList()))
                        .findFirst()
                        .ifPresent(all::add));
        double warned = vehiclesWarned(sites.revealedWith(all));
        for (int at = all.size() - 1; at >= chosen.size(); at--) {
            SensorSites.Site site = all.remove(at);
            if (vehiclesWarned(sites.revealedWith(all)) < warned) {
                all.add(at, site);
            }
        }
        return all;
    }

    private double vehiclesWarned(BitSet sensors) {
        return trial.play(Deployment.ofSensors(sensors)).journeys().stream()
                .mapToDouble(journey ->
                        journey.vehicles() * trial.days().share(day -> journey.routes()[day].arcs().length == 0))
                .sum();
    }

    /** At most {@code count} probes with checkpoints, and none unless they beat that. */
    public List<Route> probesWorthWaitingFor(int count, ProbeLimits limits, boolean inTurn) {
        SubsetSearch<Route> search = new SubsetSearch<>(
                new CheckpointRoutes(driving, run, candidates).list(limits),
                count,
                false,
                probes -> score(Deployment.ofProbes(probes, inTurn)),
                allowance(1));
        search.improve(List.of());
        search.improveFromPairs();
        return !search.best().isEmpty() && clearlyBeatsNothing(Deployment.ofProbes(search.best(), inTurn))
                ? search.best()
                : List.of();
    }

    /** The given routes, each with its best checkpoints unless it has some. */
    public List<Route> checkpoints() {
        CheckpointRoutes options = new CheckpointRoutes(driving, run, candidates);
        List<Route> routes = new ArrayList<>(start.probes().firstRoutes());
        for (int probe = 0; probe < routes.size(); probe++) {
            Route best = routes.get(probe);
            double least = Double.POSITIVE_INFINITY;
            for (Route option : best.checkpoints().length > 0 ? List.<Route>of() : options.along(best)) {
                routes.set(probe, option);
                double value = score(Deployment.ofProbes(routes, start.inTurn()));
                best = value < least ? option : best;
                least = Math.min(least, value);
            }
            routes.set(probe, best);
        }
        return routes;
    }

    /** The best routes that do not depend on reports. */
    public Verdict<List<Route>> probes(ProbeLimits limits) {
        List<Route> proposed = start.probes().firstRoutes();
        Verdict<List<Route>> routes = candidates.probeRoutes(limits, proposed, proves());
        SubsetSearch<Route> search = new SubsetSearch<>(
                routes.plan(),
                proposed.size(),
                true,
                probes -> score(Deployment.ofProbes(probes, start.inTurn())),
                allowance(1));
        search.improve(proposed);
        search.improveFromPairs();
        boolean proven = routes.proven() && search.tryAll() && proves();
        Deployment found = Deployment.ofProbes(search.best(), start.inTurn());
        return new Verdict<>((proven ? found : check(List.of(found))).probes().firstRoutes(), proven);
    }

    /** A policy that does better than sending the proposed routes in turn, or else just that. */
    public ProbePolicy policy(ProbeLimits limits) {
        List<Route> proposed = start.probes().firstRoutes();
        List<Route> routes = driving.assumptions().contains(Assumption.FIXED_ROUTES)
                ? candidates.probeRoutes(limits, proposed, trial.days().exact()).plan()
                : new CheckpointRoutes(driving, run, candidates).forOrders(limits, proposed);
        Loss nearby = loss.near(trial.play(start));
        List<Deployment> found = new ArrayList<>();
        proposed.stream()
                .distinct()
                .limit(MAX_FIRST_ROUTES)
                .forEach(first -> found.add(grow(first, routes, nearby, allowance(1))));
        // A little more work goes on other first routes, and on worst days that start as low as they could.
        Outcomes informed = trial.play(new Deployment(Route.sightsOf(routes), start.probes(), true, true));
        List<Loss> losses = Stream.of(nearby, loss.near(informed)).distinct().toList();
        BooleanSupplier outOfWork = allowance(SIDE_SHARE);
        Stream.concat(proposed.stream(), routes.stream())
                .distinct()
                .takeWhile(first -> !outOfWork.getAsBoolean())
                .flatMap(first -> losses.stream().map(each -> grow(first, routes, each, outOfWork)))
                .distinct()
                .map(plan -> Map.entry(plan, score(plan)))
                .min(Map.Entry.comparingByValue())
                .ifPresent(best -> found.add(best.getKey()));
        return check(found).probes();
    }

    private Deployment grow(Route first, List<Route> routes, Loss nearby, BooleanSupplier outOfWork) {
        List<Route> order = new ArrayList<>(start.probes().firstRoutes());
        order.remove(Math.max(0, order.indexOf(first)));
        order.add(0, first);
        return Deployment.ofPolicy(
                new PolicyGrowth(driving.fast().graph(), trial, nearby, routes, outOfWork, steps -> work += steps)
                        .learn(order));
    }

    private double score(Deployment plan) {
        try {
            PlanPlayer own = listsReports
                    ? driving.player(List.of(plan), new DayRequest(DayRequest.Need.MEANS, 0, OWN_REPORTS_WORK), run)
                    : trial;
            if (listsReports) {
                work += 20_000
                        + 1500L * own.days().size() * driving.fast().journeys().size();
                listsReports = own.days().exact();
            }
            if (listsReports) {
                Outcomes outcomes = own.play(plan);
                return (plan.probes().isFixed()
                                ? Route.totalCost(plan.probes().firstRoutes())
                                : outcomes.days().mean(outcomes.probeCost()).value())
                        + outcomes.days()
                                .mean(outcomes.plusFleet(new double[own.days().size()], Outcomes.OfJourney::expected))
                                .value();
            }
            work += (long) loss.workPerDay() * trial.days().size();
            return loss.mean(trial.play(plan)).value();
        } catch (CancellationException stopped) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private BooleanSupplier allowance(double share) {
        double limit = work + trial.work() + share * maxWork;
        return () -> work + trial.work() > limit || run.stopped();
    }

    /** Whether its gain on fresh days stands clear of their luck. */
    private boolean clearlyBeatsNothing(Deployment plan) {
        PlanPlayer fresh = freshPlayer(List.of(plan));
        double[] with = loss.byDay(fresh.play(plan));
        double[] without = loss.byDay(fresh.play(Deployment.NOTHING));
        Estimate gain = fresh.days().mean(day -> without[day] - with[day]);
        return gain.value()
                > gain.marginOfError()
                        + 100 * Graph.slack(fresh.days().mean(without).value());
    }

    private PlanPlayer freshPlayer(List<Deployment> plans) {
        return driving.player(plans, new DayRequest(DayRequest.Need.WHOLE_DAYS, run.seed("check"), CHECKING_WORK), run);
    }

    /** A search flatters what it finds, so its plans must beat the proposed one on fresh days, with no corner cut. */
    private Deployment check(List<Deployment> found) {
        List<Deployment> plans =
                Stream.concat(Stream.of(start), found.stream()).distinct().toList();
        if (plans.size() == 1 || run.stopped()) {
            return start;
        }
        try {
            PlanPlayer fresh = freshPlayer(plans);
            double[] values = plans.stream()
                    .mapToDouble(plan -> loss.mean(fresh.play(plan)).value())
                    .toArray();
            int best = 0;
            for (int at = 1; at < values.length; at++) {
                best = values[at] + 100 * Graph.slack(values[at]) < values[best] ? at : best;
            }
            return plans.get(best);
        } catch (CancellationException stopped) {
            return start;
        }
    }
}
