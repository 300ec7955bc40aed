package org.outrider.study;

import org.outrider.network.InputException;

/** Something does not exist, or is not the current user's to see. Telling the two apart would give away which. */
public final class MissingException extends InputException {
    private static final long serialVersionUID = 1L;

    public MissingException(String what) {
        super("This " + what + " has been deleted, or is not shared with you.");
    }
}
