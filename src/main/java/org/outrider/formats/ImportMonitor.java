package org.outrider.formats;

/** Watches an import. Once it is cancelled, the import throws {@link java.util.concurrent.CancellationException}. */
public interface ImportMonitor {
    ImportMonitor NONE = (stage, fraction) -> {};

    /** Says how much of the whole import is done, from 0 to 1. */
    void onProgress(String stage, double fraction);

    default boolean isCancelled() {
        return false;
    }

    /** For a step that makes up this part of the whole. */
    default ImportMonitor part(double start, double end) {
        ImportMonitor whole = this;
        return new ImportMonitor() {
            @Override
            public void onProgress(String stage, double fraction) {
                whole.onProgress(stage, start + (end - start) * fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
