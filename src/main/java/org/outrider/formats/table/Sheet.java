package org.outrider.formats.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.outrider.formats.io.Limits;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Xml;

/** One sheet of an xlsx file, with each cell as the text that a CSV file would hold. */
record Sheet(Source source, Workbook book) implements Grid {
    private static final int MAX_COLUMNS = 16_384;

    /** Spreadsheets show 15 digits and store 17, of which the last two are noise. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    @Override
    public void scan(DoubleConsumer progress, Visitor visitor) throws IOException {
        Xml.read(source, progress, xml -> {
            long line = 0;
            while (Xml.nextElement(xml)) {
                if (Xml.name(xml).equals("row")) {
                    try {
                        String number = Xml.attribute(xml, "r");
                        line = number.isEmpty() ? line + 1 : Long.parseLong(number);
                        if (!visitor.visit(line, cells(xml))) {
                            return;
                        }
                    } catch (NumberFormatException | ArithmeticException | IndexOutOfBoundsException e) {
                        throw source.error(line, "The row is damaged. Save the file again.");
                    }
                }
            }
        });
    }

    private List<String> cells(XMLStreamReader xml) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        long chars = 0;
        while (Xml.nextChild(xml)) {
            int column = column(Xml.attribute(xml, "r"));
            source.checkLimit(Math.max(column, cells.size()), MAX_COLUMNS, "column");
            while (cells.size() < column - 1) {
                cells.add("");
            }
            String cell = cell(xml);
            cells.add(cell);
            chars += cell.length();
            source.checkLimit(chars, Limits.LINE_CHARS, "character");
        }
        return cells;
    }

    /** 1 for "A7", 28 for "AB7", and 0 for a cell that does not say. */
    private static int column(String reference) {
        int column = 0;
        for (int at = 0; at < Math.min(4, reference.length()) && reference.charAt(at) >= 'A'; at++) {
            column = 26 * column + reference.charAt(at) - 'A' + 1;
        }
        return column;
    }

    private String cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Xml.attribute(xml, "t");
        String style = Xml.attribute(xml, "s");
        String value = "";
        boolean formula = false;
        while (Xml.nextChild(xml)) {
            formula |= Xml.name(xml).equals("f");
            switch (Xml.name(xml)) {
                case "v" -> value = Xml.text(xml);
                case "is" -> value = book.richText(xml);
                default -> Xml.skip(xml);
            }
        }
        if (value.isEmpty()) {
            // A script can write a formula without working it out.
            return formula && !type.equals("str") ? "#N/A" : "";
        }
        return switch (type) {
            case "s" -> book.texts.get(Integer.parseInt(value.strip()));
            case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseInt(style));
            default -> value;
        };
    }

    private String number(String value, int style) {
        BigDecimal number = BigDecimal.valueOf(Double.parseDouble(value)).round(SHOWN_DIGITS);
        return switch (style < book.styles.size() ? book.styles.get(style) : Workbook.Style.PLAIN) {
            case PLAIN -> plain(number);
            case PERCENT -> plain(number.movePointRight(2)) + "%";
            // A spreadsheet that took 1.5 for the first of May stores a number that nobody typed.
            case DATE -> Row.DATE_CELL;
        };
    }

    private static String plain(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return Math.abs(bare.scale()) > 20 ? bare.toString() : bare.toPlainString();
    }

    @Override
    public boolean suggestsDecimalPoint() {
        return true;
    }
}
