package org.outrider.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.outrider.engine.pricing.Figure;
import org.outrider.engine.pricing.SensorEffects;
import org.outrider.engine.routing.Model;
import org.outrider.engine.routing.Run;
import org.outrider.engine.routing.Sets;
import org.outrider.network.Link;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;

/** Says why each sensor is in a plan. */
final class SensorReasons {
    /** Past this many sensors, pricing the plan without each takes too long to be worth trying. */
    private static final int MAX_PRICED_APART = 20;

    private final Model model;
    private final Risks risks;

    private SensorReasons(Model model) {
        this.model = model;
        risks = model.roads().risks();
    }

    static List<Analysis.SensorValue> of(Model model, Run run, Appraiser appraiser, Choice choice, Figure saving) {
        Risks risks = model.roads().risks();
        int[] causes = choice.revealed().stream().toArray();
        List<SensorEffects.Effect> effects = SensorEffects.of(model, run, choice.revealed(), causes);
        boolean refine = saving.exact()
                && causes.length <= MAX_PRICED_APART
                && effects.stream().anyMatch(effect -> !effect.loss().exact());
        List<Figure> without = refine
                ? appraiser.savings(choice.revealed().stream()
                        .mapToObj(cause -> Sets.without(choice.revealed(), cause))
                        .toList())
                : List.of();
        List<Integer> watched = choice.plan().sensors().stream()
                .map(link -> risks.causeOf(risks.network().getLink(link)))
                .toList();
        List<Analysis.SensorValue> values = new ArrayList<>();
        for (int sensor = 0; sensor < watched.size(); sensor++) {
            String link = choice.plan().sensors().get(sensor);
            Integer cause = watched.get(sensor);
            if (cause == Risks.NO_CAUSE || watched.indexOf(cause) < sensor) {
                String name = cause == Risks.NO_CAUSE
                        ? risks.network().link(risks.network().getLink(link)).label()
                        : risks.cause(cause).name();
                values.add(new Analysis.SensorValue(
                        link,
                        cause == Risks.NO_CAUSE ? "" : risks.cause(cause).id(),
                        name,
                        Estimate.exactly(0),
                        Estimate.exactly(0),
                        null));
            } else {
                int at = choice.revealed().get(0, cause).cardinality();
                Figure loss = refine && without.get(at).exact()
                        ? new Figure(
                                Math.max(0, saving.value() - without.get(at).value()), 0)
                        : effects.get(at).loss();
                values.add(new SensorReasons(model).value(link, cause, loss, effects.get(at)));
            }
        }
        return values;
    }

    private Analysis.SensorValue value(String link, int index, Figure loss, SensorEffects.Effect effect) {
        Cause cause = risks.cause(index);
        return new Analysis.SensorValue(
                link,
                cause.id(),
                cause.name(),
                Estimate.of(loss.times(1.0 / model.vehicles())),
                Estimate.of(effect.switches().times(1.0 / model.vehicles())),
                effect.findCommonestSwitch()
                        .map(change -> new Analysis.Decision(
                                cause.stateNames().get(change.state()),
                                name(change.from(), change.to(), index),
                                name(change.to(), change.from(), index)))
                        .orElse(null));
    }

    /** What tells a route from another: the watched cause if it is on it, and otherwise its longest road, by choice one with a name that the other lacks. */
    private String name(List<Integer> route, List<Integer> other, int cause) {
        Set<Integer> shared = Set.copyOf(other);
        BitSet otherCauses = new BitSet();
        other.stream()
                .mapToInt(model.roads()::revealedBy)
                .filter(each -> each != Risks.NO_CAUSE)
                .forEach(otherCauses::set);
        Set<String> otherNames = other.stream().map(arc -> linkOf(arc).name()).collect(Collectors.toSet());
        Map<String, Double> minutesByName = new LinkedHashMap<>();
        for (int arc : route) {
            if (model.roads().revealedBy(arc) == cause && !otherCauses.get(cause)) {
                return risks.cause(cause).name();
            }
            Link link = linkOf(arc);
            double weight = (shared.contains(arc) ? 0 : 1e-9 + model.graph().mean(arc))
                    * (link.name().isEmpty() ? 1e-4 : otherNames.contains(link.name()) ? 1e-2 : 1);
            minutesByName.merge(link.label(), weight, Double::sum);
        }
        return minutesByName.entrySet().stream()
                .max(Comparator.comparingDouble(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
    }

    private Link linkOf(int arc) {
        return risks.network().link(model.roads().link(arc));
    }
}
