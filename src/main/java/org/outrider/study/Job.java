package org.outrider.study;

import java.io.IOException;

/** One kind of background work. Each job is a row in a table that has the columns {@link Attempt} uses. */
interface Job {
    /** Names the table and the db-scheduler task. */
    String table();

    /** Does the work and calls {@link Attempt#finish}, or throws. */
    void work(Attempt attempt) throws IOException;

    /** Removes what only a waiting or running job needs, once the job has ended. */
    default void cleanUp(String id) {}
}
