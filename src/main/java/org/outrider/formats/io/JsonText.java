package org.outrider.formats.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;

/** Reads JSON in any encoding and within the limits, with the comments and last commas that people type. */
public final class JsonText {
    private static final int MAX_TEXT_CHARS = 16 << 20;

    /** Work on a document, which starts before its first token. */
    public interface Parser<T> {
        T parse(JsonParser json) throws IOException;
    }

    private JsonText() {}

    /** For a parser that limits what it keeps. */
    public static <T> T read(Source source, ImportContext job, Parser<T> parser) throws IOException {
        return read(source, job, StreamReadConstraints.builder(), parser);
    }

    /** For a parser that keeps all it reads. Each bracket, name and value is a token. */
    public static <T> T readAtMost(long tokens, long chars, Source source, ImportContext job, Parser<T> parser)
            throws IOException {
        return read(
                source,
                job,
                StreamReadConstraints.builder().maxTokenCount(tokens).maxDocumentLength(chars),
                parser);
    }

    private static <T> T read(Source source, ImportContext job, StreamReadConstraints.Builder limits, Parser<T> parser)
            throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .streamReadConstraints(limits.maxNestingDepth(Limits.NESTING)
                        .maxStringLength(MAX_TEXT_CHARS)
                        .maxNameLength(Limits.NAME_CHARS)
                        .build())
                .build();
        try (Reader reader = new Text(source, job).open(job.stage("Reading the file", 0, 0.7));
                JsonParser json = factory.createParser(reader)) {
            try {
                return parser.parse(json);
            } catch (JsonProcessingException e) {
                throw source.error(json.currentLocation().getLineNr(), reason(e, json));
            }
        }
    }

    private static String reason(JsonProcessingException e, JsonParser json) {
        String message = String.valueOf(e.getOriginalMessage());
        if (e instanceof StreamConstraintsException) {
            if (message.contains("nesting")) {
                return "It is nested more than " + Limits.NESTING + " levels deep.";
            }
            return message.matches("(?s)(Token|Document).*")
                    ? "The file holds more than the limit for its kind."
                    : "A name, a number or a text is longer than the limit.";
        }
        if (message.contains("end-of-input")) {
            return "The file is cut short, or a bracket or quotation mark is never closed.";
        }
        return "The JSON is damaged near column " + json.currentLocation().getColumnNr() + ": "
                + message.replaceFirst("(?s)(: enable| \\(for |: has to be| \\(not recog|\\n).*", "") + ".";
    }
}
