package org.outrider.formats.hazard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.outrider.formats.ImportMonitor;
import org.outrider.formats.ImportOptions;
import org.outrider.formats.ImportReport;
import org.outrider.formats.geo.FeatureLayer;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Source;
import org.outrider.formats.table.ChanceSums;
import org.outrider.formats.table.Column;
import org.outrider.formats.table.Row;
import org.outrider.formats.table.Table;
import org.outrider.report.Words;
import org.outrider.risk.Cause;
import org.outrider.risk.Effect;
import org.outrider.risk.State;

/** Reads the states of a hazard layer from a table, with a row for each state of each value of its attribute. */
public final class StateTables {
    private static final int MAX_VALUES = 1000;
    private static final Column VALUE = Column.text("value");
    private static final Column STATE = Column.text("state").asRequired();
    private static final Column PROBABILITY =
            Column.number("probability", "chance", "prob").asRequired();
    private static final Column FACTOR = Column.number("speed_factor");
    private static final Column DELAY = Column.number("delay");
    private static final Column TIME = Column.number("fixed_time");
    private static final Column DEPTH = Column.number("depth_mm");
    private static final Column LOST = Column.number("minutes_lost");

    /** The choices with the table's states in them, and what the reading has to say. */
    public record Imported(HazardChoices choices, ImportReport report) {}

    private record Rows(long line, String value, List<State> states) {}

    private StateTables() {}

    /** Rows with no value give the states of every polygon that the other rows leave out. */
    public static Imported read(Path file, String displayName, HazardChoices choices, ImportOptions options) {
        ImportContext job = new ImportContext(options, ImportMonitor.NONE);
        job.format("States table");
        List<Column> columns = List.of(VALUE, STATE, PROBABILITY, FACTOR, DELAY, TIME, DEPTH, LOST);
        Table table = Table.open(Source.of(file, displayName), "a table of states", columns, job);
        if (Stream.of(FACTOR, DELAY, TIME, DEPTH, LOST).noneMatch(table::has)) {
            throw table.error("The header needs one of speed_factor, delay, fixed_time, depth_mm and minutes_lost.");
        }
        Map<String, Rows> byValue = new LinkedHashMap<>();
        table.forEach(fraction -> {}, row -> {
            String value = FeatureLayer.value(row.text(VALUE));
            List<State> states = byValue.computeIfAbsent(
                            value.toLowerCase(Locale.ROOT), key -> new Rows(row.line(), value, new ArrayList<>()))
                    .states();
            double chance = row.getChance(PROBABILITY, table.isPercent(PROBABILITY));
            states.add(new State(row.getText(STATE), chance, effect(row, table, job)));
            table.source().checkLimit(states.size(), Cause.MAX_STATES, "state");
            table.source().checkLimit(byValue.size(), MAX_VALUES, "value");
        });
        if (byValue.isEmpty()) {
            throw table.error("The table has a header but no states.");
        }
        ChanceSums sums = new ChanceSums(table.source());
        Map<String, List<State>> states = new LinkedHashMap<>();
        byValue.values().forEach(rows -> states.put(rows.value(), scaled(rows, sums)));
        sums.report(job);
        table.reportUnusedColumns(job);
        List<State> others = states.remove("");
        return new Imported(
                choices.withStates(others == null ? choices.states() : others).withStatesByValue(states), job.report());
    }

    private static List<State> scaled(Rows rows, ChanceSums sums) {
        double divisor = sums.divisor(
                rows.states().stream().mapToDouble(State::chance).sum(),
                rows.value().isEmpty() ? "the rows with no value" : Words.quote(rows.value()),
                rows.line());
        return rows.states().stream()
                .map(state -> new State(state.name(), state.chance() / divisor, state.effect()))
                .toList();
    }

    private static Effect effect(Row row, Table table, ImportContext job) {
        List<Column> given =
                Stream.of(FACTOR, DELAY, TIME, DEPTH, LOST).filter(row::has).toList();
        if (given.isEmpty()) {
            return Effect.NONE;
        }
        Column kind = given.get(0);
        if (given.size() > (kind.equals(DEPTH) ? 2 : 1)) {
            throw row.error("A state has one effect, but this has " + kind.name() + " and "
                    + given.get(1).name() + ".");
        }
        double amount = row.getAmount(kind);
        if (kind.equals(DEPTH) && amount >= Effect.WaterDepth.IMPASSABLE_MILLIMETERS && !row.has(LOST)) {
            throw row.error("Water this deep closes the road, so the row needs minutes_lost.");
        }
        double lost = row.amount(LOST, 0);
        double minutes = kind.equals(DELAY) || kind.equals(TIME)
                ? table.timeUnit(kind, job).toMinutes(amount)
                : 0;
        return row.checked(() -> {
            if (kind.equals(FACTOR)) {
                return new Effect.SpeedFactor(amount);
            }
            if (kind.equals(DEPTH)) {
                return new Effect.WaterDepth(amount, lost);
            }
            if (kind.equals(LOST)) {
                return new Effect.Closed(lost);
            }
            return kind.equals(DELAY) ? new Effect.Delay(minutes) : new Effect.FixedTime(minutes);
        });
    }
}
