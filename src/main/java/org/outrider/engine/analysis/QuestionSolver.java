package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.outrider.engine.Analysis;
import org.outrider.engine.Driving;
import org.outrider.engine.Method;
import org.outrider.engine.Objective;
import org.outrider.engine.Outlook;
import org.outrider.engine.Probing;
import org.outrider.engine.Progress;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.Sites;
import org.outrider.engine.Warning;
import org.outrider.engine.dissertation.DissertationMethod;
import org.outrider.engine.driving.DrivingModel;
import org.outrider.engine.evaluation.OutlookPricing;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.evaluation.PricedPlan;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.GivenRoutes;
import org.outrider.engine.plan.NamedPlan;
import org.outrider.engine.plan.ProbeLimits;
import org.outrider.engine.plan.Proposer;
import org.outrider.engine.plan.SensorSites;
import org.outrider.engine.playbook.Price;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.search.InferringProposer;
import org.outrider.engine.search.PlanSearch;
import org.outrider.engine.search.PoolProposer;
import org.outrider.network.InputException;

/** Takes one question through its stages: choosing a plan, pricing it and analysing it. */
public final class QuestionSolver {
    private final PreparedProblem problem;
    private final DrivingModel driving;
    private final Settings settings;
    private final RunContext run;
    private final Prover prover;
    private final PoolProposer pool;
    private final Proposer proposer;
    private final PlanSearch search;
    private final PlanPricing pricing;
    private final boolean inTurn;
    private final List<Warning> warnings = new ArrayList<>();

    /** A result whose warnings are not yet worded, and its plan in a form that can be played. */
    public record Solved(Result result, Deployment deployment) {}

    public QuestionSolver(PreparedProblem problem, Settings settings, RunContext run) {
        this.problem = problem;
        this.settings = settings;
        this.run = run;
        driving = problem.driving();
        inTurn = settings.probing().release() == Probing.Release.ONE_BY_ONE;
        prover = new Prover(problem.fast(), run);
        pool = new PoolProposer(
                problem.fast(),
                run,
                prover,
                settings.method() == Method.EXACT ? Prover.Effort.DOGGED : Prover.Effort.USUAL);
        proposer = settings.method() == Method.DISSERTATION ? new DissertationMethod(problem.fast(), run) : pool;
        search = new PlanSearch(driving, settings, run, proposer);
        pricing = new PlanPricing(driving, run, prover);
        if (problem.places().anyPinIsFar()) {
            warnings.add(Warning.PIN_FAR_FROM_ROAD);
        }
    }

    public Solved solve(Question question) {
        if (settings.objective().kind() == Objective.Kind.ON_TIME
                && !how().turnsBack()
                && IntStream.range(0, problem.fast().graph().arcCount())
                        .anyMatch(problem.fast().roads()::mayClose)) {
            throw new InputException(
                    "On fixed routes a closed road is only a delay, so vehicles that are cut off could count as on time. Choose the turn-back model.");
        }
        if (question instanceof Question.BestSensors asked) {
            refuseWhatTheDissertationLacks(false);
            SensorSites sites = new SensorSites(problem.fast(), asked.sites());
            int all = asked.count() + asked.sites().existing().size();
            return finish(
                    price(search.sensors(sites, asked.count())),
                    all,
                    analysis -> analysis.ofSensors(
                            sites,
                            asked.count(),
                            !search.needsJudging(false),
                            settings.objective().equals(Objective.TOTAL_COST)));
        }
        if (question instanceof Question.BestProbes asked) {
            refuseWhatTheDissertationLacks(inTurn);
            NamedPlan fixed = search.probes(asked.count(), inTurn);
            if (fixed.probes().isEmpty()) {
                warnings.add(Warning.NO_PROBE_WORTH_WAITING_FOR);
            }
            return finishProbes(
                    inTurn && fixed.probes().size() > 1 ? oneByOne(fixed) : price(fixed), !search.needsJudging(true));
        }
        if (question instanceof Question.GivenSensors given) {
            List<String> links = given.links().stream().distinct().toList();
            NamedPlan plan = NamedPlan.ofSensors(
                    links, SensorSites.revealedBy(problem.fast().roads().risks(), links), false);
            int count = Math.min(Question.MAX_SENSORS, links.size());
            return finish(
                    price(plan),
                    links.size(),
                    analysis -> analysis.ofSensors(new SensorSites(problem.fast(), Sites.ANY), count, false, false));
        }
        GivenRoutes routes = new GivenRoutes(problem.fast(), problem.places());
        return finishProbes(
                price(search.given(
                        ((Question.GivenProbes) question)
                                .probes().stream().map(routes::route).toList(),
                        inTurn)),
                false);
    }

    /** Prices the orders that were chosen for the same roads and trips under other chances. */
    public Solved priceOrders(Deployment chosen) {
        return finishProbes(price(NamedPlan.ofPolicy(chosen.on(problem.fast()).probes(), false)), false);
    }

    /** Orders that are not proven must also beat, on the days that price them, the routes that they started from. */
    private PricedPlan oneByOne(NamedPlan fixed) {
        NamedPlan orders = search.policy(fixed);
        run.report(Progress.Stage.PRICING, 0.75, orders.plan());
        Price ofFixed = pricing.price(fixed.deployment());
        PricedPlan plain = new PricedPlan(
                driving, pricing, NamedPlan.ofPolicy(fixed.deployment().probes(), orders.proven()), ofFixed);
        if (orders.deployment().equals(fixed.deployment())) {
            return plain;
        }
        PricedPlan priced = new PricedPlan(
                driving,
                pricing,
                orders,
                how().turnsBack()
                        ? pricing.price(orders.deployment())
                        : pricing.priceBeside(orders.deployment(), fixed.deployment(), ofFixed));
        return !orders.proven()
                        && settings.objective().equals(Objective.TOTAL_COST)
                        && priced.systemCost() > plain.systemCost()
                ? plain
                : priced;
    }

    private Driving how() {
        return problem.places().problem().driving();
    }

    private void refuseWhatTheDissertationLacks(boolean oneByOne) {
        if (settings.method() == Method.DISSERTATION
                && (oneByOne
                        || how().turnsBack()
                        || InferringProposer.isNeededBy(driving)
                        || !settings.objective().equals(Objective.TOTAL_COST))) {
            throw new InputException(
                    "The dissertation's method only minimises the total cost, with probes sent"
                            + " together on fixed routes, with one scenario and sensors that are never wrong. Choose another method.");
        }
    }

    private PricedPlan price(NamedPlan plan) {
        run.report(Progress.Stage.PRICING, 0.75, plan.plan());
        return new PricedPlan(driving, pricing, plan, pricing.price(plan.deployment()));
    }

    private Solved finishProbes(PricedPlan priced, boolean cheapest) {
        return finish(priced, 0, analysis -> analysis.ofProbes(ProbeLimits.of(settings.probing()), cheapest));
    }

    private Solved finish(PricedPlan priced, int sensorCount, Function<PlanAnalysis, Analysis> analyse) {
        Deployment deployment = priced.named().deployment();
        Result.Effort effort = proposer.effort(deployment);
        Outlook outlook = new OutlookPricing(driving, run, priced, settings.objective()).outlook(settings.analysis());
        double seconds = run.seconds();
        Analysis analysis = null;
        if (settings.analysis() && !priced.hasOrders() && !run.stopped()) {
            run.report(Progress.Stage.ANALYSING, 0.85);
            try {
                analysis = analyse.apply(new PlanAnalysis(
                        driving,
                        run,
                        pool,
                        prover,
                        pricing,
                        priced,
                        priced.named().proven() || priced.meetsBound(sensorCount)));
            } catch (CancellationException stopped) {
                analysis = null;
            }
        }
        return new Solved(
                priced.result(
                        sensorCount,
                        how(),
                        warnings,
                        outlook,
                        effort,
                        run.wasCutShort() ? null : analysis,
                        seconds,
                        run.ending()),
                deployment);
    }
}
