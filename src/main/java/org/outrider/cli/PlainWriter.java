package org.outrider.cli;

import java.io.IOException;
import java.io.Writer;

/** Turns control characters into spaces, so that a name from a file cannot steer the terminal. */
final class PlainWriter extends Writer {
    private final Writer out;

    PlainWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        for (int at = offset; at < offset + length; at++) {
            char letter = text[at];
            out.write(Character.isISOControl(letter) && "\t\r\n".indexOf(letter) < 0 ? ' ' : letter);
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
