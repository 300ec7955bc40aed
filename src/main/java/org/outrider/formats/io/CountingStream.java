package org.outrider.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener, which may throw, how many bytes have passed so far. */
final class CountingStream extends InputStream {
    private final InputStream in;
    private final LongConsumer listener;
    private long count;

    CountingStream(InputStream in, LongConsumer listener) {
        this.in = in;
        this.listener = listener;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(0, read);
        listener.accept(count);
        return read;
    }

    /** Gzip asks this to learn whether another member follows. */
    @Override
    public int available() throws IOException {
        return in.available();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
