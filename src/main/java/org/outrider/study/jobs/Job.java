package org.outrider.study.jobs;

import java.io.IOException;

/** One kind of background work. Each job is a row in a table that has the columns {@link JobAttempt} uses. */
public interface Job {
    /** Names the table and the db-scheduler task. */
    String table();

    /** Does the work and calls {@link JobAttempt#finish}, or throws. */
    void work(JobAttempt attempt) throws IOException;

    /** Removes what only a waiting or running job needs, once the job has ended. */
    default void cleanUp(String id) {}
}
