package org.outrider.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.network.InputException;
import org.outrider.report.Words;

/** One row of a {@link Table}. A cell that cannot be read is refused with the file, the line and the column. */
public final class Row {
    /** A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe goes first. */
    static final String FORMULA_STARTS = "=+-@'";

    /** Stands for a cell of a workbook that is formatted as a date or a time of day. */
    static final String DATE_CELL = "#DATE";

    /** What a spreadsheet writes for a formula that failed. */
    private static final Pattern FAILED_FORMULA =
            Pattern.compile("#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|ERROR)!|NAME\\?|#{3,})");

    /** What a spreadsheet makes of an id of twelve digits or more. */
    private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d+E\\+[1-9]\\d");

    private static final Set<String> GAPS = Set.of("NaN", "nan", "NA", "N/A", "n/a", "NULL", "null");
    private static final Set<String> YES = Set.of("1", "1.0", "1,0", "true", "t", "yes", "y", "x");
    private static final Set<String> NO = Set.of("0", "0.0", "0,0", "false", "f", "no", "n");

    private final Source source;
    private final Header header;
    private final NumberParser numbers;
    private final long line;
    private final List<String> cells;

    Row(Source source, Header header, NumberParser numbers, long line, List<String> cells) {
        this.source = source;
        this.header = header;
        this.numbers = numbers;
        this.line = line;
        this.cells = cells;
    }

    void checkWidth() {
        for (int position = header.width(); position < cells.size(); position++) {
            if (!cells.get(position).isBlank()) {
                throw error("The row has more cells than the header. Put quotation marks around any value that holds"
                        + " the delimiter, such as a decimal comma.");
            }
        }
    }

    /** The row with empty cells where it says NaN, NA or NULL, for tables in which a value may be unknown. */
    public Row withGaps() {
        return new Row(
                source,
                header,
                numbers,
                line,
                cells.stream()
                        .map(cell -> GAPS.contains(cell.strip()) ? "" : cell)
                        .toList());
    }

    public long line() {
        return line;
    }

    public boolean has(Column column) {
        return !longText(column).isEmpty();
    }

    /** A cell of any length, such as a geometry. Empty when the table lacks the column. */
    public String longText(Column column) {
        int position = header.position(column);
        if (position < 0 || position >= cells.size()) {
            return "";
        }
        String cell = cells.get(position);
        int start = 0;
        int end = cell.length();
        while (start < end && isPadding(cell.charAt(start))) {
            start++;
        }
        while (start < end && isPadding(cell.charAt(end - 1))) {
            end--;
        }
        if (end - start > 1 && cell.charAt(start) == '\'' && FORMULA_STARTS.indexOf(cell.charAt(start + 1)) >= 0) {
            start++;
        }
        return cell.substring(start, end);
    }

    private static boolean isPadding(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\u200B' || letter == '\uFEFF';
    }

    /** An id or a name. Empty when the cell is, or when the table lacks the column. */
    public String text(Column column) {
        String text = longText(column);
        if (text.length() > Limits.NAME_CHARS) {
            throw error(column, "is longer than " + Words.count(Limits.NAME_CHARS, "character") + ".");
        }
        if (text.equals(DATE_CELL)) {
            throw error("The " + column.name() + " is stored as a date or a time of day."
                    + " Format the column as text or as numbers, and fill it again.");
        }
        if (text.startsWith("#") && FAILED_FORMULA.matcher(text).matches()) {
            throw error(column, "is a formula that has no value. Mend it in the spreadsheet, and save again.");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public String getText(Column column) {
        String text = text(column);
        if (text.isEmpty()) {
            throw error("The " + column.name() + " is missing.");
        }
        return text;
    }

    public String getId(Column column) {
        String id = getText(column);
        if (id.contains("E+") && ROUNDED_ID.matcher(id).matches()) {
            throw error(
                    column, "is an id that a spreadsheet has rounded. Format the column as text, and fill it again.");
        }
        return id;
    }

    public double getNumber(Column column) {
        return parse(column, getText(column));
    }

    /** A number that is 0 or more. */
    public double getAmount(Column column) {
        double value = getNumber(column);
        if (value < 0) {
            throw error(column, "is negative. It must be 0 or more.");
        }
        return Math.abs(value);
    }

    public double amount(Column column, double ifEmpty) {
        return has(column) ? getAmount(column) : ifEmpty;
    }

    public long getWholeNumber(Column column) {
        double value = parse(column, numbers.ungrouped(getId(column)));
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            throw error(column, "is not a whole number.");
        }
        return (long) value;
    }

    /** From 0 to 1. The cell may be a percentage, by its own sign or by one in the heading. */
    public double getChance(Column column, boolean percentHeading) {
        String text = getText(column);
        boolean percent = text.endsWith("%");
        double value = parse(
                column,
                percent
                        ? text.substring(0, text.length() - 1)
                                .replace('\u00A0', ' ')
                                .replace('\u202F', ' ')
                                .strip()
                        : text);
        double chance = percent || percentHeading
                ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
                : value;
        if (chance < 0 || chance > 1) {
            throw error(column, "is not between 0 and 1. Write a percentage with its sign, as in 70%.");
        }
        return chance;
    }

    public boolean flag(Column column, boolean ifEmpty) {
        String text = text(column).toLowerCase(Locale.ROOT);
        if (!text.isEmpty() && !YES.contains(text) && !NO.contains(text)) {
            throw error(column, "is neither yes nor no.");
        }
        return text.isEmpty() ? ifEmpty : YES.contains(text);
    }

    /** The constant that the cell names, in any letter case. */
    public <E extends Enum<E>> E choice(Column column, E ifEmpty) {
        String text = text(column);
        if (text.isEmpty()) {
            return ifEmpty;
        }
        List<E> choices = List.of(ifEmpty.getDeclaringClass().getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() ->
                        error(column, "is not one of " + choices.toString().toLowerCase(Locale.ROOT) + "."));
    }

    private double parse(Column column, String text) {
        try {
            return numbers.parse(text);
        } catch (NumberFormatException e) {
            throw error(column, String.valueOf(e.getMessage()));
        }
    }

    /** Blames this row for a refusal that names no file. */
    public <T> T checked(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    public InputException error(String reason) {
        return source.error(line, reason);
    }

    /** The reason completes a sentence that starts with the column and its value. */
    public InputException error(Column column, String reason) {
        return error("The " + column.name() + " " + Words.quote(longText(column)) + " " + reason);
    }
}
