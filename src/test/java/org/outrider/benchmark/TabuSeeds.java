package org.outrider.benchmark;

import java.io.PrintStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.outrider.engine.Engine;
import org.outrider.engine.Method;
import org.outrider.engine.Monitor;
import org.outrider.engine.Problem;
import org.outrider.engine.Question;
import org.outrider.engine.Result;
import org.outrider.engine.Settings;
import org.outrider.engine.dissertation.DissertationMethod;
import org.outrider.engine.graph.FastModel;
import org.outrider.engine.graph.ProblemGraph;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.SensorBudget;
import org.outrider.engine.run.RunContext;
import org.outrider.engine.testing.BruteForce;
import org.outrider.engine.testing.Reference;

/** How many of 30 seeds take the dissertation's tabu search to the proven optimum, as a Markdown table. */
public final class TabuSeeds {
    private static final int SEEDS = 30;

    private TabuSeeds() {}

    public static void main(String[] args) {
        print(System.out);
    }

    static void print(PrintStream out) {
        out.println("| Network | Sensors | Seeds of 30 at the optimum | Worst λ | Best possible | Mean plans priced |");
        out.println("|---|---|---|---|---|---|");
        for (int count = 3; count <= 6; count++) {
            printRow(out, "I", Reference.network1(1), count);
        }
        for (int count = 3; count <= 6; count++) {
            printRow(out, "II", Reference.network2(1), count);
        }
    }

    private static void printRow(PrintStream out, String name, Problem problem, int count) {
        Question question = new Question.BestSensors(count);
        Settings settings = Settings.defaults().withAnalysis(false);
        Result best = Engine.solve(problem, question, settings.withMethod(Method.EXACT), Monitor.NONE);
        if (!best.provenOptimal()) {
            throw new IllegalStateException("No proven optimum for " + count + " sensors on Network " + name);
        }
        FastModel model = new ProblemGraph(problem).build();
        BruteForce brute = new BruteForce(problem);
        Map<BitSet, Double> costs = new HashMap<>();
        int reached = 0;
        long plans = 0;
        double worst = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            Outcome outcome = search(model, count, seed);
            double cost = costs.computeIfAbsent(
                    outcome.plan(),
                    plan -> brute.total(Set.copyOf(plan.stream().boxed().toList())));
            reached += cost <= best.systemCost() + 1e-9 ? 1 : 0;
            plans += outcome.plansEvaluated();
            worst = Math.max(worst, cost);
        }
        out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.4f | %.4f | %d |%n",
                name,
                count,
                reached,
                worst,
                best.systemCost(),
                plans / SEEDS);
    }

    /** The search of {@code --method dissertation}, without the pricing of perfect information that would follow it. */
    private record Outcome(BitSet plan, long plansEvaluated) {}

    private static Outcome search(FastModel model, int count, int seed) {
        SensorBudget budget =
                new SensorBudget(count, new BitSet(), new double[model.graph().causeCount()], Double.POSITIVE_INFINITY);
        try (RunContext run = new RunContext(Settings.defaults().withSeed(seed).withThreads(1), Monitor.NONE)) {
            DissertationMethod method = new DissertationMethod(model, run);
            BitSet plan = method.sensors(budget, (each, share) -> {}).plan();
            return new Outcome(plan, method.effort(Deployment.ofSensors(plan)).plansEvaluated());
        }
    }
}
