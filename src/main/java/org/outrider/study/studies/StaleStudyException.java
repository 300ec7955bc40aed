package org.outrider.study.studies;

import org.outrider.network.InputException;

/** A save was refused because it would have overwritten a change that its author has not seen. */
public final class StaleStudyException extends InputException {
    private static final long serialVersionUID = 1L;

    StaleStudyException() {
        super("This study was changed in another window, so your last change was not saved. "
                + "Make it again on the latest version.");
    }
}
