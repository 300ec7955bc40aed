package org.outrider.study.fieldreports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Dispatcher;
import org.outrider.engine.Inference;
import org.outrider.report.ScenarioOdds;
import org.outrider.report.Severity;
import org.outrider.risk.Cause;
import org.outrider.risk.Cost;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;
import org.outrider.risk.Selector;

/**
 * A study's risks once its reports are taken in. On each of its links a report is a cause with one state. It takes the
 * place of the cause that it was about, and adds to any others. Under scenarios it also moves their chances, and so those
 * of roads that nobody has seen.
 */
public final class KnownRoads {
    private static final String CAUSE_PREFIX = "field-report:";

    private final Risks planned;
    private final List<Rule> rules;
    private final Map<String, Counted> countedById = new LinkedHashMap<>();
    private final Map<Integer, List<Counted>> countedByLink = new TreeMap<>();
    private @Nullable ScenarioOdds odds;

    /** Whether a report counts. */
    public enum Standing {
        IN_FORCE,
        OVERRIDDEN,
        WITHDRAWN,
        /** It was stored by 0.1.0, and its cause or its state had left the rules before the upgrade. */
        OBSOLETE
    }

    /** A report that stands, and the links on which no later one overrides it. */
    private record Counted(FieldReport report, Finding finding, List<Integer> links) {}

    /** The reports are given with the newest first. */
    KnownRoads(Risks planned, List<Rule> rules, List<FieldReport> reports, Function<FieldReport, Finding> findings) {
        this.planned = planned;
        this.rules = rules;
        Map<Integer, List<Counted>> laterByLink = new HashMap<>();
        reports.stream()
                .filter(report -> report.withdrawnAt() == null)
                .forEach(report -> take(new Counted(report, findings.apply(report), new ArrayList<>()), laterByLink));
    }

    /** A later report overrides this one even where it has been overridden itself. */
    private void take(Counted counted, Map<Integer, List<Counted>> laterByLink) {
        countedById.put(counted.report().id(), counted);
        Map<String, Boolean> overriddenBy = new HashMap<>();
        Predicate<Counted> overrides = other -> overriddenBy.computeIfAbsent(
                other.report().id(), any -> other.finding().overrides(counted.finding()));
        for (String id : counted.finding().costs().keySet()) {
            int link = planned.network().getLink(id);
            List<Counted> later = laterByLink.computeIfAbsent(link, any -> new ArrayList<>());
            if (later.stream().noneMatch(overrides)) {
                countedByLink.computeIfAbsent(link, any -> new ArrayList<>()).add(counted);
                counted.links().add(link);
            }
            later.add(counted);
        }
    }

    public Standing standingOf(FieldReport report) {
        Counted counted = countedById.get(report.id());
        if (counted == null) {
            return Standing.WITHDRAWN;
        }
        if (counted.finding().costs().isEmpty()) {
            return Standing.OBSOLETE;
        }
        return counted.links().isEmpty() ? Standing.OVERRIDDEN : Standing.IN_FORCE;
    }

    /** Of a report that is in force. */
    public Severity severityOf(FieldReport report) {
        return counted(report).finding().severity();
    }

    /** The indices of the links on which a report is in force. */
    public int[] linksOf(FieldReport report) {
        return counted(report).links().stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** The indices of the links that are reported closed. */
    public int[] closedLinks() {
        return countedByLink.entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .anyMatch(counted -> cost(counted, entry.getKey()).closed()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** The areas that are reported closed, as they were drawn then. One that has partly reopened is left out. */
    public List<Selector.Polygon> closedAreas() {
        return countedById.values().stream()
                .filter(counted -> counted.finding().severity() == Severity.CLOSED
                        && counted.links().size() == counted.finding().costs().size())
                .flatMap(counted -> counted.finding().source().polygons().stream())
                .toList();
    }

    /** How likely each scenario now is. It lists none for a study that has none. */
    public ScenarioOdds odds() {
        if (odds == null) {
            odds = planned.scenarios().isEmpty() ? new ScenarioOdds(List.of(), List.of()) : weighScenarios();
        }
        return odds;
    }

    /** The newest report goes first, so that where water has risen it is the older one that no scenario allows. */
    private ScenarioOdds weighScenarios() {
        Map<String, Integer> states = new LinkedHashMap<>();
        Map<String, FieldReport> reportByCause = new HashMap<>();
        for (Counted counted : countedById.values()) {
            String id = counted.finding().causeId();
            if (id != null && !counted.links().isEmpty() && !states.containsKey(id)) {
                findState(id, counted).ifPresent(state -> {
                    states.put(id, state);
                    reportByCause.put(id, counted.report());
                });
            }
        }
        Inference inference = states.isEmpty() ? new Inference(planned, List.of()) : Dispatcher.infer(planned, states);
        return new ScenarioOdds(
                ScenarioOdds.shifts(planned, inference),
                inference.impossible().stream()
                        .map(id -> Objects.requireNonNull(reportByCause.get(id)))
                        .map(report -> new ScenarioOdds.Surprise(report.id(), report.subject(), report.state()))
                        .toList());
    }

    /** Empty if the rules have since lost the cause or the state, or given its name another meaning. */
    private Optional<Integer> findState(String causeId, Counted counted) {
        String name = counted.report().state();
        return planned.findCause(causeId).stream()
                .mapToObj(cause -> planned.cause(cause).stateNames().indexOf(name))
                .filter(state -> state >= 0
                        && Severity.of(planned, causeId, name)
                                == counted.finding().severity())
                .findFirst();
    }

    /** Only the scenarios' chances change here. What a report settles is a matter of the roads stored with it. */
    private Risks reweighted() {
        List<Scenario> before = planned.scenarios();
        return before.isEmpty()
                ? planned
                : planned.withScenarios(IntStream.range(0, before.size())
                        .mapToObj(at -> new Scenario(
                                before.get(at).name(),
                                odds().scenarios().get(at).chance(),
                                before.get(at).chances()))
                        .toList());
    }

    public Risks risks() {
        if (countedByLink.isEmpty()) {
            return planned;
        }
        Risks.Builder builder = reweighted().toBuilder();
        Map<String, Integer> causeByReport = new HashMap<>();
        countedById.forEach((id, counted) -> {
            FieldReport report = counted.report();
            int cause = builder.addCause(
                    new Cause(CAUSE_PREFIX + id, report.subject(), List.of(report.state()), List.of(1.0)));
            causeByReport.put(id, cause);
            List<Selector.Polygon> polygons = counted.finding().source().polygons();
            if (!polygons.isEmpty() && !counted.links().isEmpty()) {
                builder.confine(cause, new Selector.Area(polygons, false).reach());
            }
        });
        countedByLink.forEach((link, reports) -> {
            // The order is kept, since a link's first cause gives its cost and the others only add to that.
            Map<Integer, List<Cost>> costs = new LinkedHashMap<>();
            Function<Counted, Integer> causeOf = counted ->
                    Objects.requireNonNull(causeByReport.get(counted.report().id()));
            for (int cause : planned.causesOf(link)) {
                findSettling(link, cause, reports)
                        .ifPresentOrElse(
                                counted -> costs.put(causeOf.apply(counted), List.of(cost(counted, link))),
                                () -> costs.put(cause, planned.costs(link, cause)));
            }
            reports.forEach(counted -> costs.put(causeOf.apply(counted), List.of(cost(counted, link))));
            Map.Entry<Integer, List<Cost>> first = costs.entrySet().iterator().next();
            builder.assign(link, first.getKey(), first.getValue());
            costs.forEach((cause, states) -> builder.add(link, cause, states));
        });
        return builder.build();
    }

    /** The report that says what one of a link's causes does there. */
    private Optional<Counted> findSettling(int link, int cause, List<Counted> reports) {
        String id = planned.cause(cause).id();
        List<String> followed = Arrays.stream(planned.causesOf(link))
                .mapToObj(each -> planned.cause(each).id())
                .toList();
        return reports.stream()
                .filter(counted -> {
                    String reported = counted.finding().causeId();
                    return reported != null
                            && (followed.contains(reported)
                                    ? reported.equals(id)
                                    : counted.finding().passesTo(id, rules));
                })
                .findFirst();
    }

    private Counted counted(FieldReport report) {
        return Objects.requireNonNull(countedById.get(report.id()));
    }

    private Cost cost(Counted counted, int link) {
        return Objects.requireNonNull(
                counted.finding().costs().get(planned.network().link(link).id()));
    }
}
