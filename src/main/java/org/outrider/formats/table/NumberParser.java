package org.outrider.formats.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table, with either decimal mark.
 *
 * <p>Only a number like 1,234 or 1.234 is in doubt. The table's other numbers settle it, or it is refused.
 */
final class NumberParser {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '’\u00A0\u202F])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d*)?");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int MAX_CHARS = 40;

    private enum Meaning {
        DECIMAL,
        THOUSANDS,
        UNKNOWN
    }

    private final boolean suggestsDecimalPoint;
    private final Consumer<Predicate<String>> allNumbers;
    private final Map<Character, Meaning> meanings = new HashMap<>();

    /** The second argument shows the table's numeric cells to a visitor until it returns false */
    NumberParser(boolean suggestsDecimalPoint, Consumer<Predicate<String>> allNumbers) {
        this.suggestsDecimalPoint = suggestsDecimalPoint;
        this.allNumbers = allNumbers;
    }

    /** Throws a {@link NumberFormatException} with a message that completes "the value …". */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-');
        if (text.length() > MAX_CHARS) {
            throw new NumberFormatException("is not a number.");
        }
        if (isDoubtful(text)) {
            char mark = text.charAt(text.length() - 4);
            return switch (meanings.computeIfAbsent(mark, this::meaningOf)) {
                case DECIMAL -> Double.parseDouble(text.replace(',', '.'));
                case THOUSANDS -> Double.parseDouble(text.replace(String.valueOf(mark), ""));
                case UNKNOWN ->
                    throw new NumberFormatException("could have a decimal mark or a thousands mark." + " Write it as "
                            + text.replace(String.valueOf(mark), "") + " or as " + text + "0.");
            };
        }
        if (!PLAIN.matcher(text).matches()) {
            Matcher grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                throw new NumberFormatException("is not a number.");
            }
            text = text.replace(grouped.group(1), "");
        }
        double value = Double.parseDouble(text.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("is too large.");
        }
        return value;
    }

    /** For a count, "1,200" is not in doubt where nothing in the file suggests that a comma is its decimal mark. */
    String ungrouped(String text) {
        char mark = suggestsDecimalPoint ? ',' : '.';
        return isDoubtful(text)
                        && text.indexOf(mark) >= 0
                        && meanings.computeIfAbsent(mark, this::meaningOf) != Meaning.DECIMAL
                ? text.replace(String.valueOf(mark), "")
                : text;
    }

    private static boolean isDoubtful(String text) {
        return text.length() > 4
                && text.charAt(text.length() - 4) < '0'
                && DOUBTFUL.matcher(text).matches();
    }

    private Meaning meaningOf(char mark) {
        Set<Character> decimalMarks = new HashSet<>();
        allNumbers.accept(text -> {
            findDecimalMark(text.replace("%", "").strip()).ifPresent(decimalMarks::add);
            return !decimalMarks.contains(mark);
        });
        if (decimalMarks.contains(mark)) {
            return decimalMarks.size() == 1 ? Meaning.DECIMAL : Meaning.UNKNOWN;
        }
        if (mark == '.' && suggestsDecimalPoint) {
            return decimalMarks.isEmpty() ? Meaning.DECIMAL : Meaning.UNKNOWN;
        }
        return decimalMarks.isEmpty() ? Meaning.UNKNOWN : Meaning.THOUSANDS;
    }

    private static Optional<Character> findDecimalMark(String text) {
        int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (last < 0 || text.length() > MAX_CHARS || isDoubtful(text)) {
            return Optional.empty();
        }
        Matcher grouped = GROUPED.matcher(text);
        if (grouped.matches()) {
            return Optional.ofNullable(grouped.group(2)).map(mark -> mark.charAt(0));
        }
        return PLAIN.matcher(text).matches() ? Optional.of(text.charAt(last)) : Optional.empty();
    }
}
