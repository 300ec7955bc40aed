package org.outrider.engine.analysis;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outrider.engine.Driving;
import org.outrider.engine.Problem;
import org.outrider.engine.Sensitivity;
import org.outrider.risk.Risks;
import org.outrider.risk.Scenario;
import org.outrider.risk.Togetherness;

/** The problems that a plan's assumptions are tried against. */
public final class Variations {
    private static final List<Double> FACTORS = List.of(0.5, 2.0);
    /** For causes that were taken to be independent, and for sensors that were taken never to be wrong. */
    private static final double SOME_TOGETHERNESS = 0.5;

    private static final double SOME_ERRORS = 0.1;

    private Variations() {}

    /** A problem with one assumption changed. */
    public record Variation(Sensitivity.Varied varied, double factor, Problem problem) {}

    /** Those of some kinds that can make a difference to a problem. */
    public static List<Variation> of(Problem problem, boolean withSensors, Set<Sensitivity.Varied> kinds) {
        List<Variation> all = new ArrayList<>();
        Driving driving = problem.driving();
        double errors = 1 - problem.accuracy();
        for (Sensitivity.Varied varied : EnumSet.copyOf(kinds)) {
            for (double factor : FACTORS) {
                Optional<Problem> changed = switch (varied) {
                    case CHANCES -> Optional.of(problem.withRisks(ScaledChances.of(problem.risks(), factor)));
                    case TOGETHERNESS -> together(problem.risks(), factor).map(problem::withRisks);
                    case TURN_ROUND ->
                        Optional.of(problem.withDriving(
                                        driving.withTurnRoundMinutes(factor * driving.turnRoundMinutes())))
                                .filter(any -> driving.turnsBack() && driving.turnRoundMinutes() > 0);
                    case ERRORS ->
                        Optional.of(problem.withAccuracy(
                                        errors == 0 ? 1 - SOME_ERRORS : Math.max(0.01, 1 - factor * errors)))
                                .filter(any -> withSensors && (errors > 0 || factor > 1));
                };
                changed.ifPresent(each -> all.add(new Variation(
                        varied, varied == Sensitivity.Varied.ERRORS && errors == 0 ? SOME_ERRORS : factor, each)));
            }
        }
        return all;
    }

    /** Moves each scenario's chances towards or away from the mixture, as far as they stay chances. */
    private static Optional<Risks> together(Risks risks, double factor) {
        if (risks.scenarios().size() < 2) {
            Map<Integer, Double> degrees = IntStream.range(0, risks.causes().size())
                    .filter(cause -> risks.cause(cause).stateCount() > 1)
                    .boxed()
                    .collect(Collectors.toMap(cause -> cause, cause -> SOME_TOGETHERNESS));
            return factor < 1 || degrees.size() < 2
                    ? Optional.empty()
                    : Optional.of(risks.withScenarios(
                            Togetherness.scenarios(risks, degrees, slice -> String.valueOf(slice + 1))));
        }
        List<Map<String, List<Double>>> tables = risks.scenarios().stream()
                .<Map<String, List<Double>>>map(any -> new LinkedHashMap<>())
                .toList();
        boolean moved = false;
        for (String id : risks.scenarios().get(0).chances().keySet()) {
            List<Double> mixture =
                    risks.cause(risks.findCause(id).orElseThrow()).chances();
            List<List<Double>> rows = risks.scenarios().stream()
                    .map(scenario -> Objects.requireNonNull(scenario.chances().get(id)))
                    .toList();
            double scale = rows.stream()
                    .flatMapToDouble(row -> IntStream.range(0, row.size())
                            .filter(state -> row.get(state) < mixture.get(state) - 1e-12)
                            .mapToDouble(state -> mixture.get(state) / (mixture.get(state) - row.get(state))))
                    .reduce(factor, Math::min);
            moved |= Math.abs(scale - 1) > 0.1;
            for (int at = 0; at < rows.size(); at++) {
                List<Double> row = rows.get(at);
                tables.get(at)
                        .put(
                                id,
                                IntStream.range(0, row.size())
                                        .mapToObj(state -> Math.max(
                                                0,
                                                Math.min(
                                                        1,
                                                        mixture.get(state)
                                                                + scale * (row.get(state) - mixture.get(state)))))
                                        .toList());
            }
        }
        return !moved
                ? Optional.empty()
                : Optional.of(risks.withScenarios(IntStream.range(0, tables.size())
                        .mapToObj(at -> new Scenario(
                                risks.scenarios().get(at).name(),
                                risks.scenarios().get(at).chance(),
                                tables.get(at)))
                        .toList()));
    }
}
