package org.outrider.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.outrider.engine.analysis.PreparedProblem;
import org.outrider.engine.analysis.QuestionSolver;
import org.outrider.engine.analysis.Variations;
import org.outrider.engine.analysis.WarmUp;
import org.outrider.engine.conditioning.SingleSensors;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.run.RunContext;
import org.outrider.report.Warnings;

/** The engine's entry point. Bad input is refused with an {@link org.outrider.network.InputException}. */
public final class Engine {

    private Engine() {}

    /** Answers a question. A cancelled or timed-out run still returns its best plan, priced more roughly. */
    public static Result solve(Problem problem, Question question, Settings settings, Monitor monitor) {
        return solve(() -> PreparedProblem.of(problem), settings, monitor, solver -> solver.solve(question))
                .result();
    }

    /** Each trip's route without information, as link ids. Quick enough to check a trip while it is edited. */
    public static List<List<String>> usualRoutes(Problem problem) {
        PreparedProblem prepared = PreparedProblem.of(problem);
        return IntStream.range(0, problem.trips().size())
                .mapToObj(trip -> prepared.places()
                        .roads()
                        .linkIds(prepared.driving().usualRoute(trip).arcs()))
                .toList();
    }

    /**
     * What one sensor alone would save each vehicle, by cause id: exactly on fixed routes, by one cause at a time, and otherwise as the fast model has it. Causes worth nothing are left out, and so is
     * everything if the monitor cancels.
     */
    public static Map<String, Double> singleSensorSavings(Problem problem, Monitor monitor) {
        FastModel model = PreparedProblem.of(problem).fast();
        try (RunContext run = new RunContext(Settings.defaults(), monitor)) {
            double[] savings = SingleSensors.findSavings(model, run).orElse(new double[0]);
            Map<String, Double> byCause = new LinkedHashMap<>();
            for (int cause = 0; cause < savings.length; cause++) {
                if (savings[cause] > model.negligible()) {
                    byCause.put(problem.risks().cause(cause).id(), savings[cause] / model.vehicles());
                }
            }
            return byCause;
        }
    }

    /** Tries the plan that answered a question with the chances of trouble halved, then doubled. */
    public static List<Sensitivity> sensitivity(
            Problem problem, Question question, Plan plan, Settings settings, Monitor monitor) {
        return sensitivity(problem, question, plan, settings, monitor, Set.of(Sensitivity.Varied.CHANCES));
    }

    /** Tries that plan with each of some assumptions halved, then doubled, as far as they apply to it. */
    public static List<Sensitivity> sensitivity(
            Problem problem,
            Question question,
            Plan plan,
            Settings settings,
            Monitor monitor,
            Set<Sensitivity.Varied> varied) {
        Settings plain = settings.withAnalysis(false);
        List<Variations.Variation> variations = Variations.of(
                problem,
                question instanceof Question.BestSensors || !plan.sensors().isEmpty(),
                varied);
        boolean oneByOne = settings.probing().release() == Probing.Release.ONE_BY_ONE
                && question instanceof Question.BestProbes probes
                && probes.count() > 1
                && !plan.probes().isEmpty();
        int parts = variations.size();
        // A plan names only the first of probes sent one by one, so their orders are found again.
        Deployment orders = oneByOne
                ? solve(
                                () -> PreparedProblem.of(problem),
                                plain,
                                part(monitor, 0, 2 * parts),
                                solver -> solver.solve(question))
                        .deployment()
                : null;
        Question best = question;
        if (question instanceof Question.GivenSensors || question instanceof Question.GivenProbes) {
            best = plan.probes().isEmpty()
                    ? new Question.BestSensors(Math.max(
                            1, Math.min(Question.MAX_SENSORS, plan.sensors().size())))
                    : new Question.BestProbes(plan.probes().size());
        }
        List<Sensitivity> tried = new ArrayList<>();
        for (Variations.Variation variation : variations) {
            Problem changed = variation.problem();
            Result bestPlan = solve(changed, best, plain, part(monitor, 2 * tried.size(), 2 * parts));
            Monitor part = part(monitor, 2 * tried.size() + 1, 2 * parts);
            Result samePlan = solve(
                            () -> PreparedProblem.of(changed),
                            plain,
                            part,
                            solver -> orders == null ? solver.solve(plan.asQuestion()) : solver.priceOrders(orders))
                    .result();
            tried.add(new Sensitivity(variation.factor(), samePlan, bestPlan, variation.varied()));
        }
        return tried;
    }

    /** Does a slow task, such as reading a network, while the engine warms up beside it for a first run. */
    public static <T> T warmUpDuring(Supplier<T> task) {
        return WarmUp.during(task);
    }

    /** Runs a solver, with the time to prepare its problem counted, and words its warnings. */
    static QuestionSolver.Solved solve(
            Supplier<PreparedProblem> problem,
            Settings settings,
            Monitor monitor,
            Function<QuestionSolver, QuestionSolver.Solved> task) {
        try (RunContext run = new RunContext(settings, monitor)) {
            run.report(Progress.Stage.PREPARING, 0);
            QuestionSolver.Solved solved = task.apply(new QuestionSolver(problem.get(), settings, run));
            Result result = solved.result();
            return new QuestionSolver.Solved(
                    result.withWarnings(result.warningKinds().stream()
                            .map(Warnings::sentence)
                            .toList()),
                    solved.deployment());
        }
    }

    static Monitor part(Monitor whole, int index, int parts) {
        return new Monitor() {
            @Override
            public void onProgress(Progress progress) {
                whole.onProgress(new Progress(progress.stage(), (index + progress.fraction()) / parts, null));
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
