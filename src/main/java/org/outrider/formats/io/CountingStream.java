package org.outrider.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;

/** Tells a listener, which may throw, how many bytes have passed so far. */
final class CountingStream extends ProxyInputStream {
    private final LongConsumer listener;
    private long count;

    CountingStream(InputStream in, LongConsumer listener) {
        super(in);
        this.listener = listener;
    }

    @Override
    protected void afterRead(int read) {
        count += Math.max(0, read);
        listener.accept(count);
    }

    /** Reads what it skips, so that those bytes count too. */
    @Override
    public long skip(long bytes) throws IOException {
        return IOUtils.skip(this, Math.max(0, bytes));
    }
}
