package org.outrider.study.jobs;

import org.outrider.network.InputException;

/** A job was refused because its user has too many under way. */
public final class QueueFullException extends InputException {
    private static final long serialVersionUID = 1L;

    QueueFullException(int limit) {
        super("You already have " + limit + " runs and imports under way, which is the most that this server takes."
                + " Wait for one to finish, or cancel one.");
    }
}
