package org.outrider.formats.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import org.outrider.formats.Limits;

/** Reads JSON in any encoding and within the limits, with the comments and last commas that people type. */
public final class JsonText {
    /** Enough for a network at the limit, held in a study file. */
    private static final int MAX_TEXT_CHARS = 40 << 20;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(MAX_TEXT_CHARS)
                    .maxNameLength(Limits.NAME_CHARS)
                    .build())
            .build();

    /** Work on a document, which starts before its first token. */
    public interface Parser<T> {
        T parse(JsonParser json) throws IOException;
    }

    private JsonText() {}

    public static <T> T read(Source source, Import job, Parser<T> parser) throws IOException {
        try (Reader reader = new Text(source, job).open(job.stage("Reading the file", 0, 0.7));
                JsonParser json = FACTORY.createParser(reader)) {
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
            return message.contains("nesting")
                    ? "It is nested more than " + Limits.NESTING + " levels deep."
                    : "A name, a number or a text is longer than the limit.";
        }
        if (message.contains("end-of-input")) {
            return "The file is cut short, or a bracket or quotation mark is never closed.";
        }
        return "The JSON is damaged near column " + json.currentLocation().getColumnNr() + ": "
                + message.replaceFirst("(?s)(: enable| \\(for |: has to be| \\(not recog|\\n).*", "") + ".";
    }
}
