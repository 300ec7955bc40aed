package org.outrider.formats.scenarios;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.ImportedRules;
import org.outrider.formats.io.Source;
import org.outrider.formats.table.ChanceSums;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Risks;
import org.outrider.risk.Rule;
import org.outrider.risk.Scenario;

/** Reads a table with a row for each state of each cause in each scenario. */
public final class ScenarioTables {

    private static final Column SCENARIO = Column.text("scenario").asRequired();
    private static final Column WEIGHT =
            Column.number("scenario_probability", "scenario_chance").asRequired();
    private static final Column CAUSE = Column.text("cause", "cause_id").asRequired();
    private static final Column STATE = Column.text("state").asRequired();
    private static final Column PROBABILITY =
            Column.number("probability", "chance", "prob").asRequired();

    private record ScenarioRows(String name, long line, double chance, Map<String, StateRows> byCause) {}

    private record StateRows(Cause cause, long line, Map<Integer, Double> chanceByState) {}

    private final Table table;
    private final CauseLookup causes;
    private final Map<String, ScenarioRows> byName = new LinkedHashMap<>();

    private ScenarioTables(Table table, Risks risks) {
        this.table = table;
        causes = new CauseLookup(risks);
    }

    /** Makes one rule of a table that names some of these risks' causes. */
    public static ImportedRules read(Path file, String displayName, Risks risks, ImportOptions options) {
        Source source = Source.of(file, displayName);
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        job.format("Scenario table");
        Table table =
                Table.open(source, "a table of scenarios", List.of(SCENARIO, WEIGHT, CAUSE, STATE, PROBABILITY), job);
        ScenarioTables reader = new ScenarioTables(table, risks);
        table.forEach(fraction -> {}, reader::add);
        Rule rule = Rule.ofScenarios(
                "scenarios:" + source.fileName(), "Scenarios: " + source.title(), reader.scenarios(job));
        table.reportUnusedColumns(job);
        return new ImportedRules(List.of(rule), job.report());
    }

    private void add(Row row) {
        ScenarioRows scenario = byName.computeIfAbsent(
                row.getText(SCENARIO), name -> new ScenarioRows(name, row.line(), weight(row), new LinkedHashMap<>()));
        table.source().checkLimit(byName.size(), Scenario.MAX_COUNT, "scenario");
        if (row.has(WEIGHT) && Math.abs(weight(row) - scenario.chance()) > 1e-9) {
            throw row.error(
                    WEIGHT,
                    "differs from the one that " + Words.quote(scenario.name()) + " has on line " + scenario.line()
                            + ".");
        }
        Cause cause = causes.getCause(row, CAUSE);
        int state = CauseLookup.getState(row, STATE, cause);
        StateRows states =
                scenario.byCause().computeIfAbsent(cause.id(), id -> new StateRows(cause, row.line(), new HashMap<>()));
        if (states.chanceByState().put(state, row.getChance(PROBABILITY, table.isPercent(PROBABILITY))) != null) {
            throw row.error(STATE, "is given twice for " + owner(cause, scenario) + ".");
        }
    }

    private double weight(Row row) {
        return row.getChance(WEIGHT, table.isPercent(WEIGHT));
    }

    private List<Scenario> scenarios(ImportContext job) {
        if (byName.isEmpty()) {
            throw table.error("The table has a header but no scenarios.");
        }
        ChanceSums sums = new ChanceSums(table.source());
        double divisor = sums.divisor(
                byName.values().stream().mapToDouble(ScenarioRows::chance).sum(),
                "the scenarios "
                        + Words.some(byName.keySet().stream().map(Words::quote).toList()),
                byName.values().iterator().next().line());
        List<Scenario> scenarios = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (ScenarioRows rows : byName.values()) {
            Map<String, List<Double>> chances = new LinkedHashMap<>();
            rows.byCause().forEach((id, states) -> chances.put(id, scaled(states, rows, sums)));
            named.addAll(chances.keySet());
            scenarios.add(new Scenario(rows.name(), rows.chance() / divisor, chances));
        }
        sums.report(job);
        job.kept(Words.count(scenarios.size(), "scenario") + ", over " + Words.count(named.size(), "cause") + ".");
        job.assumed(
                "A cause that a scenario leaves out keeps its own chances. Within a scenario, causes are independent.");
        return scenarios;
    }

    private static List<Double> scaled(StateRows states, ScenarioRows scenario, ChanceSums sums) {
        double divisor = sums.divisor(
                states.chanceByState().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                owner(states.cause(), scenario),
                states.line());
        return IntStream.range(0, states.cause().stateCount())
                .mapToObj(state -> states.chanceByState().getOrDefault(state, 0.0) / divisor)
                .toList();
    }

    private static String owner(Cause cause, ScenarioRows scenario) {
        return Words.quote(cause.name()) + " in the scenario " + Words.quote(scenario.name());
    }
}
