package org.outrider.formats.table;

import java.text.Normalizer;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.outrider.report.Words;

/** A row of headings, matched to the columns that a reader wants, whatever their case, spacing or order. */
final class Header {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]|%");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final long line;
    private final List<String> headings;
    private final List<String> keys;
    private final List<Column> columns;

    // Rows look a column up for every cell, and hashing its names would cost more than reading the cell.
    private final IdentityHashMap<Column, Integer> positions = new IdentityHashMap<>();

    Header(long line, List<String> headings, List<Column> columns) {
        this.line = line;
        this.headings = headings;
        this.columns = columns;
        keys = headings.stream().map(Header::key).toList();
        for (Column column : columns) {
            column.names().stream()
                    .map(name -> keys.indexOf(key(name)))
                    .filter(position -> position >= 0)
                    .findFirst()
                    .ifPresent(position -> positions.put(column, position));
        }
    }

    private static String key(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKC);
        return PUNCTUATION
                .matcher(BRACKETS.matcher(plain).replaceAll(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    long line() {
        return line;
    }

    int width() {
        return headings.size();
    }

    int matchCount() {
        return positions.size();
    }

    List<Column> missing() {
        return columns.stream()
                .filter(column -> column.required() && position(column) < 0)
                .toList();
    }

    Optional<Column> findRepeated() {
        return columns.stream()
                .filter(column ->
                        position(column) >= 0 && keys.lastIndexOf(keys.get(position(column))) != position(column))
                .findFirst();
    }

    /** Negative when the table lacks the column. */
    int position(Column column) {
        return positions.getOrDefault(column, -1);
    }

    /** Which of the column's names the table uses. The table has the column. */
    String nameUsed(Column column) {
        return column.names().stream()
                .filter(name -> key(name).equals(keys.get(position(column))))
                .findFirst()
                .orElseThrow();
    }

    /** The headings that matched no column. */
    List<String> unused() {
        return IntStream.range(0, width())
                .filter(position -> !keys.get(position).isEmpty() && !positions.containsValue(position))
                .mapToObj(position -> Words.quote(headings.get(position).strip()))
                .toList();
    }

    /** What the heading has in brackets, as in "cost (s)", or its percent sign. */
    String unit(Column column) {
        Matcher unit = BRACKETS.matcher(position(column) < 0 ? "" : headings.get(position(column)));
        return unit.find()
                ? Objects.requireNonNullElse(unit.group(1), "%").strip().toLowerCase(Locale.ROOT)
                : "";
    }

    /** Whether a row is this header again, as where two tables were pasted together. */
    boolean isRepeatedBy(List<String> cells) {
        return cells.equals(headings);
    }
}
