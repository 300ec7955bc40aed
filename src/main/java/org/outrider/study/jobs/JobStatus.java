package org.outrider.study.jobs;

/** Where a run or an import stands. The names are stored. */
public enum JobStatus {
    QUEUED,
    RUNNING,
    /** It has a result. So has a run that was cancelled after it had found a plan. */
    DONE,
    FAILED,
    /** It was cancelled before it had a result. */
    CANCELLED;

    public boolean active() {
        return this == QUEUED || this == RUNNING;
    }
}
