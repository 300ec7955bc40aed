package org.outrider.formats.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.DoubleConsumer;

/** Reads a text file line by line, within the limits. */
public final class Lines {
    public interface Visitor {
        void visit(long line, String text);
    }

    private Lines() {}

    /** Blank lines are left out. */
    public static void read(Source source, ImportContext job, DoubleConsumer progress, Visitor visitor)
            throws IOException {
        try (LineLimit limit = new LineLimit(new Text(source, job).open(progress), source);
                BufferedReader reader = new BufferedReader(limit)) {
            long line = 1;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                // Spaces that do not break come from text pasted out of a web page, and 0x1A ends a DOS file.
                String plain = text.replace('\u00A0', ' ').replace('\u001A', ' ');
                if (!plain.isBlank()) {
                    visitor.visit(line, plain);
                }
                limit.startLine(++line);
                source.checkLimit(line, 2L * Limits.TABLE_ROWS, "line");
            }
        }
    }
}
