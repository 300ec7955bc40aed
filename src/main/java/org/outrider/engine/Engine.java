package org.outrider.engine;

import java.util.List;
import java.util.Map;

/** The engine's entry point. Bad input is refused with an {@link org.outrider.network.InputException}. */
@SuppressWarnings("DoNotCallSuggester")
public final class Engine {
    private Engine() {}

    /** Answers a question. A cancelled or timed-out run still returns its best plan, priced more roughly. */
    public static Result solve(Problem problem, Question question, Settings settings, Monitor monitor) {
        throw new UnsupportedOperationException("The solver is not written yet");
    }

    /** Each trip's route without information, as link ids. Quick enough to check a trip while it is edited. */
    public static List<List<String>> usualRoutes(Problem problem) {
        throw new UnsupportedOperationException("The solver is not written yet");
    }

    /** What one sensor alone would save each vehicle, exactly, by cause id. Causes worth nothing are left out. */
    public static Map<String, Double> singleSensorSavings(Problem problem, Monitor monitor) {
        throw new UnsupportedOperationException("The solver is not written yet");
    }

    /** Tries the plan that answered a question with the chances of trouble halved, then doubled. */
    public static List<Sensitivity> sensitivity(
            Problem problem, Question question, Plan plan, Settings settings, Monitor monitor) {
        throw new UnsupportedOperationException("The solver is not written yet");
    }
}
