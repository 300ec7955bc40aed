package org.outrider.formats.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.TimeUnit;
import org.outrider.formats.io.Archive;
import org.outrider.formats.io.Content;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** A table whose header has been found, below any title and on whichever sheet or with whichever delimiter. */
public final class Table {
    /** A pattern for how the name of a table's file ends. */
    public static final String ENDING = "\\.(csv|tsv|txt|xlsx)";

    private static final int ROWS_ABOVE_HEADER = 50;

    private final Source source;
    private final Grid grid;
    private final Header header;
    private final List<Column> columns;
    private final NumberParser numbers;
    private long rowCount;

    private Table(Grid grid, Header header, List<Column> columns) {
        this.source = grid.source();
        this.grid = grid;
        this.header = header;
        this.columns = columns;
        numbers = new NumberParser(grid.suggestsDecimalPoint(), this::scanNumbers);
    }

    /** The kind says what the table should be, as in "a link table". */
    public static Table open(Source source, String kind, List<Column> columns, ImportContext job) {
        Search search = new Search(columns);
        return search.findTable(source, kind, job).orElseThrow(() -> search.refusal(source, kind));
    }

    /** Empty when no sheet of the file has the required columns. */
    public static Optional<Table> find(Source source, List<Column> columns, ImportContext job) {
        return new Search(columns).findTable(source, "a table", job);
    }

    private static List<Grid> grids(Source source, String kind, ImportContext job) throws IOException {
        Content content = Content.of(source);
        if (content == Content.TEXT) {
            return CsvGrid.candidates(source, job);
        }
        if (content == Content.ZIP) {
            Archive archive = Archive.of(source);
            if (archive.isWorkbook()) {
                return Workbook.sheets(source, archive);
            }
            if (archive.files().size() == 1) {
                return grids(archive.files().get(0).source(), kind, job);
            }
        }
        throw source.error("This is not " + kind + ", which is a CSV or xlsx file.");
    }

    /** Looks for the header, and remembers the nearest miss for the message. */
    private static final class Search {
        private final List<Column> columns;
        private Header best;
        private @Nullable InputException failure;

        Search(List<Column> columns) {
            this.columns = columns;
            best = new Header(0, List.of(), columns);
        }

        Optional<Table> findTable(Source source, String kind, ImportContext job) {
            return source.reading(() -> {
                for (Grid grid : grids(source, kind, job)) {
                    if (findIn(grid).isPresent()) {
                        best.findRepeated().ifPresent(column -> {
                            throw grid.source().error(best.line(), "There are two columns for " + column.name() + ".");
                        });
                        return Optional.of(new Table(grid, best, columns));
                    }
                }
                return Optional.empty();
            });
        }

        private Optional<Header> findIn(Grid grid) throws IOException {
            try {
                grid.scan(fraction -> {}, (line, cells) -> {
                    Header header = new Header(line, cells, columns);
                    if (header.missing().isEmpty() || header.matchCount() > best.matchCount()) {
                        best = header;
                    }
                    return !header.missing().isEmpty() && line < ROWS_ABOVE_HEADER;
                });
            } catch (InputException e) {
                // The wrong delimiter can make good quoting look bad, so the others still get their turn.
                failure = e;
            }
            return best.missing().isEmpty() ? Optional.of(best) : Optional.empty();
        }

        InputException refusal(Source source, String kind) {
            String needed = names(columns.stream().filter(Column::required).toList());
            if (best.matchCount() > 0) {
                return source.error(
                        best.line(),
                        "The header lacks " + names(best.missing()) + ". In " + kind + " it needs " + needed + ".");
            }
            return failure != null
                    ? failure
                    : source.error("This is not " + kind + ": no row has the headings " + needed + ".");
        }

        private static String names(List<Column> columns) {
            return columns.stream().map(Column::name).collect(Collectors.joining(", "));
        }
    }

    public Source source() {
        return source;
    }

    public boolean has(Column column) {
        return header.position(column) >= 0;
    }

    /** Which of a required column's names the table uses. */
    public String nameUsed(Column column) {
        return header.nameUsed(column);
    }

    /** What the column's heading has in brackets, in lower case; empty if nothing. */
    public String unit(Column column) {
        return header.unit(column);
    }

    /** Whether the column's heading says that its chances are percentages. */
    public boolean isPercent(Column column) {
        return unit(column).matches(".*(%|percent).*");
    }

    /** Refuses the table for something in its header. */
    public InputException error(String reason) {
        return source.error(header.line(), reason);
    }

    /** The unit of a column of times: the user's, or else the one in its heading, or else minutes. */
    public TimeUnit timeUnit(Column column, ImportContext job) {
        String unit = unit(column);
        return job.options()
                .timeUnit()
                .or(() -> TimeUnit.find(unit.isEmpty() ? "min" : unit))
                .orElseThrow(() -> error("The unit " + Words.quote(unit) + " of " + column.name()
                        + " is not known. Write (s), (min) or (h), or state the time unit."));
    }

    public void reportUnusedColumns(ImportContext job) {
        if (!header.unused().isEmpty()) {
            job.dropped(
                    "Columns of " + source.name() + " that mean nothing here: " + Words.some(header.unused()) + ".");
        }
    }

    /** Visits each row below the header that has something in a wanted column. */
    public void forEach(DoubleConsumer progress, Consumer<Row> action) {
        rowCount = 0;
        source.reading(() -> {
            grid.scan(progress, (line, cells) -> {
                source.checkLimit(line, 2L * Limits.TABLE_ROWS, "line");
                Row row = new Row(source, header, numbers, line, cells);
                if (line > header.line() && !isBlank(row) && !header.isRepeatedBy(cells)) {
                    row.checkWidth();
                    source.checkLimit(++rowCount, Limits.TABLE_ROWS, "row");
                    action.accept(row);
                }
                return true;
            });
            return this;
        });
    }

    private boolean isBlank(Row row) {
        for (Column column : columns) {
            if (row.has(column)) {
                return false;
            }
        }
        return true;
    }

    private void scanNumbers(Predicate<String> goOn) {
        List<Column> numeric = columns.stream()
                .filter(column -> column.numeric() && has(column))
                .toList();
        source.reading(() -> {
            grid.scan(fraction -> {}, (line, cells) -> {
                Row row = new Row(source, header, numbers, line, cells);
                return line <= header.line()
                        || numeric.stream().map(row::longText).allMatch(goOn);
            });
            return this;
        });
    }
}
