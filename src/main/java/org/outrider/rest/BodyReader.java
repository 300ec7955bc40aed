package org.outrider.rest;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.outrider.study.file.StudyFiles;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.web.server.ResponseStatusException;

/** Reads request bodies as a study file is read, with the same defaults, limits and messages. */
final class BodyReader extends AbstractHttpMessageConverter<Record> {
    private static final int MAX_MEGABYTES = 32;

    BodyReader() {
        super(MediaType.APPLICATION_JSON);
    }

    @Override
    protected boolean supports(Class<?> type) {
        return type.isRecord();
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected Record readInternal(Class<? extends Record> type, HttpInputMessage message) throws IOException {
        byte[] body = message.getBody().readNBytes((MAX_MEGABYTES << 20) + 1);
        if (body.length > MAX_MEGABYTES << 20) {
            throw new ResponseStatusException(
                    HttpStatus.PAYLOAD_TOO_LARGE, "A JSON body may have up to " + MAX_MEGABYTES + " MB.");
        }
        return StudyFiles.readPart(body, "The request", type);
    }

    @Override
    protected void writeInternal(Record value, HttpOutputMessage message) {
        throw new UnsupportedOperationException();
    }
}
