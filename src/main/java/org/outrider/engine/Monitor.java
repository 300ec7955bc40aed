package org.outrider.engine;

/** Watches a run. Both methods are called often and from any thread, so they must be quick and thread-safe. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    default void onProgress(Progress progress) {}

    /** Once this is true the run stops, and returns the best plan so far. */
    default boolean isCancelled() {
        return false;
    }
}
