package org.outrider.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.LineLimit;
import org.outrider.formats.io.Source;
import org.outrider.formats.io.Text;

/** A text file split at one delimiter. */
record CsvGrid(Source source, Text text, char delimiter) implements Grid {
    /** One grid for each delimiter that the file might use. */
    static List<Grid> candidates(Source source, ImportContext job) throws IOException {
        Text text = new Text(source, job);
        return Stream.of(',', ';', '\t', '|')
                .<Grid>map(delimiter -> new CsvGrid(source, text, delimiter))
                .toList();
    }

    @Override
    public void scan(DoubleConsumer progress, Visitor visitor) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = 1;
        try (LineLimit reader = new LineLimit(text.open(progress), source);
                CSVParser parser = CSVParser.parse(reader, format)) {
            for (CSVRecord cells : parser) {
                if (!visitor.visit(line, Arrays.asList(cells.values()))) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
                reader.startLine(line);
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw source.error(line, "A quotation mark is opened and never closed.");
            }
            throw e;
        }
    }

    @Override
    public boolean suggestsDecimalPoint() {
        return delimiter != ';';
    }
}
