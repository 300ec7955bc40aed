package org.outrider.study.runs;

import java.util.Optional;
import org.outrider.network.InputException;
import org.outrider.study.jobs.JobQueue;
import org.outrider.study.storage.IdsAndTimes;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The stored checks of whether a run's plan holds up under other assumptions. */
@Service
public class SensitivityChecks {
    private final JdbcClient database;
    private final JobQueue queue;
    private final SensitivityJob job;
    private final Runs runs;

    SensitivityChecks(JdbcClient database, JobQueue queue, SensitivityJob job, Runs runs) {
        this.database = database;
        this.queue = queue;
        this.job = job;
        this.runs = runs;
    }

    public void start(Run run) {
        runs.requireEdit(run.id());
        try {
            queue.submit((id, ownerId) -> database.sql(
                            "insert into sensitivity_checks (id, owner_id, run_id, status, created_at)"
                                    + " values (?, ?, ?, 'QUEUED', ?)")
                    .params(id, ownerId, run.id(), IdsAndTimes.now())
                    .update());
        } catch (DataIntegrityViolationException e) {
            throw new InputException("This run has been deleted.", e);
        }
    }

    public Optional<SensitivityCheck> findLatest(Run run) {
        return database.sql("select * from sensitivity_checks where run_id = ?"
                        + " order by created_at desc fetch first 1 row only")
                .param(run.id())
                .query(SensitivityCheck::read)
                .optional()
                .filter(check -> runs.find(run.id()).isPresent());
    }

    /** Nothing of the check remains, since half of one would mislead. */
    public void cancel(Run run) {
        runs.requireEdit(run.id());
        findLatest(run).ifPresent(check -> queue.discard(job, check.id()));
    }
}
