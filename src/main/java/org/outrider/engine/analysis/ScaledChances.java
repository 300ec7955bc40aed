package org.outrider.engine.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/** Makes trouble more or less likely. Trouble is any state that costs more, over a cause's links, than its mildest. */
public final class ScaledChances {
    private ScaledChances() {}

    public static Risks of(Risks risks, double factor) {
        List<boolean[]> troubles = IntStream.range(0, risks.causes().size())
                .mapToObj(cause -> troubles(risks, cause))
                .toList();
        List<Scenario> scenarios = risks.scenarios().stream()
                .map(scenario -> {
                    Map<String, List<Double>> chances = new LinkedHashMap<>(scenario.chances());
                    chances.replaceAll((id, own) ->
                            scaled(own, troubles.get(risks.findCause(id).orElseThrow()), factor));
                    return new Scenario(scenario.name(), scenario.chance(), chances);
                })
                .toList();
        return risks.withCauses(IntStream.range(0, troubles.size())
                        .mapToObj(index -> {
                            Cause cause = risks.cause(index);
                            return new Cause(
                                    cause.id(),
                                    cause.name(),
                                    cause.stateNames(),
                                    scaled(cause.chances(), troubles.get(index), factor));
                        })
                        .toList())
                .withScenarios(scenarios);
    }

    private static boolean[] troubles(Risks risks, int cause) {
        double[] totals = new double[risks.cause(cause).stateCount()];
        for (int link : risks.linksOf(cause)) {
            List<Cost> costs = risks.costs(link, cause);
            Arrays.setAll(
                    totals,
                    state -> totals[state]
                            + costs.get(state).totalMinutes()
                            + (costs.get(state).closed() && costs.get(state).delayMinutes() == 0 ? 1 : 0));
        }
        double mildest = Arrays.stream(totals).min().orElseThrow();
        boolean[] troubles = new boolean[totals.length];
        for (int state = 0; state < totals.length; state++) {
            troubles[state] = totals[state] > mildest;
        }
        return troubles;
    }

    private static List<Double> scaled(List<Double> chances, boolean[] troubles, double factor) {
        double trouble = 0;
        double calm = 0;
        int calmStates = 0;
        for (int state = 0; state < troubles.length; state++) {
            trouble += troubles[state] ? chances.get(state) : 0;
            calm += troubles[state] ? 0 : chances.get(state);
            calmStates += troubles[state] ? 0 : 1;
        }
        double wanted = Math.min(1, factor * trouble);
        double[] scaled = new double[troubles.length];
        for (int state = 0; state < scaled.length; state++) {
            double within = troubles[state] ? trouble : calm;
            double share = within > 0 ? chances.get(state) / within : 1.0 / calmStates;
            scaled[state] = Math.min(1, share * (troubles[state] ? wanted : 1 - wanted));
        }
        return Arrays.stream(scaled).boxed().toList();
    }
}
