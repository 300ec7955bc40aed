package org.outrider.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.outrider.engine.belief.Days;
import org.outrider.engine.driving.PlanPlayer;
import org.outrider.engine.evaluation.Loss;
import org.outrider.engine.graph.Graph;
import org.outrider.engine.graph.Route;
import org.outrider.engine.graph.Sets;
import org.outrider.engine.plan.Deployment;
import org.outrider.engine.plan.ProbePolicy;
import org.outrider.risk.Risks;

/**
 * Grows a policy for a network of any size, as a decision tree on the trial's days. It starts from a plan for probes
 * sent together. Before each later probe it asks about whichever report best tells when another route would be better,
 * and changes a route only where the gain stands clear of the draws' luck.
 */
final class PolicyGrowth {
    private static final int MAX_QUESTIONS_PER_PROBE = 3;
    private static final double STANDARD_ERRORS = 2.5;

    private final Graph graph;
    private final PlanPlayer trial;
    private final Days days;
    private final Loss loss;
    private final List<Route> routes;

    private final BooleanSupplier outOfWork;
    private final LongConsumer spend;

    /** Another route for the next probe, and what it surely gains on some days. */
    private record Change(int route, double gain) {}

    /** @param loss one in which each day's figure depends on that day alone */
    PolicyGrowth(
            Graph graph,
            PlanPlayer trial,
            Loss loss,
            List<Route> routes,
            BooleanSupplier outOfWork,
            LongConsumer spend) {
        this.graph = graph;
        this.trial = trial;
        this.loss = loss;
        this.routes = routes;
        this.outOfWork = outOfWork;
        this.spend = spend;
        days = trial.days();
    }

    /** The best policy found that sends the plan's first route first. */
    ProbePolicy learn(List<Route> plan) {
        return send(plan, 0, IntStream.range(0, days.size()).toArray(), new BitSet());
    }

    private ProbePolicy send(List<Route> plan, int probe, int[] some, BitSet asked) {
        int next = probe + 1;
        if (next == plan.size() || outOfWork.getAsBoolean()) {
            return ProbePolicy.fixed(plan.subList(probe, plan.size()));
        }
        double[][] losses = new double[routes.size() + 1][];
        Arrays.setAll(
                losses,
                route -> route > 0 && outOfWork.getAsBoolean()
                        ? losses[0]
                        : loss.byDay(trial.play(Deployment.ofProbes(changed(plan, next, route), true))));
        return new ProbePolicy.Send(
                plan.get(probe), decide(new Stage(plan, next, losses), 0, some, asked, MAX_QUESTIONS_PER_PROBE));
    }

    /** The loss on each day for each choice of one probe's route: 0 is the plan's own, and the others follow. */
    private record Stage(List<Route> plan, int probe, double[][] losses) {}

    private List<Route> changed(List<Route> plan, int probe, int route) {
        List<Route> changed = new ArrayList<>(plan);
        changed.set(probe, route == 0 ? plan.get(probe) : routes.get(route - 1));
        return changed;
    }

    private ProbePolicy decide(Stage stage, int current, int[] some, BitSet asked, int questionsLeft) {
        int route = bestChange(stage, current, some).route();
        int question = Risks.NO_CAUSE;
        double bestGain = 0;
        for (int cause : Sets.minus(
                        stage.plan().subList(0, stage.probe()).stream()
                                .map(Route::awaited)
                                .reduce(new BitSet(), Sets::union),
                        asked)
                .stream()
                .toArray()) {
            if (questionsLeft > 0 && !outOfWork.getAsBoolean()) {
                double gain = Arrays.stream(graph.possibleStates(cause))
                        .mapToDouble(state -> bestChange(stage, route, where(some, cause, state))
                                .gain())
                        .sum();
                question = gain > bestGain ? cause : question;
                bestGain = Math.max(gain, bestGain);
            }
        }
        if (question == Risks.NO_CAUSE) {
            return send(changed(stage.plan(), stage.probe(), route), stage.probe(), some, asked);
        }
        int cause = question;
        return ProbePolicy.ask(
                graph,
                cause,
                state -> decide(stage, route, where(some, cause, state), Sets.with(asked, cause), questionsLeft - 1));
    }

    private int[] where(int[] some, int cause, int state) {
        byte[] states = days.states(cause);
        return Arrays.stream(some).filter(day -> states[day] == state).toArray();
    }

    private Change bestChange(Stage stage, int current, int[] some) {
        double[] now = stage.losses()[current];
        Change best = new Change(current, some.length == 0 ? 0 : 100 * Graph.slack(now[some[0]]));
        for (int route = 0; route < stage.losses().length; route++) {
            double[] then = stage.losses()[route];
            double sum = 0;
            double squares = 0;
            for (int day : some) {
                double gain = days.weight(day) * (now[day] - then[day]);
                sum += gain;
                squares += gain * gain;
            }
            double sure = sum - (days.exact() ? 0 : STANDARD_ERRORS * Math.sqrt(squares));
            best = sure > best.gain() ? new Change(route, sure) : best;
        }
        spend.accept(2L * some.length * stage.losses().length);
        return best.route() == current ? new Change(current, 0) : best;
    }
}
