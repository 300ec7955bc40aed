package org.outrider.risk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.network.InputException;

/**
 * Combines the sources of a study's scenarios. They are independent of each other, so there is a scenario for every way of
 * taking one from each. A cause follows only the last source that names it.
 */
final class ScenarioSources {

    /** One for each slice of {@link Togetherness}. */
    private static final List<String> SLICE_NAMES = List.of(
            "Very mild event",
            "Mild event",
            "Moderate event",
            "Serious event",
            "Severe event",
            "Very severe event",
            "Extreme event");

    private final Risks risks;
    private final List<List<Scenario>> sources = new ArrayList<>();

    ScenarioSources(Risks risks) {
        this.risks = risks;
    }

    /** Ties causes, given by index, to the one factor that all rules share. A lone cause has nothing to be tied to. */
    void tie(Map<Integer, Double> togetherByCause) {
        if (togetherByCause.size() > 1) {
            add(Togetherness.scenarios(risks, togetherByCause, SLICE_NAMES::get));
        }
    }

    /** Adds a source, but for what it says of causes that are gone or have another number of states. Returns their ids. */
    Set<String> add(List<Scenario> source) {
        Set<String> lost = new LinkedHashSet<>();
        source.forEach(scenario -> scenario.chances().forEach((id, chances) -> {
            OptionalInt cause = risks.findCause(id);
            if (cause.isEmpty() || risks.cause(cause.getAsInt()).stateCount() != chances.size()) {
                lost.add(id);
            }
        }));
        List<Scenario> usable = without(source, lost);
        Set<String> taken = named(usable);
        sources.replaceAll(earlier -> without(earlier, taken));
        sources.add(usable);
        sources.removeIf(each -> named(each).isEmpty());
        return lost;
    }

    /** The risks under all the sources. */
    Risks combined() {
        double count = sources.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > Scenario.MAX_COUNT) {
            throw new InputException("The study's sets of scenarios combine into "
                    + sources.stream().map(each -> String.valueOf(each.size())).collect(Collectors.joining(" × "))
                    + ", and the limit is " + Scenario.MAX_COUNT
                    + ". Use fewer, or set how much roads fail together to 0, which makes "
                    + SLICE_NAMES.size() + ".");
        }
        return sources.stream()
                .reduce(ScenarioSources::pairs)
                .map(risks::withScenarios)
                .orElse(risks);
    }

    /** The ids of the causes that any of these scenarios names. */
    static Set<String> named(List<Scenario> scenarios) {
        Set<String> ids = new LinkedHashSet<>();
        scenarios.forEach(scenario -> ids.addAll(scenario.chances().keySet()));
        return ids;
    }

    /** The same scenarios, with this before each cause's id. */
    static List<Scenario> prefixed(String prefix, List<Scenario> scenarios) {
        return scenarios.stream()
                .map(scenario -> {
                    Map<String, List<Double>> chances = new LinkedHashMap<>();
                    scenario.chances().forEach((id, states) -> chances.put(prefix + id, states));
                    return new Scenario(scenario.name(), scenario.chance(), chances);
                })
                .toList();
    }

    private static List<Scenario> without(List<Scenario> scenarios, Set<String> ids) {
        return ids.isEmpty()
                ? scenarios
                : scenarios.stream()
                        .map(scenario -> {
                            Map<String, List<Double>> chances = new LinkedHashMap<>(scenario.chances());
                            chances.keySet().removeAll(ids);
                            return new Scenario(scenario.name(), scenario.chance(), chances);
                        })
                        .toList();
    }

    private static List<Scenario> pairs(List<Scenario> firsts, List<Scenario> seconds) {
        List<Scenario> pairs = new ArrayList<>();
        for (Scenario second : seconds) {
            for (Scenario first : firsts) {
                Map<String, List<Double>> chances = new LinkedHashMap<>(first.chances());
                chances.putAll(second.chances());
                pairs.add(
                        new Scenario(second.name() + " + " + first.name(), first.chance() * second.chance(), chances));
            }
        }
        return pairs;
    }
}
