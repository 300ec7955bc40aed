package org.outrider.engine.belief;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.graph.CauseChances;

/** Bayes' rule, for causes that are independent within each scenario. For one thread. */
public final class Posterior {
    private final CauseChances prior;
    /** By cause, how likely all that has been learnt of it is in each of its states. */
    private final Map<Integer, double[]> evidence = new HashMap<>();

    private final double[] weights;
    private double[] assumed = {};
    private boolean stale;

    public Posterior(CauseChances prior) {
        this.prior = prior;
        weights = prior.scenarioWeights().clone();
    }

    /** Takes in something that has this likelihood in each state of a cause. */
    public void learn(int cause, IntToDoubleFunction likelihood) {
        double[] before = evidence.get(cause);
        double[] after = new double[prior.of(cause).length];
        Arrays.setAll(after, state -> likelihood.applyAsDouble(state) * (before == null ? 1 : before[state]));
        evidence.put(cause, after);
        stale |= prior.isLinked(cause);
    }

    /** Takes in something that has this likelihood in each scenario, in place of the last such thing. Empty for none. */
    void assume(double[] likelihood) {
        assumed = likelihood;
        stale = true;
    }

    public void forget(int cause) {
        stale |= evidence.remove(cause) != null && prior.isLinked(cause);
    }

    /** Of each scenario. Not a copy. */
    public double[] weights() {
        if (stale) {
            stale = false;
            System.arraycopy(prior.scenarioWeights(), 0, weights, 0, weights.length);
            if (assumed.length > 0) {
                double total = chanceOf(assumed, weights);
                Arrays.setAll(weights, scenario -> weights[scenario] * assumed[scenario] / total);
            }
            evidence.forEach((cause, likelihood) -> {
                double total = 0;
                for (int scenario = 0; prior.isLinked(cause) && scenario < weights.length; scenario++) {
                    weights[scenario] *= chanceOf(likelihood, prior.in(scenario, cause));
                    total += weights[scenario];
                }
                for (int scenario = 0; total > 0 && scenario < weights.length; scenario++) {
                    weights[scenario] /= total;
                }
            });
        }
        return weights;
    }

    private static double chanceOf(double[] likelihood, double[] chances) {
        double chance = 0;
        for (int state = 0; state < chances.length; state++) {
            chance += likelihood[state] * chances[state];
        }
        return chance;
    }

    /** Of each of a cause's states. It may not be a copy. */
    public double[] chances(int cause) {
        double[] likelihood = evidence.isEmpty() ? null : evidence.get(cause);
        if (likelihood == null && !prior.isLinked(cause)) {
            return prior.of(cause);
        }
        double[] chances = new double[prior.of(cause).length];
        double[] mixed = prior.isLinked(cause) ? weights() : new double[] {1};
        for (int scenario = 0; scenario < mixed.length; scenario++) {
            double[] own = prior.in(scenario, cause);
            double scale = mixed[scenario] == 0 || likelihood == null
                    ? mixed[scenario]
                    : mixed[scenario] / chanceOf(likelihood, own);
            for (int state = 0; scale > 0 && state < chances.length; state++) {
                chances[state] += scale * own[state] * (likelihood == null ? 1 : likelihood[state]);
            }
        }
        return chances;
    }

    /** Of a state of a cause, or of a sensor's saying it. */
    public double chance(int number, int state) {
        int cause = prior.causeOf(number);
        double[] chances = chances(cause);
        return !prior.isReading(number)
                ? chances[state]
                : IntStream.range(0, chances.length)
                        .mapToDouble(truth -> chances[truth] * prior.chanceOfReading(cause, state, truth))
                        .sum();
    }

    /** Takes in a state of a cause, or a sensor's saying it. */
    public void hear(int number, int state) {
        int cause = prior.causeOf(number);
        learn(
                cause,
                truth -> prior.isReading(number) ? prior.chanceOfReading(cause, state, truth) : truth == state ? 1 : 0);
    }

    /** Returns what to pass to {@link #restore}, to undo whatever is then learnt of a cause. */
    double @Nullable [] save(int cause) {
        return evidence.get(cause);
    }

    void restore(int cause, double @Nullable [] saved) {
        forget(cause);
        if (saved != null) {
            learn(cause, state -> saved[state]);
        }
    }
}
