package org.outrider.study.accounts;

import org.outrider.network.InputException;

/** The current user may not do this. */
public final class ForbiddenException extends InputException {
    private static final long serialVersionUID = 1L;

    public ForbiddenException(String message) {
        super(message);
    }
}
