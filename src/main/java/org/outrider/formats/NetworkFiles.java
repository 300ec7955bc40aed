package org.outrider.formats;

import java.nio.file.Path;
import org.outrider.formats.io.Source;
import org.outrider.formats.networks.NetworkFormats;
import org.outrider.network.InputException;

/**
 * Reads a network from any supported file, going by its content and never by its name.
 *
 * <p>Whatever is wrong with a file, from being missing to being cut short, ends in an {@link InputException}.
 */
public final class NetworkFiles {
    private NetworkFiles() {}

    public static ImportedNetwork read(Path file, ImportOptions options, ImportMonitor monitor) {
        return read(file, file.toString(), options, monitor);
    }

    /** Calls the file by another name in messages, as for an upload. */
    public static ImportedNetwork read(Path file, String displayName, ImportOptions options, ImportMonitor monitor) {
        return NetworkFormats.read(Source.of(file, displayName), options, monitor);
    }
}
