package org.outrider.report;

/** A sentence or two, and how much they should stand out. */
public record Note(Tone tone, String text) {
    /** From the quietest to the loudest. */
    public enum Tone {
        HINT,
        PLAIN,
        GOOD,
        WARNING,
        ALARM
    }
}
