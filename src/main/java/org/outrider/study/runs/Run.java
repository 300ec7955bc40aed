package org.outrider.study.runs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.outrider.engine.Progress;
import org.outrider.formats.json.Json;
import org.outrider.study.Inputs;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.Study;

/**
 * One search for a plan, as it stood when it was read. {@link Runs#findResult} has its answer.
 *
 * @param inputs the study's inputs when the run was started
 * @param progress null unless it is running
 * @param error null unless it failed
 */
public record Run(
        String id,
        String studyId,
        String name,
        Inputs inputs,
        JobStatus status,
        boolean cancelRequested,
        @Nullable Progress progress,
        @Nullable String error,
        Instant createdAt) {

    /** The search that is set beside a plan of the user's own is as current as that plan. */
    public boolean isOutOfDate(Study study) {
        return !inputs.equals(study.inputs())
                && study.inputs().findRival().filter(inputs::equals).isEmpty();
    }

    static Run read(ResultSet row, int number) throws SQLException {
        String progress = row.getString("progress");
        return new Run(
                row.getString("id"),
                row.getString("study_id"),
                row.getString("name"),
                Json.readVersioned(row.getString("inputs"), Inputs.class),
                JobStatus.valueOf(row.getString("status")),
                row.getBoolean("cancel_requested"),
                progress == null ? null : Json.readVersioned(progress, Progress.class),
                row.getString("error"),
                IdsAndTimes.instant(row, "created_at"));
    }
}
