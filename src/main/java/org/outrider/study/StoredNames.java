package org.outrider.study;

import org.outrider.network.InputException;

/** Checks the names that users give to studies and runs. */
public final class StoredNames {
    public static final int MAX_LENGTH = 200;

    private StoredNames() {}

    /** The name as it is to be stored. */
    public static String checked(String name) {
        String stripped = storable(name).strip();
        if (stripped.isEmpty() || stripped.length() > MAX_LENGTH) {
            throw new InputException("A name needs from 1 to " + MAX_LENGTH + " characters.");
        }
        return stripped;
    }

    /** For names that the app makes up from others. */
    public static String shortened(String name) {
        return storable(name.length() <= MAX_LENGTH ? name : name.substring(0, MAX_LENGTH - 1) + "…");
    }

    /** PostgreSQL refuses any text with a NUL in it. */
    public static String storable(String text) {
        return text.replace('\0', ' ');
    }
}
