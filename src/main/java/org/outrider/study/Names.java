package org.outrider.study;

import org.outrider.network.InputException;

/** Checks the names that users give to studies and runs. */
public final class Names {
    public static final int MAX_LENGTH = 200;

    private Names() {}

    static String checked(String name) {
        String stripped = name.strip();
        if (stripped.isEmpty() || stripped.length() > MAX_LENGTH) {
            throw new InputException("A name needs from 1 to " + MAX_LENGTH + " characters.");
        }
        return stripped;
    }

    /** For names that the app makes up from others. */
    static String shortened(String name) {
        return name.length() <= MAX_LENGTH ? name : name.substring(0, MAX_LENGTH - 1) + "…";
    }
}
