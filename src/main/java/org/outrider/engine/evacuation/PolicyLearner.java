package org.outrider.engine.evacuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.outrider.engine.routing.Graph;
import org.outrider.engine.routing.Sets;
import org.outrider.risk.Risks;

/**
 * Grows a policy for a network of any size, as a decision tree on the trial's days. It starts from a plan for probes
 * sent together. Before each later probe it asks about whichever report best tells when another route would be better,
 * and changes a route only where the gain stands clear of the draws' luck.
 */
final class PolicyLearner {
    private static final int MAX_QUESTIONS_PER_PROBE = 3;
    private static final double STANDARD_ERRORS = 2.5;

    private final Graph graph;
    private final Trial trial;
    private final Days days;
    private final Aim aim;
    private final List<Route> menu;
    private final double threshold;
    private final BooleanSupplier outOfWork;

    /** Another route for the next probe, and what it surely gains on some days. */
    private record Change(int route, double gain) {}

    /** @param threshold where the worst days start under the plan to beat */
    PolicyLearner(Graph graph, Trial trial, Aim aim, List<Route> menu, double threshold, BooleanSupplier outOfWork) {
        this.graph = graph;
        this.trial = trial;
        this.aim = aim;
        this.menu = menu;
        this.threshold = threshold;
        this.outOfWork = outOfWork;
        days = trial.days();
    }

    /** The best policy found that sends the plan's first route first. */
    Policy learn(List<Route> plan) {
        return send(plan, 0, IntStream.range(0, days.size()).toArray(), new BitSet());
    }

    private Policy send(List<Route> plan, int probe, int[] some, BitSet asked) {
        int next = probe + 1;
        if (next == plan.size() || outOfWork.getAsBoolean()) {
            return Policy.fixed(plan.subList(probe, plan.size()));
        }
        double[][] losses = new double[menu.size() + 1][];
        Arrays.setAll(
                losses,
                route -> route > 0 && outOfWork.getAsBoolean()
                        ? losses[0]
                        : aim.losses(trial.ofProbes(changed(plan, next, route), true), threshold));
        return new Policy.Send(
                plan.get(probe), decide(new Stage(plan, next, losses), 0, some, asked, MAX_QUESTIONS_PER_PROBE));
    }

    /** The loss on each day for each choice of one probe's route: 0 is the plan's own, and the menu follows. */
    private record Stage(List<Route> plan, int probe, double[][] losses) {}

    private List<Route> changed(List<Route> plan, int probe, int route) {
        List<Route> changed = new ArrayList<>(plan);
        changed.set(probe, route == 0 ? plan.get(probe) : menu.get(route - 1));
        return changed;
    }

    private Policy decide(Stage stage, int current, int[] some, BitSet asked, int questionsLeft) {
        int route = bestChange(stage, current, some).route();
        int question = Risks.NO_CAUSE;
        double bestGain = 0;
        for (int cause : Sets.minus(Route.sightsOf(stage.plan().subList(0, stage.probe())), asked).stream()
                .toArray()) {
            if (questionsLeft > 0 && !outOfWork.getAsBoolean()) {
                double gain = Arrays.stream(Days.possibleStates(graph, cause))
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
        return Policy.ask(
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
        trial.spend(2L * some.length * stage.losses().length);
        return best.route() == current ? new Change(current, 0) : best;
    }
}
