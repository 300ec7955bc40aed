package org.outrider.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.outrider.engine.pricing.SingleSensors;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.network.InputException;

/** The engine's entry point. Bad input is refused with an {@link org.outrider.network.InputException}. */
public final class Engine {
    private static final List<Double> SENSITIVITY_FACTORS = List.of(0.5, 2.0);

    private Engine() {}

    /** Answers a question. A cancelled or timed-out run still returns its best plan, priced more roughly. */
    public static Result solve(Problem problem, Question question, Settings settings, Monitor monitor) {
        try (Run run = start(settings, monitor)) {
            return new Solver(problem, settings, monitor, run).answer(question);
        }
    }

    /** Each trip's route without information, as link ids. Quick enough to check a trip while it is edited. */
    public static List<List<String>> usualRoutes(Problem problem) {
        Model model = new Models(problem).build();
        return model.journeys().stream()
                .map(journey -> model.roads().linkIds(journey.usualRoute()))
                .toList();
    }

    /**
     * What one sensor alone would save each vehicle, exactly, by cause id. Causes worth nothing are left out, and so is
     * everything if the monitor cancels.
     */
    public static Map<String, Double> singleSensorSavings(Problem problem, Monitor monitor) {
        Model model = new Models(problem).build();
        try (Run run = start(Settings.defaults(), monitor)) {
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
        boolean oneByOne = settings.probing().release() == Probing.Release.ONE_BY_ONE
                && question instanceof Question.BestProbes probes
                && probes.count() > 1;
        if (oneByOne || !settings.objective().equals(Objective.TOTAL_COST)) {
            throw new InputException("Other chances can be tried only for the total cost, with probes sent together.");
        }
        Question given = plan.asQuestion();
        Question best = question;
        if (question instanceof Question.GivenSensors || question instanceof Question.GivenProbes) {
            best = plan.probes().isEmpty()
                    ? new Question.BestSensors(Math.max(
                            1, Math.min(Question.MAX_SENSORS, plan.sensors().size())))
                    : new Question.BestProbes(plan.probes().size());
        }
        Settings plain = settings.withAnalysis(false);
        List<Sensitivity> tried = new ArrayList<>();
        for (double factor : SENSITIVITY_FACTORS) {
            Problem changed = new Problem(Odds.scaled(problem.risks(), factor), problem.trips(), problem.access());
            Monitor part = part(monitor, tried.size(), SENSITIVITY_FACTORS.size());
            Result bestPlan = solve(changed, best, plain, part);
            tried.add(new Sensitivity(factor, solve(changed, given, plain, part), bestPlan));
        }
        return tried;
    }

    /** Does a slow task, such as reading a network, while the engine warms up beside it for a first run. */
    public static <T> T warmUpDuring(Supplier<T> task) {
        return WarmUp.during(task);
    }

    static Run start(Settings settings, Monitor monitor) {
        return new Run(
                settings.seed(),
                settings.threads(),
                Objects.requireNonNullElse(settings.timeLimitSeconds(), Double.POSITIVE_INFINITY),
                monitor::isCancelled);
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
