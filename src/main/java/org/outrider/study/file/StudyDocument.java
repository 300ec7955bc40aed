package org.outrider.study.file;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;
import org.outrider.study.Inputs;

/** The JSON of a study file, as docs/study-file.md sets it out. Its field names never change. */
@JsonIgnoreProperties({"$schema", "comment"})
record StudyDocument(
        String format,
        int version,
        @Nullable String name,
        Inputs inputs,
        @Nullable NetworkPart network) {
    static final String FORMAT = "outrider-study";
    static final int VERSION = 1;

    /**
     * One of data, example and file says where the network is. The last four fields go with a file.
     *
     * @param data the stored form of the network, which JSON holds as Base64
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NetworkPart(
            @Nullable String name,
            byte @Nullable [] data,
            @Nullable String example,
            @Nullable String file,
            @Nullable String nodes,
            @Nullable String timeUnit,
            @Nullable String crs,
            @Nullable String encoding) {}
}
