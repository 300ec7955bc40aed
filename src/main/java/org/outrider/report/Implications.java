package org.outrider.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outrider.engine.Playbook;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;

/** What a plan's reports say of the scenarios. */
final class Implications {
    /** A scenario whose chance rises by less is not worth a sentence. */
    private static final double NOTABLE_RISE = 0.05;

    private final Summary summary;
    private final Risks risks;

    Implications(Summary summary) {
        this.summary = summary;
        risks = summary.risks();
    }

    /** Whether a cause's chances differ between scenarios, so that a report on it says something of other roads. */
    boolean isTelling(String causeId) {
        return risks.scenarios().stream()
                        .map(scenario -> scenario.chances().get(causeId))
                        .distinct()
                        .count()
                > 1;
    }

    /** "the chance of “major flood” from 20% to 92%", for the scenario that gains most from hearing all of these. */
    Optional<String> findRise(List<Playbook.Condition> conditions) {
        List<Playbook.Condition> telling =
                conditions.stream().filter(each -> isTelling(each.causeId())).toList();
        if (telling.isEmpty()
                || !telling.stream().allMatch(each -> causeOf(each).stateNames().containsAll(each.states()))) {
            return Optional.empty();
        }
        // Inference takes one true state of a cause, so each cause's first state stands in for "this was heard".
        Map<String, Integer> heard = new LinkedHashMap<>();
        telling.forEach(each -> heard.put(each.causeId(), 0));
        Risks recast = risks.withScenarios(risks.scenarios().stream()
                .map(scenario -> {
                    Map<String, List<Double>> chances = new LinkedHashMap<>();
                    telling.forEach(each -> chances.put(each.causeId(), heardOrNot(each, scenario)));
                    return new Scenario(scenario.name(), scenario.chance(), chances);
                })
                .toList());
        return ScenarioOdds.shifts(risks, summary.infer().apply(recast, heard)).stream()
                .max(Comparator.comparingDouble(shift -> shift.chance() - shift.chanceBefore()))
                .filter(shift -> shift.chance() - shift.chanceBefore() >= NOTABLE_RISE)
                .map(shift -> "the chance of “" + shift.name() + "” from " + Figures.percent(shift.chanceBefore())
                        + " to " + Figures.percent(shift.chance()));
    }

    private List<Double> heardOrNot(Playbook.Condition condition, Scenario scenario) {
        Cause cause = causeOf(condition);
        List<Double> chances = Objects.requireNonNull(scenario.chances().get(cause.id()));
        double accuracy = summary.accuracy();
        double heard = 0;
        for (int state = 0; state < cause.stateCount(); state++) {
            if (condition.states().contains(cause.stateNames().get(state))) {
                double truly = chances.get(state);
                heard += accuracy * truly + (1 - accuracy) * (1 - truly) / (cause.stateCount() - 1);
            }
        }
        List<Double> recast = new ArrayList<>(Collections.nCopies(cause.stateCount(), 0.0));
        recast.set(0, Math.min(1, heard));
        recast.set(1, Math.max(0, 1 - heard));
        return recast;
    }

    private Cause causeOf(Playbook.Condition condition) {
        return risks.cause(risks.findCause(condition.causeId()).orElseThrow());
    }
}
