package org.outrider.formats;

import java.io.IOException;
import java.io.OutputStream;
import org.outrider.formats.linktable.LinkTableWriter;
import org.outrider.risk.Risks;

/** Exports a network and its distributions as one CSV file, which {@link NetworkFiles} reads back. */
public final class LinkTables {
    private LinkTables() {}

    /** Leaves the stream open. */
    public static void write(Risks risks, OutputStream out) throws IOException {
        LinkTableWriter.write(risks, out);
    }
}
