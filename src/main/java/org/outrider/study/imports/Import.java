package org.outrider.study.imports;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.outrider.formats.json.Json;
import org.outrider.study.jobs.JobStatus;

/**
 * A file on its way to becoming a network, as it stood when it was read.
 *
 * @param step null unless it is running
 * @param error null unless it failed
 * @param studyId once it is done, the study that was made on the new network
 */
public record Import(
        String id,
        String fileName,
        JobStatus status,
        @Nullable Step step,
        @Nullable String error,
        @Nullable String studyId) {

    /** What the import is doing, in words for the user, and a rough share of the work done. */
    public record Step(String description, double fraction) {}

    static Import read(ResultSet row, int number) throws SQLException {
        String progress = row.getString("progress");
        return new Import(
                row.getString("id"),
                row.getString("file_name"),
                JobStatus.valueOf(row.getString("status")),
                progress == null ? null : Json.readVersioned(progress, Step.class),
                row.getString("error"),
                row.getString("study_id"));
    }
}
