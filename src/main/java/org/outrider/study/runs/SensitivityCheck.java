package org.outrider.study.runs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Progress;
import org.outrider.engine.Sensitivity;
import org.outrider.formats.json.Json;
import org.outrider.study.jobs.JobStatus;

/**
 * A run's plan tried with each assumption lowered and raised, as the check stood when it was read.
 *
 * @param progress from 0 to 1, while it is running
 * @param error null unless it failed
 * @param cases empty until it is done
 */
public record SensitivityCheck(
        String id,
        JobStatus status,
        double progress,
        @Nullable String error,
        List<Sensitivity> cases) {
    /** Stored as JSON. */
    record Outcome(List<Sensitivity> cases) {}

    static SensitivityCheck read(ResultSet row, int number) throws SQLException {
        String result = row.getString("result");
        String progress = row.getString("progress");
        return new SensitivityCheck(
                row.getString("id"),
                JobStatus.valueOf(row.getString("status")),
                progress == null
                        ? 0
                        : Json.readVersioned(progress, Progress.class).fraction(),
                row.getString("error"),
                result == null
                        ? List.of()
                        : Json.readVersioned(result, Outcome.class).cases());
    }
}
