package org.outrider.formats.tntp;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.outrider.formats.io.ImportContext;
import org.outrider.formats.io.Lines;
import org.outrider.formats.io.Source;
import org.outrider.report.Words;

/** What the TNTP files share: tags in angle brackets, comments after a tilde, and plain numbers. */
final class TntpFile {
    private static final int MAX_TAGS = 100;
    private static final Pattern NUMBER =
            Pattern.compile("\\+?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern NODE = Pattern.compile("\\d{1,15}(\\.0{0,30})?");

    private record Tag(long line, String value) {}

    private final Source source;
    private final Map<String, Tag> tags = new HashMap<>();
    private String header = "";

    TntpFile(Source source) {
        this.source = source;
    }

    /** Visits the lines that are neither tags nor comments. */
    void read(ImportContext job, Lines.Visitor rows) throws IOException {
        Lines.read(source, job, job.stage("Reading the file", 0, 0.9), (line, text) -> {
            String bare = text.strip();
            int close = bare.indexOf('>');
            if (bare.startsWith("<") && close > 0) {
                tags.put(
                        bare.substring(1, close).strip().toUpperCase(Locale.ROOT),
                        new Tag(line, bare.substring(close + 1).strip()));
                source.checkLimit(tags.size(), MAX_TAGS, "tag");
            } else if (bare.startsWith("~")) {
                header = bare.toLowerCase(Locale.ROOT).contains("time") ? bare.substring(1) : header;
            } else if (!tags.isEmpty()) {
                rows.visit(line, text);
            }
        });
    }

    /** The last comment so far that names the columns; empty if there is none. */
    String header() {
        return header;
    }

    String text(String tag) {
        return tags.getOrDefault(tag, new Tag(0, "")).value();
    }

    OptionalDouble findNumber(String name) {
        Tag tag = tags.get(name);
        return tag == null || tag.value().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(number(tag.value().replaceFirst("\\s*~.*", ""), "<" + name + ">", tag.line()));
    }

    /** 0 or more. */
    double number(String text, String what, long line) {
        if (!NUMBER.matcher(text).matches()) {
            throw source.error(line, "The " + what + " " + Words.quote(text) + " is not a number, 0 or more.");
        }
        return Double.parseDouble(text);
    }

    /** Some files write node 7 as 7.0 or 007. */
    String node(String text, long line) {
        if (!NODE.matcher(text).matches()) {
            throw source.error(line, "The node " + Words.quote(text) + " is not a whole number.");
        }
        return Long.toString((long) Double.parseDouble(text));
    }
}
