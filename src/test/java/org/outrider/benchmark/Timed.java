package org.outrider.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.outrider.engine.Engine;
import org.outrider.engine.Monitor;
import org.outrider.engine.Plan;
import org.outrider.engine.Problem;
import org.outrider.engine.Progress;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;

/** A run, with each plan that it showed on the way. */
record Timed(Result result, List<Shown> shown) {
    static final Settings PLAIN = Settings.defaults().withAnalysis(false);

    record Shown(double seconds, Plan plan) {}

    static Timed run(Problem problem, Question question, Settings settings) {
        List<Shown> shown = new ArrayList<>();
        long start = System.nanoTime();
        Result result = Engine.solve(problem, question, settings, new Monitor() {
            @Override
            public synchronized void onProgress(Progress progress) {
                if (progress.best() != null
                        && (shown.isEmpty()
                                || !shown.get(shown.size() - 1).plan().equals(progress.best()))) {
                    shown.add(new Shown(since(start), progress.best()));
                }
            }
        });
        return new Timed(result, shown);
    }

    /** The middle one of three by time. The first also warms the JVM up. */
    static Timed median(Problem problem, Question question, Settings settings) {
        return median(
                Stream.generate(() -> run(problem, question, settings)).limit(3).toList());
    }

    static Timed median(List<Timed> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    static double since(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    double seconds() {
        return result.seconds();
    }
}
