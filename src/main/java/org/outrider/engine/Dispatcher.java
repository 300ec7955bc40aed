package org.outrider.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.analysis.CurrentRoutes;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.analysis.QuestionSolver;
import org.outrider.engine.belief.Posterior;
import org.outrider.engine.conditioning.SingleSensors;
import org.outrider.engine.driving.Assumption;
import org.outrider.engine.driving.CutOffRisk;
import org.outrider.engine.evaluation.PlanPricing;
import org.outrider.engine.graph.CauseChances;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.Ints;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.proof.Prover;
import org.outrider.engine.run.RunContext;
import org.outrider.network.InputException;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/**
 * Answers the questions that come up during an event, on a problem whose chances take in what has been reported. Under
 * every driving model, no route crosses a road that is known to be closed.
 */
public final class Dispatcher {
    private static final int MAX_CHECKS = 3;

    private Dispatcher() {}

    /** Takes in reports, each a state's index by its cause's id, in the map's order. */
    public static Inference infer(Risks risks, Map<String, Integer> reports) {
        Posterior posterior = new Posterior(new CauseChances(risks, 1));
        List<Cause> causes = new ArrayList<>(risks.causes());
        List<String> impossible = new ArrayList<>();
        reports.forEach((id, state) -> {
            int index = risks.findCause(id)
                    .orElseThrow(() -> new InputException("There is no cause with the id '" + id + "'."));
            Cause cause = causes.get(index);
            if (posterior.chance(index, state) > 0) {
                posterior.learn(index, each -> each == state ? 1 : 0);
            } else {
                impossible.add(id);
            }
            causes.set(
                    index,
                    new Cause(
                            id,
                            cause.name(),
                            cause.stateNames(),
                            IntStream.range(0, cause.stateCount())
                                    .mapToObj(each -> each == state ? 1.0 : 0.0)
                                    .toList()));
        });
        List<Scenario> scenarios = IntStream.range(0, risks.scenarios().size())
                .mapToObj(at -> {
                    Map<String, List<Double>> chances =
                            new LinkedHashMap<>(risks.scenarios().get(at).chances());
                    chances.keySet().removeAll(reports.keySet());
                    return new Scenario(
                            risks.scenarios().get(at).name(),
                            Math.min(1, posterior.weights()[at]),
                            chances);
                })
                .toList();
        return new Inference(risks.withCauses(causes).withScenarios(scenarios), impossible);
    }

    /** With no reports, each trip's expected cost is the one that a plan is measured against. */
    public static Situation situation(Problem problem) {
        try (RunContext run = new RunContext(Settings.defaults(), Monitor.NONE)) {
            return new CurrentRoutes(problem).situation(run);
        }
    }

    /** The probe keeps to the settings' limits on probes, and is chosen by total cost. Trips with no way play no part. */
    public static Advice advice(Problem problem, Settings settings, Monitor monitor) {
        // Those who go and look see truly, whatever the sensors would.
        CurrentRoutes routes = new CurrentRoutes(problem.withAccuracy(1));
        List<CutOff> cutOffs = new ArrayList<>(
                Collections.nCopies(problem.trips().size(), new CutOff(Estimate.exactly(1), List.of())));
        PreparedProblem prepared = routes.findPrepared().orElse(null);
        if (prepared == null) {
            return new Advice(List.of(), null, cutOffs, true);
        }
        Settings plain = settings.withMethod(Method.AUTO)
                .withObjective(Objective.TOTAL_COST)
                .withAnalysis(false);
        try (RunContext run = new RunContext(plain, monitor)) {
            List<Advice.Check> checks = checks(prepared, run);
            List<CutOff> risks = CutOffRisk.of(prepared.fast(), run);
            List<Integer> trips = routes.tripsWithWay();
            for (int at = 0; at < trips.size(); at++) {
                cutOffs.set(
                        trips.get(at), risks.isEmpty() ? new CutOff(Estimate.exactly(0), List.of()) : risks.get(at));
            }
            boolean unknown = risks.isEmpty() && (run.wasCutShort() || trips.size() == cutOffs.size());
            Result probing = new QuestionSolver(prepared, plain, run)
                    .solve(new Question.BestProbes(1))
                    .result();
            return new Advice(
                    checks, probe(probing, trips, prepared.fast()), unknown ? List.of() : cutOffs, !run.wasCutShort());
        }
    }

    /** The fast model shortlists them, and the true one prices them if it differs. */
    private static List<Advice.Check> checks(PreparedProblem prepared, RunContext run) {
        FastModel model = prepared.fast();
        double[] alone = SingleSensors.findSavings(model, run).orElse(new double[0]);
        int[] causes = Ints.top(alone, 2 * MAX_CHECKS);
        List<Estimate> savings;
        try {
            savings = prepared.driving().assumptions().contains(Assumption.FIXED_ROUTES)
                    ? Arrays.stream(causes)
                            .mapToObj(cause -> Estimate.exactly(alone[cause]))
                            .toList()
                    : new PlanPricing(prepared.driving(), run, new Prover(model, run))
                            .savings(Arrays.stream(causes)
                                    .mapToObj(cause -> Deployment.ofTrueSensors(Sets.of(cause)))
                                    .toList());
        } catch (CancellationException stopped) {
            return List.of();
        }
        return IntStream.range(0, causes.length)
                .filter(at -> savings.get(at).value() > model.negligible())
                .mapToObj(at -> {
                    Cause cause = model.roads().risks().cause(causes[at]);
                    Estimate saving = savings.get(at).times(1.0 / model.vehicles());
                    return new Advice.Check(cause.id(), cause.name(), saving.value(), saving.marginOfError());
                })
                .sorted(Comparator.comparingDouble(check -> -check.saving()))
                .limit(MAX_CHECKS)
                .toList();
    }

    private static Advice.@Nullable Scout probe(Result result, List<Integer> trips, FastModel model) {
        if (result.plan().probes().isEmpty() || result.systemSaving() <= model.negligible()) {
            return null;
        }
        Plan.Probe probe = result.plan().probes().get(0);
        return new Advice.Scout(
                new Plan.Probe(trips.get(probe.trip()), probe.links(), probe.expectedCost(), probe.checkpoints()),
                result.saving(),
                false);
    }
}
