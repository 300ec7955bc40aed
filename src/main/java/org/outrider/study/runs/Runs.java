package org.outrider.study.runs;

import java.util.List;
import java.util.Optional;
import org.outrider.engine.Result;
import org.outrider.formats.json.Json;
import org.outrider.network.InputException;
import org.outrider.study.MissingException;
import org.outrider.study.StoredNames;
import org.outrider.study.jobs.JobQueue;
import org.outrider.study.jobs.JobStatus;
import org.outrider.study.sharing.Permission;
import org.outrider.study.sharing.Permissions;
import org.outrider.study.storage.IdsAndTimes;
import org.outrider.study.studies.Study;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** The stored runs. */
@Service
public class Runs {
    private final JdbcClient database;
    private final JobQueue queue;
    private final RunJob job;
    private final Permissions permissions;

    Runs(JdbcClient database, JobQueue queue, RunJob job, Permissions permissions) {
        this.database = database;
        this.queue = queue;
        this.job = job;
        this.permissions = permissions;
    }

    /** Queues a run on the inputs that the caller has in hand. */
    public Run start(Study study, String name) {
        permissions.require(study.id(), Permission.EDIT);
        try {
            return get(queue.submit((id, ownerId) -> database.sql(
                            "insert into runs (id, owner_id, study_id, name, inputs, status, created_at)"
                                    + " values (?, ?, ?, ?, ?, 'QUEUED', ?)")
                    .params(
                            id,
                            ownerId,
                            study.id(),
                            StoredNames.checked(name),
                            Json.writeVersioned(study.inputs()),
                            IdsAndTimes.now())
                    .update()));
        } catch (DataIntegrityViolationException e) {
            throw new InputException("This study has been deleted.", e);
        }
    }

    public Optional<Run> find(String id) {
        return database.sql("select * from runs where id = ?")
                .param(id)
                .query(Run::read)
                .optional()
                .filter(run -> permissions.allows(run.studyId(), Permission.READ));
    }

    public Run get(String id) {
        return find(id).orElseThrow(() -> new MissingException("run"));
    }

    /** The newest first. */
    public List<Run> list(String studyId) {
        if (!permissions.allows(studyId, Permission.READ)) {
            return List.of();
        }
        return database.sql("select * from runs where study_id = ? order by created_at desc")
                .param(studyId)
                .query(Run::read)
                .list();
    }

    /** Present once the run is {@link JobStatus#DONE}. */
    public Optional<Result> findResult(String id) {
        return findStudyId(id)
                .filter(studyId -> permissions.allows(studyId, Permission.READ))
                .flatMap(studyId -> database.sql("select result from results where run_id = ?")
                        .param(id)
                        .query((row, number) -> Json.readVersioned(row.getString(1), Result.class))
                        .optional());
    }

    /** A run that has started keeps the best plan it has found. */
    public void cancel(String id) {
        requireEdit(id);
        queue.cancel(job, id);
    }

    public void rename(String id, String name) {
        requireEdit(id);
        database.sql("update runs set name = ? where id = ?")
                .params(StoredNames.checked(name), id)
                .update();
    }

    /** Stops it too, if it is under way. */
    public void delete(String id) {
        requireEdit(id);
        queue.discard(job, id);
    }

    void requireEdit(String id) {
        permissions.require(get(id).studyId(), Permission.EDIT);
    }

    private Optional<String> findStudyId(String id) {
        return database.sql("select study_id from runs where id = ?")
                .param(id)
                .query(String.class)
                .optional();
    }
}
