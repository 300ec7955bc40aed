package org.outrider.study.fieldreports;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What somebody saw during an event: the state of a cause, or else that a road is slow or closed.
 *
 * @param causeId null for a road
 * @param linkId a link of the road, or null for a cause
 * @param subject what the cause or the road was called when it was reported
 * @param minutesLost by whoever drives a slow road; of no effect on a closed one, and null for a cause
 * @param author empty where nobody signs in
 * @param withdrawnAt null while it stands
 */
public record FieldReport(
        String id,
        @Nullable String causeId,
        @Nullable String linkId,
        String subject,
        String state,
        @Nullable Double minutesLost,
        String note,
        String author,
        Instant reportedAt,
        @Nullable Instant withdrawnAt) {
    /** The states of a road, as opposed to a cause. */
    public static final String CLOSED = "closed";

    public static final String SLOW = "slow";
}
