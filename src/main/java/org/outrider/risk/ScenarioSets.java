package org.outrider.risk;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.outrider.network.InputException;

/** Keeps scenarios and causes in step: every scenario names the same causes, and those causes' own chances are the mixture. */
final class ScenarioSets {
    private ScenarioSets() {}

    /** Refuses scenarios that cannot be the whole of what may happen. */
    static void check(List<Scenario> scenarios) {
        if (scenarios.size() > Scenario.MAX_COUNT) {
            throw new InputException(
                    "There are " + scenarios.size() + " scenarios, and the limit is " + Scenario.MAX_COUNT + ".");
        }
        if (scenarios.stream().map(Scenario::name).distinct().count() < scenarios.size()) {
            throw new InputException("Two scenarios have the same name.");
        }
        Chances.summingToOne(scenarios.stream().map(Scenario::chance).toList(), "the scenarios");
    }

    /** Each scenario with the chances of every cause that any of them names. */
    static List<Scenario> completed(List<Scenario> scenarios, Risks risks) {
        check(scenarios);
        List<Cause> named = scenarios.stream()
                .flatMap(scenario -> scenario.chances().keySet().stream())
                .distinct()
                .map(id -> risks.cause(risks.findCause(id)
                        .orElseThrow(() -> new InputException(
                                "A scenario names the cause \"" + id + "\", and there is none with that id."))))
                .toList();
        return scenarios.stream()
                .map(scenario -> {
                    Map<String, List<Double>> all = new LinkedHashMap<>();
                    for (Cause cause : named) {
                        List<Double> chances = scenario.chances().getOrDefault(cause.id(), cause.chances());
                        if (chances.size() != cause.stateCount()) {
                            throw new InputException("The scenario \"" + scenario.name() + "\" gives " + cause.name()
                                    + " " + chances.size() + " states, and it has " + cause.stateCount() + ".");
                        }
                        all.put(cause.id(), chances);
                    }
                    return new Scenario(scenario.name(), scenario.chance(), all);
                })
                .toList();
    }

    /** A cause with its chances over all of some completed scenarios. */
    static Cause mixed(Cause cause, List<Scenario> scenarios) {
        if (!scenarios.get(0).chances().containsKey(cause.id())) {
            return cause;
        }
        double total = scenarios.stream().mapToDouble(Scenario::chance).sum();
        double[] chances = new double[cause.stateCount()];
        for (Scenario scenario : scenarios) {
            List<Double> own = Objects.requireNonNull(scenario.chances().get(cause.id()));
            double sum = own.stream().mapToDouble(Double::doubleValue).sum();
            Arrays.setAll(chances, state -> chances[state] + scenario.chance() / total * own.get(state) / sum);
        }
        return new Cause(
                cause.id(),
                cause.name(),
                cause.stateNames(),
                Arrays.stream(chances).mapToObj(chance -> Math.min(1, chance)).toList());
    }

    /** The same scenarios, naming only some causes; or none if that leaves them naming nothing. */
    static List<Scenario> keeping(List<Scenario> scenarios, Set<String> ids) {
        if (scenarios.isEmpty() || ids.containsAll(scenarios.get(0).chances().keySet())) {
            return scenarios;
        }
        List<Scenario> kept = scenarios.stream()
                .map(scenario -> {
                    Map<String, List<Double>> some = new LinkedHashMap<>(scenario.chances());
                    some.keySet().retainAll(ids);
                    return new Scenario(scenario.name(), scenario.chance(), some);
                })
                .toList();
        return kept.get(0).chances().isEmpty() ? List.of() : kept;
    }
}
