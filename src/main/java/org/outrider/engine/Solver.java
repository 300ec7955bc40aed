package org.outrider.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.evacuation.Deployment;
import org.outrider.engine.evacuation.ExactPolicy;
import org.outrider.engine.evacuation.Policy;
import org.outrider.engine.evacuation.Route;
import org.outrider.engine.evacuation.Tuner;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.proof.Verdict;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.ProbeLimits;
import org.outrider.engine.routing.Run;
import org.outrider.network.InputException;

/** Takes one question through its stages: choosing a plan, pricing it and analysing it. */
final class Solver {
    /** For a search under another objective, and for an exact policy, in steps of about a nanosecond. */
    private static final long TUNING_WORK = 1_000_000_000L;

    private static final long POLICY_WORK = 3_000_000_000L;
    private static final int EXACT_METHOD_FACTOR = 30;

    private final Settings settings;
    private final Monitor monitor;
    private final Run run;
    private final Models models;
    private final Model model;
    private final Planner planner;
    private final @Nullable DissertationPlanner dissertation;
    private final Objective objective;
    private final ProbeLimits limits;
    private final boolean inTurn;

    /** A result, and its plan in a form that can be played. */
    record Solved(Result result, Deployment deployment) {}

    Solver(Problem problem, Settings settings, Monitor monitor, Run run) {
        this.settings = settings;
        this.monitor = monitor;
        this.run = run;
        objective = settings.objective();
        limits = settings.probing().limits();
        inTurn = settings.probing().release() == Probing.Release.ONE_BY_ONE;
        monitor.onProgress(new Progress(Progress.Stage.PREPARING, 0, null));
        models = new Models(problem);
        model = models.build();
        planner = new Planner(model, run, monitor);
        dissertation = settings.method() == Method.DISSERTATION ? new DissertationPlanner(model, run, monitor) : null;
    }

    Result answer(Question question) {
        return solve(question).result();
    }

    Solved solve(Question question) {
        if (question instanceof Question.BestSensors asked) {
            return bestSensors(asked);
        }
        if (question instanceof Question.BestProbes asked) {
            return bestProbes(asked.count());
        }
        if (question instanceof Question.GivenSensors given) {
            return givenSensors(given.links().stream().distinct().toList());
        }
        Itineraries itineraries = new Itineraries(model, models);
        Choice choice = Choice.ofProbes(
                model,
                ((Question.GivenProbes) question)
                        .probes().stream().map(itineraries::route).toList(),
                false);
        return finish(choice, 0, false, analyst -> analyst.ofProbes(limits, false));
    }

    private Solved bestSensors(Question.BestSensors asked) {
        refuseWhatTheDissertationLacks(false);
        SensorSites sites = new SensorSites(model, asked.sites());
        int count = asked.count();
        int all = count + asked.sites().existing().size();
        Choice cheapest = dissertation != null
                ? dissertation.bestSensors(sites, count)
                : planner.bestSensors(sites, count, resolve());
        // With one trip and nobody to wait for, the last vehicle arrives when every other does.
        if (isTotalCost()
                || (objective.equals(Objective.CLEARANCE_TIME)
                        && model.journeys().size() == 1)) {
            return finish(cheapest, all, cheapest.proven(), analyst -> analyst.ofSensors(sites, count, true));
        }
        Verdict<BitSet> tuned = tuner(cheapest, false).sensors(sites.budget(count), cheapest.revealed());
        return finish(
                planner.sensors(sites, tuned.plan(), false),
                all,
                tuned.proven(),
                analyst -> analyst.ofSensors(sites, count, false));
    }

    private Solved bestProbes(int count) {
        refuseWhatTheDissertationLacks(inTurn);
        Choice choice = dissertation != null
                ? dissertation.bestProbes(count, limits)
                : planner.bestProbes(count, limits, resolve());
        boolean proven = choice.proven();
        if (!isTotalCost()) {
            Verdict<List<Route>> tuned = tuner(choice, true).probes(routes(choice), limits, inTurn);
            choice = Choice.ofProbes(
                    model, tuned.plan().stream().map(Route::drive).toList(), false);
            proven = tuned.proven();
        }
        return inTurn && count > 1
                ? oneByOne(choice)
                : finish(choice, 0, proven, analyst -> analyst.ofProbes(limits, isTotalCost()));
    }

    /** Starts from the best routes that depend on no report, so the policy is never worse than sending those in turn. */
    private Solved oneByOne(Choice fixed) {
        List<Route> routes = routes(fixed);
        planner.report(Progress.Stage.SEARCHING, 0.72, fixed);
        Optional<Policy> exact =
                ExactPolicy.find(model, run, objective.aim(), routes.size(), limits, scaled(POLICY_WORK));
        Policy policy = exact.orElseGet(() -> tuner(fixed, true).policy(routes, limits));
        PolicyAppraiser appraiser = new PolicyAppraiser(model, run, routes, price(fixed, 0));
        PolicyAppraiser.Priced priced = appraiser.price(policy);
        if (exact.isEmpty()
                && isTotalCost()
                && appraiser.systemCost(priced) > appraiser.systemCost(appraiser.priceFixed())) {
            priced = appraiser.priceFixed();
        }
        Deployment deployment = Deployment.ofProbes(priced.policy(), true);
        Result result = appraiser.appraise(priced, objective, exact.isPresent());
        return new Solved(ended(forecast(result, deployment, exact.isPresent()), null), deployment);
    }

    private Solved givenSensors(List<String> links) {
        Choice choice =
                Choice.ofSensors(links, SensorSites.revealedBy(model.roads().risks(), links), false);
        int count = Math.min(Question.MAX_SENSORS, links.size());
        return finish(
                choice,
                links.size(),
                false,
                analyst -> analyst.ofSensors(new SensorSites(model, Sites.ANY), count, false));
    }

    private void refuseWhatTheDissertationLacks(boolean oneByOne) {
        if (dissertation != null && (oneByOne || !isTotalCost())) {
            throw new InputException("The dissertation's method only minimises the total cost, with probes sent"
                    + " together. Choose another method.");
        }
    }

    private boolean isTotalCost() {
        return objective.equals(Objective.TOTAL_COST);
    }

    private Tuner tuner(Choice start, boolean withProbes) {
        return new Tuner(model, run, objective.aim(), scaled(TUNING_WORK), start.revealed(), withProbes);
    }

    private long scaled(long work) {
        return settings.method() == Method.EXACT ? EXACT_METHOD_FACTOR * work : work;
    }

    private List<Route> routes(Choice choice) {
        return choice.probes().stream().map(probe -> new Route(model, probe)).toList();
    }

    private Prover.Resolve resolve() {
        return settings.method() == Method.EXACT ? Prover.Resolve.DOGGED : Prover.Resolve.USUAL;
    }

    private Result price(Choice choice, int sensorCount) {
        planner.report(Progress.Stage.PRICING, 0.75, choice);
        Result.Effort effort = dissertation != null ? dissertation.effort(choice) : null;
        return new Appraiser(model, run, planner.prover()).appraise(choice, sensorCount, effort);
    }

    /** @param proven whether no plan has a lower value of the objective */
    private Solved finish(Choice choice, int sensorCount, boolean proven, Function<Analyst, Analysis> analyse) {
        Result priced = price(choice, sensorCount);
        Deployment deployment = choice.probes().isEmpty()
                ? Deployment.ofSensors(choice.revealed())
                : Deployment.ofProbes(Policy.fixed(routes(choice)), inTurn);
        Result result = forecast(priced, deployment, isTotalCost() ? priced.provenOptimal() : proven);
        Analysis analysis = null;
        if (settings.analysis() && !run.stopped()) {
            planner.report(Progress.Stage.ANALYSING, 0.85, choice);
            analysis = analyse.apply(new Analyst(model, run, planner, choice, priced));
        }
        return new Solved(ended(result, analysis), deployment);
    }

    private Result forecast(Result result, Deployment deployment, boolean proven) {
        Outlook outlook = new Forecaster(model, run, deployment, objective).of(result, settings.analysis());
        return result.withOutlook(outlook, proven, run.seconds());
    }

    private Result ended(Result result, @Nullable Analysis analysis) {
        if (!run.wasCutShort()) {
            return result.finished(Result.Ending.FINISHED, analysis);
        }
        return result.finished(monitor.isCancelled() ? Result.Ending.CANCELLED : Result.Ending.TIME_LIMIT, null);
    }
}
