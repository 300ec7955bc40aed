package org.outrider.formats.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.outrider.report.Words;

/** Refuses a file as soon as one of its lines, or rows, is too long to hold in memory. */
public final class LineLimit extends FilterReader {
    private final Source source;
    private long line = 1;
    private long chars;

    public LineLimit(Reader in, Source source) {
        super(in);
        this.source = source;
    }

    /** The caller has finished a line, and starts on the one with this number. */
    public void startLine(long number) {
        line = number;
        chars = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        chars += read;
        if (chars > Limits.LINE_CHARS) {
            throw source.error(
                    line,
                    "The line is longer than " + Words.count(Limits.LINE_CHARS, "character")
                            + ", or opens a quotation mark that is never closed.");
        }
        return read;
    }
}
