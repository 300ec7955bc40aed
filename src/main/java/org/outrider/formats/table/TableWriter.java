package org.outrider.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that a spreadsheet opens with its accents intact and with no text taken for a formula. */
public final class TableWriter {
    private final CSVPrinter printer;

    public TableWriter(OutputStream out, List<String> headings) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        // Without the mark, Excel reads UTF-8 as its local code page.
        writer.write('\uFEFF');
        printer = new CSVPrinter(writer, CSVFormat.DEFAULT);
        printer.printRecord(headings);
    }

    /** Each cell is a number or a text. A number that is not finite leaves its cell empty. */
    public void row(List<?> cells) throws IOException {
        printer.printRecord(cells.stream().map(TableWriter::format).toList());
    }

    /** Leaves the stream open. */
    public void finish() throws IOException {
        printer.flush();
    }

    private static String format(Object cell) {
        if (cell instanceof Double number) {
            BigDecimal exact =
                    BigDecimal.valueOf(Double.isFinite(number) ? number : 0).stripTrailingZeros();
            return !Double.isFinite(number) ? "" : exact.scale() > 25 ? exact.toString() : exact.toPlainString();
        }
        String text = cell.toString().strip();
        return cell instanceof Number || text.isEmpty() || Row.FORMULA_STARTS.indexOf(text.charAt(0)) < 0
                ? text
                : "'" + text;
    }
}
