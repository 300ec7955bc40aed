package org.outrider.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.outrider.report.Words;

/** Turns bytes into text, whichever encoding they were saved in. */
public final class Text {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Unicode keeps this code out of text, so it can stand for a byte that is not UTF-8. */
    private static final char STRAY = '\uFFFF';

    private final Source source;
    private final Charset charset;

    /** Reads the whole file once, since its only accent may be on the last line. */
    public Text(Source source, ImportContext job) throws IOException {
        this.source = source;
        Optional<Charset> marked = findWideCharset(source.head());
        charset = marked.isPresent() ? marked.get() : narrowCharset(source, job);
    }

    /** The code page for text that is known not to be Unicode. A guess goes into the report. */
    public static Charset codePage(Source source, ImportContext job) {
        return job.options().encoding().orElseGet(() -> {
            job.warn(source.name() + " is not in UTF-8, and was read as Western European (windows-1252)."
                    + " If names look wrong, state its encoding or save it as UTF-8.");
            return Charset.forName("windows-1252");
        });
    }

    public BufferedReader open(DoubleConsumer progress) throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(source.open(progress), charset));
        // A file saved twice can carry two marks.
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    /** The start of a file, decoded well enough to tell its format. */
    public static String peek(byte[] head) {
        return new String(head, findWideCharset(head).orElse(UTF_8)).replace(String.valueOf(BYTE_ORDER_MARK), "");
    }

    /** UTF-16 or UTF-32, from a byte-order mark or from the zeros that pad the first letters. */
    static Optional<Charset> findWideCharset(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        int start = ByteBuffer.wrap(head).getInt();
        if (start == 0xFFFE0000 || start == 0xFEFF) {
            return Optional.of(Charset.forName(start == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
        }
        if (start >>> 16 == 0xFFFE || (head[0] != 0 && head[1] == 0 && head[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (start >>> 16 == 0xFEFF || (head[0] == 0 && head[1] != 0 && head[2] == 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** A few stray bytes among good accents mean that a line was pasted in, not that the file has a code page. */
    private static Charset narrowCharset(Source source, ImportContext job) throws IOException {
        long accents = 0;
        long strays = 0;
        long line = 1;
        CharsetDecoder decoder =
                UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(String.valueOf(STRAY));
        try (Reader reader = new InputStreamReader(source.open(), decoder)) {
            char[] buffer = new char[1 << 14];
            for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
                for (int at = 0; at < read; at++) {
                    line += buffer[at] == '\n' && strays == 0 ? 1 : 0;
                    strays += buffer[at] == STRAY ? 1 : 0;
                    accents += buffer[at] > Byte.MAX_VALUE && buffer[at] != STRAY ? 1 : 0;
                }
            }
        }
        if (strays == 0) {
            return UTF_8;
        }
        if (accents < 2 * strays || job.options().encoding().isPresent()) {
            return codePage(source, job);
        }
        job.warn(source.name() + " is in UTF-8 but for " + Words.count(strays, "letter") + ", the first on line " + line
                + ". Each is shown as a question mark.");
        return UTF_8;
    }
}
