package org.outrider.formats.stored;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.outrider.formats.ImportedNetwork;
import org.outrider.network.InputException;

/**
 * The binary form in which an imported network is kept, so that its ids outlive any change to the importers.
 *
 * <p>The layout is set out in {@code docs/study-file.md}. Every version ever written must stay readable.
 */
public final class StoredNetwork {
    private static final int MAGIC = 0x4F524E57; // "ORNW"
    private static final int VERSION = 3;

    private StoredNetwork() {}

    /** Leaves the stream open. */
    public static void write(ImportedNetwork imported, OutputStream out) throws IOException {
        DataOutputStream header = new DataOutputStream(out);
        header.writeInt(MAGIC);
        header.writeInt(VERSION);
        try (DataOutputStream body = new DataOutputStream(
                new BufferedOutputStream(new GZIPOutputStream(CloseShieldOutputStream.wrap(out))))) {
            new StoredNetworkWriter(body).write(imported);
        }
        out.flush();
    }

    /** Leaves the stream open. Damaged data ends in an {@link InputException}. */
    public static ImportedNetwork read(InputStream in) throws IOException {
        try {
            DataInputStream header = new DataInputStream(in);
            if (header.readInt() != MAGIC) {
                throw new InputException("This is not a network stored by Outrider.");
            }
            int version = header.readInt();
            if (version < 1 || version > VERSION) {
                throw new InputException("This network was stored by a newer version of Outrider. Upgrade to open it.");
            }
            try (DataInputStream body = new DataInputStream(
                    new BufferedInputStream(new GZIPInputStream(CloseShieldInputStream.wrap(in))))) {
                return new StoredNetworkReader(body).read(version);
            }
        } catch (EOFException | ZipException e) {
            throw new InputException("The stored network is damaged or cut short.", e);
        }
    }
}
